from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.cohort import project_variants


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    dbt.ref("int_cohort__checks")
    return project_variants(
        dbt.ref("raw_npp").to_arrow_table(),
        dbt.ref("raw_scenarios").to_arrow_table(),
        boys_per_100_girls=project_vars(session)["boys_per_100_girls"],
    )
