# :markup: markdown

module Larder
  # One thing to eat, with its weight and its date. This file's comments are written in **Markdown**.
  class Jar
    # What is written on the jar, such as `"Plum jam"`.
    attr_reader :label #: String

    # How much is left.
    attr_accessor :grams #: Integer

    # The last day to eat it, or `nil` if it keeps for ever.
    attr_reader :best_before #: Date?

    # Fills a jar.
    #: (String label, grams: Integer, ?best_before: Date?) -> void
    def initialize(label, grams:, best_before: nil)
      @label = label
      @grams = grams
      @best_before = best_before
    end

    # Whether the jar is past its #best_before on the given day.
    #: (?Date day) -> bool
    def expired?(day = Date.today)
      !best_before.nil? && best_before < day
    end
  end
end
