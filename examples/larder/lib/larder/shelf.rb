module Larder
  # A shelf holds a limited number of jars, and knows which Jar to eat first.
  #
  #   shelf = Larder::Shelf.new("Top shelf", capacity: 8)
  #   shelf.add Larder::Jar.new("Plum jam", grams: 340)
  #   shelf.weight # => 340
  #
  # == Running out of room
  #
  # A shelf that is #full? raises Full. Make room with #take.
  class Shelf
    include Enumerable

    # How many jars fit on a shelf, unless you say otherwise.
    DEFAULT_CAPACITY = 12

    # What the family calls this shelf.
    attr_reader :name

    # Puts up an empty shelf with room for +capacity+ jars.
    def initialize(name, capacity: DEFAULT_CAPACITY)
      @name = name
      @capacity = capacity
      @jars = []
    end

    # Puts a jar on the shelf. It returns the shelf, so calls can be chained.
    def add(jar)
      raise Full, "#{name} holds only #{@capacity} jars" if full?

      @jars << jar
      self
    end
    alias << add

    # Takes down the first jar with this +label+, or the first that the block accepts.
    #
    # :call-seq:
    #   take(label) -> jar or nil
    #   take { |jar| ... } -> jar or nil
    def take(label = nil)
      @jars.delete(find { |jar| label ? jar.label == label : yield(jar) })
    end

    # Whether #add would fail.
    def full?
      @jars.size >= @capacity
    end

    # :section: Taking stock
    # These methods look at the jars and leave them where they are.

    # Yields each jar, in the order in which they were added.
    def each(&block) # :yields: jar
      @jars.each(&block)
    end

    # The jars that will not last, with the oldest first.
    #
    # within:: The number of days to look ahead.
    def expiring(within: 7)
      select { |jar| jar.expired?(Date.today + within) }.sort_by(&:best_before)
    end

    # The weight of all the food, in grams.
    def weight
      sum(&:grams)
    end
  end
end
