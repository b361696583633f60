models:
  - name: int_catchment__activity
    description: >-
      The activity that comes from the projection's districts. One row for each provider, district,
      and sex and age band where given.

  - name: int_catchment__checks
    description: Stops the build, with the reason, if activity cannot be placed. Has no rows.

  - name: int_catchment__provider_shares
    description: >-
      Each district's share of a provider's activity, rescaled after the threshold. One row for each
      provider and kept district.
    config:
      materialized: view

  - name: int_catchment__district_shares
    description: >-
      Each provider's share of a district's activity. One row for each provider, district, and sex
      and age where given.
    config:
      materialized: view

  - name: int_catchment__base
    description: >-
      Shares applied to the published variants, in people or births. One row for each variant,
      measure, provider, sex, age and year.
