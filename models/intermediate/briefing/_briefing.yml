models:
  - name: int_briefing__starts
    description: >-
      The year from which a place's changes are measured: its latest estimates' or, unless they are
      over two years older, a hospital's own latest figures'. One row for each place above small
      areas that has either.
