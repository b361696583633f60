models:
  - name: int_vital__records
    description: >-
      Recorded births, deaths and net migration, from MYEB2 or else MYE3. One row for each district
      and year that has them.

  - name: int_vital__rates
    description: >-
      Deaths in a year for each person alive at its end, as a list by sex and age, from the newest
      principal projection. One row for each nation and year.

  - name: int_vital__expected
    description: >-
      Deaths at the nation's rates, among the people of the estimates and then of `updated`. One row
      for each district and year.

  - name: int_vital__ratios
    description: Actual deaths over expected. One row for each district with a usable record.
    config:
      meta:
        vars: [deaths_pandemic_years, deaths_ratio_years, updated_whole_nation_share]

  - name: int_vital__scales
    description: >-
      What the nation's rates are multiplied by: a district's ratio, scaled so that the nation keeps
      its deaths. One row for each district and year.

  - name: int_vital__deaths
    description: >-
      Deaths under `updated`, as a list by sex and age at the end of the year. One row for each
      district and year.
    config:
      materialized: view
