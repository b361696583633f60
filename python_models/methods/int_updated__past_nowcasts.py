from datetime import date

from ukdemog.glue import Dbt, Session, Table, plain_errors, project_vars
from ukdemog.steps.updating import past_nowcasts


@plain_errors
def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    is_wanted = var["updated_age_0"] == "nowcast" and len(dbt.ref("int_updated__nations")) > 0
    return past_nowcasts(
        dbt.ref("int_births__series").to_arrow_table(),
        dbt.ref("int_births__members").to_arrow_table(),
        years=var["backtest_nowcast_years"] if is_wanted else 0,
        method=var["births_method"],
        train_start=date.fromisoformat(var["births_train_start"]),
        min_ratios=var["births_min_ratios"],
    )
