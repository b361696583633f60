from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.updating import Settings, Tables, project_updated


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    settings = Settings.from_vars(var)
    tables = Tables(
        dbt.ref("int_updated__nations").to_arrow_table(),
        dbt.ref("int_updated__changes").to_arrow_table(),
        dbt.ref("stg_estimates").to_arrow_table(),
        dbt.ref("int_updated__published").to_arrow_table(),
        dbt.ref("int_updated__national").to_arrow_table(),
    )
    return project_updated(tables, dbt.ref("int_updated__nowcast").to_arrow_table(), settings)
