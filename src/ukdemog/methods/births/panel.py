"""The arrays that every births method takes and returns."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

MONTHS_PER_STEP = 6


@dataclass(frozen=True)
class Panel:
    """Births and patient counts, a row for each area, NaN where unknown.

    Month 0 is step 0, and the last month is the last step.
    """

    births: Floats  # area x half-year step
    counts: Floats  # area x month
    holders: Indices  # row holders[k] is a higher area that holds row members[k]
    members: Indices

    @property
    def step_counts(self) -> Floats:
        return self.counts[:, ::MONTHS_PER_STEP]

    @cached_property
    def ratios(self) -> Floats:
        return self.births / self.step_counts

    @property
    def is_district(self) -> Flags:
        return ~np.isin(np.arange(len(self.births)), self.holders)

    def through(self, step: int) -> "Panel":
        """Drop everything later than a step."""
        return replace(
            self,
            births=self.births[:, : step + 1],
            counts=self.counts[:, : step * MONTHS_PER_STEP + 1],
        )

    def without_births_after(self, step: int) -> "Panel":
        births = self.births.copy()
        births[:, step + 1 :] = np.nan
        return replace(self, births=births)

    def select(self, keep: Flags) -> "Panel":
        """Keep some areas. A higher area that is kept needs all its districts kept."""
        new_row = np.cumsum(keep) - 1
        links = keep[self.holders]
        return Panel(
            self.births[keep],
            self.counts[keep],
            new_row[self.holders[links]],
            new_row[self.members[links]],
        )

    def sum_districts(self, values: Floats) -> Floats:
        """Replace each higher area's row by the sum of its districts' rows."""
        totals = values.copy()
        totals[self.holders] = 0.0
        np.add.at(totals, self.holders, values[self.members])
        return totals

    def can_be_forecast(self) -> Flags:
        """Which areas have a ratio, and hold no district without one."""
        lacks_ratios = np.isnan(self.ratios).all(axis=1)
        lacking_districts = self.sum_districts(np.asarray(lacks_ratios, np.float64))
        return np.asarray(~lacks_ratios & (lacking_districts == 0))


@dataclass(frozen=True)
class Forecast:
    """Ratios and bounds by area and step, meaningful after each area's last observed ratio."""

    ratio: Floats
    lower: Floats
    upper: Floats
    fallbacks: list[str | None]  # one for each area

    @classmethod
    def around(cls, centre: Floats, margin: Floats, fallbacks: list[str | None]) -> "Forecast":
        """A symmetric interval, moved up where need be so that nothing is negative."""
        ratio = np.maximum(centre, 0.0)
        return cls(ratio, np.maximum(ratio - margin, 0.0), ratio + margin, fallbacks)


def latest_known(values: Floats) -> Floats:
    """Fill each row's gaps with its previous value, and a leading gap with its first."""
    known = np.isfinite(values)
    first = known.argmax(axis=1)[:, None]
    source = np.maximum.accumulate(np.where(known, np.arange(values.shape[1]), first), axis=1)
    return np.take_along_axis(values, source, axis=1)
