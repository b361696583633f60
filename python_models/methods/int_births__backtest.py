from datetime import date

from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.births import backtest


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    return backtest(
        dbt.ref("int_births__series").to_arrow_table(),
        dbt.ref("int_births__members").to_arrow_table(),
        horizon_months=var["births_backtest_months"],
        train_start=date.fromisoformat(var["births_train_start"]),
        level=var["births_interval_level"],
        min_ratios=var["births_min_ratios"],
        national_shock=var["births_national_shock"],
    )
