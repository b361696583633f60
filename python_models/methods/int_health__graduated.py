from ukdemog.glue import Dbt, Session, Table
from ukdemog.steps.graduation import rates_from_counts


def model(dbt: Dbt, session: Session) -> Table:
    dbt.ref("int_health__count_checks")
    return rates_from_counts(
        dbt.ref("int_health__bands").to_arrow_table(),
        dbt.ref("int_health__exposure").to_arrow_table(),
    )
