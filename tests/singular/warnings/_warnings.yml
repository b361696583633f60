# `ukdemog build` prints a test's description after its findings, for those that give no remedy.
data_tests:
  - name: activity_is_inside_the_projection
    description: Add those districts to snpp/ if their people should count.
  - name: births_needed_no_fallback
    description: Treat those forecasts with care, or give a longer series in births/.
  - name: every_district_is_shared_out
    description: Add their activity to catchments/ if they should be in one.
  - name: every_provider_has_a_usual_catchment
    description: Lower the var catchment_threshold, or check the provider's rows in catchments/.
  - name: higher_areas_have_all_their_districts
    description: Add those districts to births/ to have it.
  - name: migration_districts_are_in_the_lookups
    description: Add a lookup for the year in the var boundary_year to geography/.
  - name: no_rate_or_flow_was_bounded
    description: Treat those ages and years with care, or make the scenario milder.
  - name: published_components_balance
    description: Check that the file is the publisher's, and has not been edited.
  - name: districts_sum_to_the_national_projection
    config:
      meta:
        vars: [national_sum_tolerance]
  - name: history_is_long_enough_for_intervals
    config:
      meta:
        vars: [backtest_min_years, interval_min_origins]
