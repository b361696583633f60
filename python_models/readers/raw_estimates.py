from ukdemog.glue import Dbt, Session, Table, project_vars, read_input


def model(dbt: Dbt, session: Session) -> Table:
    year = project_vars(session, dbt.config.get("meta"))["boundary_year"]
    return read_input(session, dbt.ref("raw_inventory"), "estimates", boundary_year=year)
