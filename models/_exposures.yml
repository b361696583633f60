exposures:
  - name: report
    label: ukdemog report
    type: dashboard
    description: One offline HTML file of charts, with a section for each subject present.
    owner: &owner
      name: ukdemog
    depends_on:
      - ref('areas')
      - ref('births_accuracy')
      - ref('births_nowcast')
      - ref('catchment_population')
      - ref('catchment_shares')
      - ref('district_population')
      - ref('health_status_age')
      - ref('input_files')
      - ref('migration_components')
      - ref('national_projection')
      - ref('starting_population')
      - ref('variants')
      - ref('weight_diagnostics')

  - name: export_nhp
    label: ukdemog export nhp
    type: application
    description: Each provider's inputs to the New Hospital Programme's demand model.
    owner: *owner
    depends_on:
      - ref('catchment_births')
      - ref('catchment_population')
      - ref('catchment_shares')
      - ref('health_status_age')
      - ref('health_status_parameters')
      - ref('life_expectancy')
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
