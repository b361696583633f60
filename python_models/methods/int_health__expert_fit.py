from ukdemog.glue import Dbt, Session, Table, project_vars
from ukdemog.steps.health import fit_expert_view


def model(dbt: Dbt, session: Session) -> Table:
    dbt.ref("stg_health_series")  # Runs after the inventory, which records the library's version.
    var = project_vars(session, dbt.config.get("meta"))
    return fit_expert_view(
        shift=var["health_gamma_shift"],
        shape=var["health_gamma_shape"],
        rate=var["health_gamma_rate"],
    )
