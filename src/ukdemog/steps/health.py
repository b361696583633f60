"""The experts' view of health at 65, as a table."""

import pyarrow as pa

from ukdemog.methods.split_normal import fit_to_gamma, largest_gap


def fit_expert_view(*, shift: float, shape: float, rate: float) -> pa.Table:
    """One row: the split normal nearest to the experts' gamma, and its percentiles."""
    fit = fit_to_gamma(shift, shape, rate)
    row = {
        "mode": fit.mode,
        "sd_left": fit.sd_left,
        "sd_right": fit.sd_right,
        "largest_gap": largest_gap(fit, shift, shape, rate),
        **{f"p{percent:02}": float(fit.quantile(percent / 100)) for percent in (5, 50, 95)},
    }
    return pa.Table.from_pylist([row])
