models:
  - name: input_files
    description: |
      The files that the tables in this warehouse were read from. One row for each file.

      ```sql
      select * from input_files limit 100;
      ```

      {{ doc("about_reference") }}
    config:
      materialized: view
    data_tests:
      - unique_key:
          name: input_files_has_a_unique_key
          arguments:
            columns: [path]
    columns:
      - name: path
        data_type: varchar
        description: The path within the data folder. A zip appears in it as a folder.
      - name: input
        data_type: varchar
        description: The kind of input that the file was read as.
      - name: sha256
        data_type: varchar
        description: The SHA-256 hash of the file's content.
      - name: rows
        quote: true
        data_type: bigint
        description: Data rows read, over all of its sheets.
      - name: is_demo
        data_type: boolean
        description: True for a fictional file from the demo generator.

  - name: areas
    description: |
      Districts of the boundary year, and the areas that hold them. One row for each area.

      ```sql
      select * from areas limit 100;
      ```

      {{ doc("about_reference") }}
    data_tests:
      - unique_key:
          name: areas_has_a_unique_key
          arguments:
            columns: [area_code]
    columns:
      - name: area_code
        data_type: varchar
        description: The area's ONS code, or the user's own.
      - name: area_name
        data_type: varchar
        description: The area's name.
      - name: area_level
        data_type: varchar
        description: '{{ doc("area_level") }}'
      - name: itl2_code
        data_type: varchar
        description: >-
          The ITL2 area that holds a district. Null for a Scottish district that is in two.
      - name: region_code
        data_type: varchar
        description: The one region that holds the area's English districts, if there is one.
      - name: country_code
        data_type: varchar
        description: The country that holds the area.
      - name: nhs_code
        data_type: varchar
        description: The NHS's own code for an ICB or NHS region, such as `QRV`.

  - name: variants
    description: |
      The variants of the district and catchment tables. One row for each variant.

      ```sql
      select * from variants limit 100;
      ```

      {{ doc("about_reference") }}
    data_tests:
      - unique_key:
          name: variants_has_a_unique_key
          arguments:
            columns: [variant]
    columns:
      - name: variant
        data_type: varchar
        description: >-
          The name that the other tables use. Each derived variant and scenario has a twin,
          `updated_<name>`, which is the one to compare with `updated`.
      - name: label
        data_type: varchar
        description: A name for charts, which says what a derived variant or scenario is based on.
      - name: origin
        data_type: varchar
        description: >-
          `published` by ONS for districts, `updated` from the latest estimates, `derived` from a
          national variant, led by `housing`, or a user's `scenario`, `local` scenario or `plan`.
      - name: npp_variant
        data_type: varchar
        description: The code of the national projection behind it. A scenario starts from `ppp`.
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: base_variant
        data_type: varchar
        description: The variant, published or `updated`, whose districts are scaled to give this one.
