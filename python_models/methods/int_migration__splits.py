from ukdemog.glue import Dbt, Session, Table, project_vars
from ukdemog.steps.flows import split_flows


def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    return split_flows(
        dbt.ref("int_migration__split_targets").to_arrow_table(),
        method=var["flow_method"],
        jump_scale=var["flow_jump_scale"],
        floor=var["flow_floor"],
    )
