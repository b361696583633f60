"""Writing a query's result in each file format."""
