from ukdemog.glue import Dbt, Session, Table
from ukdemog.steps.demand import project_demand
from ukdemog.steps.people import people_by_variant


def model(dbt: Dbt, session: Session) -> Table:
    dbt.ref("int_health__demand_checks")
    # The life tables, the view of health and the national counts are all England's.
    english = dbt.ref("int_projection__district_base").filter("country_code = 'E92000001'")
    multipliers = dbt.ref("int_projection__multipliers")
    return project_demand(
        people_by_variant(english, multipliers, "area_code"),
        dbt.ref("variants").to_arrow_table(),
        dbt.ref("int_health__curves").filter("provider_code is null").to_arrow_table(),
        dbt.ref("int_health__shifted_ages").to_arrow_table(),
    )
