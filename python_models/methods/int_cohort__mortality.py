from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.mortality import forecast_mortality


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    last_year = project_vars(session, dbt.config.get("meta"))["simple_last_year"]
    return forecast_mortality(dbt.ref("stg_mortality").to_arrow_table(), last_year=last_year)
