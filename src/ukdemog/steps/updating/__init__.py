"""Districts brought up to date, from Arrow tables to Arrow tables."""

from ukdemog.steps.updating.backtest import backtest, past_nowcasts, trials
from ukdemog.steps.updating.bands import band_errors
from ukdemog.steps.updating.evidence import Tables
from ukdemog.steps.updating.forecast import Settings, project_updated

__all__ = [
    "Settings",
    "Tables",
    "backtest",
    "band_errors",
    "past_nowcasts",
    "project_updated",
    "trials",
]
