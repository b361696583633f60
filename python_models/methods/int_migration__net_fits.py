from ukdemog.glue import Dbt, Session, Table, project_vars
from ukdemog.steps.flows import fit_net_flows


def model(dbt: Dbt, session: Session) -> Table:
    var = project_vars(session, dbt.config.get("meta"))
    return fit_net_flows(
        dbt.ref("int_migration__net_targets").to_arrow_table(),
        method=var["flow_method"],
        jump_scale=var["flow_jump_scale"],
        floor=var["flow_floor"],
    )
