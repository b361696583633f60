"""Fitting migration flows, from Arrow tables to Arrow tables."""

from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.methods.flows import fit_net, split_total

KEY = ["series", "area_code", "sex", "age", "year"]


def fit_net_flows(cells: pa.Table, **options: Any) -> pa.Table:
    """Each cell's `inflow` and `outflow`, moved to meet its `target_net`."""
    inflow, outflow = fit_net(*_arrays(cells, "inflow", "outflow", "target_net"), **options)
    return _keyed(cells, {"inflow": inflow, "outflow": outflow})


def split_flows(cells: pa.Table, **options: Any) -> pa.Table:
    """Each cell's international and internal flows, moved to sum to its total in each direction."""
    flows = {}
    for direction in ("in", "out"):
        names = [f"{n}_{direction}" for n in ("international", "internal", "total", "confidence")]
        flows[names[0]], flows[names[1]] = split_total(*_arrays(cells, *names), **options)
    return _keyed(cells, flows)


def _arrays(cells: pa.Table, *names: str) -> list[NDArray[np.float64]]:
    return [cells[name].to_numpy() for name in names]


def _keyed(cells: pa.Table, columns: dict[str, NDArray[np.float64]]) -> pa.Table:
    return pa.table({**{name: cells[name] for name in KEY}, **columns})
