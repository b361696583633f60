from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.local import project_local


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    return project_local(
        dbt.ref("int_local__accounts").to_arrow_table(),
        boys_per_100_girls=var["boys_per_100_girls"],
    )
