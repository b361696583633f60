from ukdemog.glue import Dbt, Session, Table
from ukdemog.steps.demand import project_demand
from ukdemog.steps.people import people_by_variant


def model(dbt: Dbt, session: Session) -> Table:
    dbt.ref("int_health__demand_checks")
    multipliers = dbt.ref("int_projection__multipliers")
    return project_demand(
        people_by_variant(dbt.ref("int_catchment__base"), multipliers, "provider_code"),
        dbt.ref("variants").to_arrow_table(),
        dbt.ref("int_health__curves").to_arrow_table(),
        dbt.ref("int_health__shifted_ages").to_arrow_table(),
    )
