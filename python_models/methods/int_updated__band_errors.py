from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.updating import Settings, Tables, band_errors, trials


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    # Only to run after it, as each takes all of the estimates into memory.
    dbt.ref("int_updated__backtest")
    var = project_vars(session, dbt.config.get("meta"))
    settings = Settings.from_vars(var)
    tables = Tables(
        dbt.ref("int_updated__nations").to_arrow_table(),
        dbt.ref("int_updated__changes").to_arrow_table(),
        dbt.ref("stg_estimates").to_arrow_table(),
        dbt.ref("int_updated__published").to_arrow_table(),
        dbt.ref("int_updated__national").to_arrow_table(),
    )
    found = trials(
        tables,
        dbt.ref("int_updated__past_nowcasts").to_arrow_table(),
        settings,
        min_changes=var["backtest_min_years"],
        horizon=var["backtest_horizon_years"],
    )
    return band_errors(found)
