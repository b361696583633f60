from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.updating import Settings, Tables, backtest


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session)
    settings = Settings(
        trend_weight=var["updated_trend_weight"],
        trend_decay=var["updated_trend_decay"],
        trend_damping=var["updated_trend_damping"],
        trend_years=var["updated_trend_years"],
        shock=var["updated_shock"],
        whole_nation_share=var["updated_whole_nation_share"],
    )
    tables = Tables(
        dbt.ref("int_updated__nations").to_arrow_table(),
        dbt.ref("int_updated__changes").to_arrow_table(),
        dbt.ref("stg_estimates").to_arrow_table(),
        dbt.ref("int_updated__published").to_arrow_table(),
        dbt.ref("int_updated__national").to_arrow_table(),
    )
    return backtest(
        tables,
        dbt.ref("int_updated__past_nowcasts").to_arrow_table(),
        settings,
        min_changes=var["backtest_min_years"],
        horizon=var["backtest_horizon_years"],
    )
