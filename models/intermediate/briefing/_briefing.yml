models:
  - name: int_briefing__widening
    description: >-
      How many times larger districts' past errors were in an age's five-year group than in its
      broad band, and at least 1. One row for each age and tested horizon.
