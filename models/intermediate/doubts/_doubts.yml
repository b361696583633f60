models:
  - name: int_doubts__years
    description: >-
      What is odd about a year of a trust's figures. One row for each provider, measure, year and
      kind of doubt.
    config:
      meta:
        vars: [hospital_pandemic_years]

  - name: int_doubts__lost_trusts
    description: >-
      Closed trusts with no successor on file, beside the forecasts that may lack their figures. One
      row for each closed trust, likely heir and measure.
    config:
      meta:
        vars: [hospital_pandemic_years]

  - name: int_doubts__starts
    description: >-
      Doubts about the figure that a hospital's forecast starts from. One row for each provider,
      measure and finding.
    config:
      materialized: view

  - name: int_doubts__use_of_care
    description: >-
      Beds and admissions for each 1,000 people served, against England's. One row for each provider
      and measure.

  - name: int_doubts__pupils
    description: >-
      Doubts about the rolls that a forecast of pupils rests on. One row for each area, phase and
      finding.
    config:
      meta:
        vars: [pupil_ratio_years]

  - name: int_doubts__catchments
    description: Doubts about whom a hospital serves. One row for each provider and finding.

  - name: int_doubts__areas
    description: Doubts about districts and small areas. One row for each place and finding.
    config:
      meta:
        vars: [updated_shock]

  - name: int_doubts__districts
    description: >-
      A district's forecast against what is known of it: its young adults, registered births and
      dwellings. One row for each district, measure and finding.

  - name: int_doubts__maternity
    description: >-
      Trusts whose maternity beds do not fit the births among their people. One row for each
      provider and measure.
    config:
      meta:
        vars: [bed_occupancy, maternity_occupancy]

  - name: int_doubts__trusts_together
    description: >-
      Doubts about a trust that is a large part of an area's sum, or is missing from it. One row for
      each area, measure, trust and finding.
    config:
      meta:
        vars: [bed_occupancy, maternity_occupancy]

  - name: int_doubts__deaths
    description: Districts whose deaths follow the nation's rates. One row for each.
    config:
      materialized: view

  - name: int_doubts__all
    description: Every doubt, as a finding and its remedy. One row for each place, measure and finding.
    config:
      materialized: view
