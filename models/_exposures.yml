exposures:
  - name: report
    label: ukdemog report
    type: dashboard
    description: One offline HTML file of charts, with a section for each subject present.
    owner: &owner
      name: ukdemog
    depends_on:
      - ref('activity_rates')
      - ref('area_hospital_forecast')
      - ref('area_hospitals')
      - ref('area_members')
      - ref('areas')
      - ref('births_accuracy')
      - ref('births_nowcast')
      - ref('catchment_shares')
      - ref('doubts')
      - ref('health_status_age')
      - ref('hospital_bases')
      - ref('hospital_forecast')
      - ref('hospital_measures')
      - ref('input_files')
      - ref('interval_accuracy')
      - ref('measures')
      - ref('migration_components')
      - ref('national_projection')
      - ref('outlook')
      - ref('place_growth')
      - ref('place_population')
      - ref('place_totals')
      - ref('places')
      - ref('projection_accuracy')
      - ref('providers')
      - ref('pupil_forecast')
      - ref('pupil_totals')
      - ref('starting_population')
      - ref('stg_outlines')
      - ref('variants')
      - ref('weight_diagnostics')

  - name: briefing
    label: ukdemog report --place
    type: analysis
    description: A few printable pages on the people, demand and beds of one place, or a workbook.
    owner: *owner
    depends_on:
      - ref('activity_rates')
      - ref('area_members')
      - ref('areas')
      - ref('area_hospital_forecast')
      - ref('area_hospital_history')
      - ref('area_hospitals')
      - ref('band_intervals')
      - ref('bed_bridge')
      - ref('doubts')
      - ref('pupil_accuracy')
      - ref('pupil_areas')
      - ref('pupil_forecast')
      - ref('pupil_history')
      - ref('pupil_totals')
      - ref('hospital_accuracy')
      - ref('hospital_accuracy_by_size')
      - ref('interval_coverage')
      - ref('catchment_shares')
      - ref('health_status_age')
      - ref('hospital_bases')
      - ref('hospital_forecast')
      - ref('hospital_history')
      - ref('hospital_measures')
      - ref('hospital_practices')
      - ref('hospital_record')
      - ref('housing_effect')
      - ref('input_files')
      - ref('int_small_areas__members')
      - ref('int_small_areas__sites')
      - ref('int_updated__nations')
      - ref('measures')
      - ref('national_projection')
      - ref('place_components')
      - ref('place_growth')
      - ref('place_estimates')
      - ref('place_intervals')
      - ref('place_members')
      - ref('place_population')
      - ref('place_totals')
      - ref('places')
      - ref('population_estimates')
      - ref('providers')
      - ref('stg_outlines')
      - ref('variants')

  - name: export_nhp
    label: ukdemog export nhp
    type: application
    description: Each provider's inputs to the New Hospital Programme's model before version 3.0.
    owner: *owner
    depends_on:
      - ref('catchment_births')
      - ref('catchment_population')
      - ref('catchment_shares')
      - ref('health_status_age')
      - ref('health_status_parameters')
      - ref('life_expectancy')
      - ref('variants')

  - name: export_nhp_model
    label: ukdemog export nhp-model
    type: application
    description: The demographic and birth factors that today's New Hospital Programme model reads.
    owner: *owner
    depends_on:
      - ref('catchment_births')
      - ref('catchment_population')
      - ref('catchment_shares')
      - ref('variants')

  - name: export_myeb2
    label: ukdemog export myeb2
    type: application
    description: Each migration series in the wide layout of ONS's table MYEB2.
    owner: *owner
    depends_on:
      - ref('areas')
      - ref('migration_components')
      - ref('raw_mye')

  - name: export_gla
    label: ukdemog export gla
    type: application
    description: The births nowcast and its ratios, in the layout that the GLA publishes.
    owner: *owner
    depends_on:
      - ref('areas')
      - ref('births_nowcast')
      - ref('births_ratios')
