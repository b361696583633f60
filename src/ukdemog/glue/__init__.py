"""What the dbt Python models need from dbt and the warehouse, so that each stays a few lines."""

from ukdemog.glue.context import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.glue.reading import inventory, read_input

__all__ = ["Dbt", "Session", "Table", "inventory", "plain_errors", "project_vars", "read_input"]
