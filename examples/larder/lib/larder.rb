require "date"

# Keeps track of the food in a kitchen. Start with a Shelf, or read {Stocking up}[rdoc-ref:guides/stocking.rdoc].
module Larder
  # The version of this library.
  VERSION = "1.2.0"

  # Raised when a Shelf has no room for one more Jar.
  class Full < StandardError; end
end

require_relative "larder/jar"
require_relative "larder/shelf"
require_relative "larder/fridge"
