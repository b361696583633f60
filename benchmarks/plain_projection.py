"""The baseline: the 90+ split, variants and catchments as an analyst would write them in pandas."""

from collections.abc import Hashable
from typing import Any

import pandas as pd

_CELL = ["sex", "age", "year"]


def project(
    snpp: pd.DataFrame,
    npp: pd.DataFrame,
    variants: pd.DataFrame,
    activity: pd.DataFrame,
    threshold: float,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """District and catchment population in every published and derived variant."""
    published = _split(snpp, npp, variants[variants["origin"] == "published"])
    derived = [
        _derive(published[published["variant"] == row["base_variant"]], npp, row)
        for row in variants[variants["origin"] == "derived"].to_dict("records")
    ]
    districts = pd.concat([published, *derived], ignore_index=True)
    return districts, _catchments(districts, activity, threshold)


def _split(snpp: pd.DataFrame, npp: pd.DataFrame, published: pd.DataFrame) -> pd.DataFrame:
    oldest = npp[npp["age"] >= 90]
    totals = oldest.groupby(["npp_variant", "sex", "year"])["people"].transform("sum")
    shares = oldest.assign(share=oldest["people"] / totals).drop(columns="people")
    shares = shares.merge(published[["variant", "npp_variant"]])
    split = snpp[snpp["age"] == 90].drop(columns="age").merge(shares)
    split["people"] *= split["share"]
    return pd.concat([snpp[snpp["age"] < 90], split[snpp.columns]], ignore_index=True)


def _derive(baseline: pd.DataFrame, npp: pd.DataFrame, row: dict[Hashable, Any]) -> pd.DataFrame:
    national = npp.set_index(["npp_variant", *_CELL])["people"]
    ratios = national.xs(str(row["npp_variant"])) / national.xs("ppp")
    scaled = baseline.merge(ratios.rename("ratio").reset_index(), on=_CELL)
    scaled["people"] *= scaled.pop("ratio")
    return scaled.assign(variant=str(row["variant"]))


def _catchments(districts: pd.DataFrame, activity: pd.DataFrame, threshold: float) -> pd.DataFrame:
    def shares_of(pairs: pd.DataFrame) -> "pd.Series[float]":
        return pairs["activity"] / pairs.groupby("provider_code")["activity"].transform("sum")

    pairs = activity.groupby(["provider_code", "area_code"], as_index=False)[["activity"]].sum()
    pairs = pairs[shares_of(pairs) >= threshold]
    pairs = pairs.assign(share=shares_of(pairs)).drop(columns="activity")
    parts = []
    for _, people in districts.groupby("variant"):
        joined = people.merge(pairs, on="area_code")
        joined["people"] *= joined["share"]
        keys = ["variant", "provider_code", *_CELL]
        parts.append(joined.groupby(keys, as_index=False)[["people"]].sum())
    return pd.concat(parts, ignore_index=True)
