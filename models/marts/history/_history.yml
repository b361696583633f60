models:
  - name: outlook_history
    description: |
      The figures of `outlook` as they were at each build that changed them. One row for each such
      build, place, measure and year. No rebuild or upgrade removes a build, and one that fails adds
      none. `ukdemog changes` compares two of them.

      ```sql
      select count(distinct build_id) as builds from outlook_history;
      ```

      {{ doc("about_outlook") }}
    config:
      materialized: view
    columns:
      - &build_id
        name: build_id
        data_type: integer
        description: The build's number in this warehouse. Later builds have higher numbers.
      - &built_at
        name: built_at
        data_type: timestamp
        description: When the build ended, in UTC.
      - name: version
        data_type: varchar
        description: The release of ukdemog that made it.
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: measure
        data_type: varchar
        description: As in `outlook`, which has its label and unit.
      - name: year
        data_type: integer
        description: >-
          The mid-year or, for admissions and beds, the year in which the financial year starts.
      - name: value
        data_type: double
        description: The figure at that build.
      - name: interval_lower
        data_type: double
        description: The bottom of its range at that build. Null where it had none.
      - name: interval_upper
        data_type: double
        description: The top of its range at that build. Null where it had none.

  - name: outlook_history_inputs
    description: |
      What each build in `outlook_history` was made from. One row for each build and each of its
      files, vars and pieces of code.

      ```sql
      select * from outlook_history_inputs limit 100;
      ```

      {{ doc("about_outlook") }}
    config:
      materialized: view
    columns:
      - *build_id
      - *built_at
      - name: kind
        data_type: varchar
        description: "`file`, `var` or `code`."
      - name: name
        data_type: varchar
        description: >-
          A file's path within the data folder, or a var's name. For code: a model or seed,
          `macros`, `the library` or `the version`.
      - name: value
        data_type: varchar
        description: A file's SHA-256, a var's value, a digest of the code, or the version.
