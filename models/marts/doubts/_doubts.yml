models:
  - name: doubts
    description: |
      Where one source disagrees with another, and what would mend it. One row for each place,
      measure and finding. Read it before quoting a place's figures.

      ```sql
      select count(*) as doubts from doubts where place_code = 'DEMO0001';
      ```

      {{ doc("about_doubts") }}
    columns:
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: measure
        data_type: varchar
        description: The measure that it touches. Null for all of the place's.
      - name: kind
        data_type: varchar
        description: The check that raised it, such as `people_served`, `odd_quarter` or `own_count`.
      - name: message
        data_type: varchar
        description: What was found, and what to add or correct.
      - name: year
        data_type: integer
        description: The year that the doubted forecast starts from. Null if it is about no one year.
