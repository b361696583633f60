"""UK demographic modelling with dbt and DuckDB."""
