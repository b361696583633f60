models:
  - name: int_geography__checks
    description: Stops the build, with the reason, if the lookups or the user's areas disagree. Has no rows.

  - name: int_geography__lsoas
    description: >-
      The latest lookup's LSOAs, with the weight of each in its district. One row for each LSOA and
      district.
    config:
      materialized: view

  - name: int_geography__members
    description: >-
      The districts of every larger area, with the area's name. One row for each area and district.

  - name: int_geography__full_levels
    description: >-
      The levels that should hold every district of a nation, and any districts that they lack. One
      row for each level and nation.
    config:
      materialized: view

  - name: int_geography__areas
    description: >-
      Districts of the boundary year, and the areas that hold them. One row for each area.

  - name: int_geography__small_areas
    description: >-
      The LSOAs, MSOAs and wards that a lookup or an estimate names, with their districts. One row
      for each. An LSOA has its MSOA and its best-fitting ward.
