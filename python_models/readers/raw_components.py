from ukdemog.glue import Dbt, Session, Table, read_input


def model(dbt: Dbt, session: Session) -> Table:
    return read_input(session, dbt.ref("raw_inventory"), "components")
