from ukdemog.glue import Dbt, Session, Table, inventory


def model(dbt: Dbt, session: Session) -> Table:
    return inventory(session)
