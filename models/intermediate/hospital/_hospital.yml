models:
  - name: int_hospital__periods
    description: >-
      Published figures on today's trusts, and whether every trust that should be in each has
      reported. One row for each provider (null for England), measure and quarter or year.

  - name: int_hospital__published
    description: >-
      The published years that are whole. One row for each provider (null for England), measure and
      year. A quarter that is far from the rest is left out of the mean.
    config:
      meta:
        vars: [hospital_pandemic_years]

  - name: int_hospital__own
    description: >-
      A trust's own counts, as hospital measures. One row for each provider, measure and year.
    config:
      materialized: view

  - name: int_hospital__history
    description: >-
      The published years, with a trust's own counts in place of those of the same year. One row for
      each provider, measure and year. A forecast starts only from one that `is_sound`.

  - name: int_hospital__england
    description: >-
      England's rates that drive each hospital measure, as lists by sex and age. One row for each
      curve. That of births stands in for them in past years.

  - name: int_hospital__curves
    description: >-
      England's curves for each trust that has figures, times its own mix of ages where that is
      used. One row for each provider and curve.
    config:
      meta:
        vars: [hospital_own_mix_gap]
