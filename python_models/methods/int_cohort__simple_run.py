from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.cohort import project_simple


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    return project_simple(
        dbt.ref("stg_base_population").to_arrow_table(),
        dbt.ref("int_cohort__mortality").to_arrow_table(),
        dbt.ref("stg_crude_rates").to_arrow_table(),
        base_year=var["simple_base_year"],
        last_year=var["simple_last_year"],
        oldest_migrant_age=var["simple_oldest_migrant_age"],
        share_of_boys=var["simple_share_of_boys"],
    )
