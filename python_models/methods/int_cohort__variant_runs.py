from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.cohort import project_editions


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    dbt.ref("int_cohort__checks")
    var = project_vars(session, dbt.config.get("meta"))
    return project_editions(
        dbt.ref("stg_npp_sheets").to_arrow_table(),
        dbt.ref("stg_scenarios").to_arrow_table(),
        boys_per_100_girls=var["boys_per_100_girls"],
        migrants_age_from=var["migrants_age_from_edition"],
    )
