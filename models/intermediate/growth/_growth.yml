models:
  - name: int_growth__years
    description: >-
      The years that growth is measured from: the place's latest figures, and the start of the health
      adjustment. One row for each variant, place and component.

  - name: int_growth__bases
    description: >-
      Each measure in those years, stored so that a row of growth needs no other. One row for each
      variant, place, measure and such year. It has no small areas.
    config:
      materialized: by_variant

  - name: int_growth__small_areas
    description: >-
      A small area's measures beside those of its first year. One row for each variant, small area,
      measure and year.
    config:
      materialized: view

  - name: int_growth__causes
    description: Why each measure has changed. One row for each variant, place, measure and year.
    config:
      materialized: view
