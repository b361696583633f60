models:
  - name: int_catchment__activity
    description: >-
      The activity that comes from the projection's districts. One row for each provider, district,
      and sex and age band where given.

  - name: int_catchment__checks
    description: Stops the build, with the reason, if activity cannot be placed. Has no rows.
    config:
      meta:
        vars: [boundary_year]

  - name: int_catchment__provider_shares
    description: >-
      Each district's share of a provider's activity, rescaled after the threshold. One row for each
      provider and kept district.
    config:
      materialized: view
      meta:
        vars: [catchment_threshold]

  - name: int_catchment__district_shares
    description: >-
      Each provider's share of a district's activity. One row for each provider, district, and sex
      and age where given.
    config:
      materialized: view

  - name: int_catchment__origins
    description: >-
      The districts that each code in the activity file stands for. One row for each code and
      district. Districts that are published as one share by population.

  - name: int_catchment__placed
    description: >-
      All activity on the boundary year's districts, with unknown sexes and ages spread. One row for
      each provider, area, and sex and age band where given.

  - name: int_provider__links
    description: >-
      The mergers that are followed: the user's for any trust that they name, and else NHS England's.
      One row for each organisation and direct successor. `share` is null in a split that gives none.

  - name: int_provider__successors
    description: >-
      Where each closed organisation's chain of successors ends. One row for each, by its code in
      capitals. `shares` is null if it was split and its parts are not known.

  - name: int_provider__routes
    description: >-
      Where the figures under a closed trust's or a site's code go. One row for each such code and
      trust of today.

  - name: int_catchment__shares
    description: >-
      The shares of the method in use. One row for each provider, district, and sex and age where
      given.
    config:
      meta:
        vars: [catchment_method]

  - name: int_catchment__providers
    description: Hospitals and trusts. One row for each that is listed or has activity.

  - name: int_catchment__cell_shares
    description: >-
      Both methods' shares, with a list by sex and age where they vary. One row for each method,
      provider and district.
