module Larder
  # A Shelf that keeps its jars cold.
  class Fridge < Shelf
    # The temperatures at which food keeps, in degrees Celsius.
    SAFE_RANGE = 1..5

    # The temperature inside, in degrees Celsius.
    attr_accessor :degrees

    # Whether #degrees is in the SAFE_RANGE.
    def cold?
      SAFE_RANGE.cover?(degrees)
    end
  end
end
