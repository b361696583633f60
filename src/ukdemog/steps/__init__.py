"""The methods as dbt calls them: Arrow tables in, Arrow tables out."""
