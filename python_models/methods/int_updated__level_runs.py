from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.cohort import project_levels


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    return project_levels(
        dbt.ref("stg_npp_sheets").filter("npp_variant = 'ppp'").to_arrow_table(),
        dbt.ref("int_updated__levels").to_arrow_table(),
        boys_per_100_girls=var["boys_per_100_girls"],
        migrants_age_from=var["migrants_age_from_edition"],
    )
