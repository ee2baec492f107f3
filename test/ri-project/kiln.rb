# Keeps the heat in.
module Lining
  # How thick it is.
  def depth; end
end

# A hot box.
#
# == Firing *it* with +care+
#
# * bullet
#   1. numbered
#
# a. lower
#
# A. upper
#
# [label] labelled
#
# note:: noted
#
# ---
#
# >>>
#   quoted
#
# See {the guide}[rdoc-ref:guide.md], rdoc-ref:Lining and https://example.org.
#
#   Kiln.new
class Kiln
  # For the walls.
  include Lining
  extend Comparable

  # The hottest.
  LIMIT = 1300

  # In degrees.
  attr_accessor :heat

  # Makes one.
  def self.build; end

  # :section: Work
  # What it does.

  # :call-seq:
  #   fire(hours) -> kiln
  #
  # Fires it.
  #
  # === Safety
  #
  # Stand back.
  def fire(hours)
    yield hours
  end
  alias burn fire
end

Oven = Kiln
