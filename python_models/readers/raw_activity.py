from ukdemog.glue import Dbt, Session, Table, project_vars, read_input


def model(dbt: Dbt, session: Session) -> Table:
    count = project_vars(session, dbt.config.get("meta"))["suppressed_count"]
    return read_input(session, dbt.ref("raw_inventory"), "activity", suppressed_count=count)
