"""Deciding which sections a warehouse can fill, and gathering their figures."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from ukdemog.report import directory
from ukdemog.report.demand import NEEDS as DEMAND_NEEDS
from ukdemog.report.sections import (
    accuracy,
    backtest,
    births,
    demand,
    flows,
    health,
    inputs,
    outlook,
    pyramid,
    variants,
    weights,
)
from ukdemog.source import Source, open_source

_BIRTHS = "births_lad.csv and gp_sya_lad.csv in births/, with geography/"
# Each section's name, its title, its reader, and the files that it needs.
SECTIONS: list[tuple[str, str, Callable[[Source], dict[str, Any] | None], str]] = [
    ("outlook", "Outlook", outlook.read, "ONS’s mid-year estimates in estimates/, with npp/"),
    (
        "variants",
        "Variants and the map",
        variants.read,
        "ONS’s subnational projection in snpp/ or its estimates in estimates/, with npp/",
    ),
    ("pyramid", "Population by age and sex", pyramid.read, "ONS’s national projection in npp/"),
    ("demand", "Hospital demand", demand.read, DEMAND_NEEDS),
    (
        "accuracy",
        "Accuracy of the projection",
        accuracy.read,
        "several years of ONS’s mid-year estimates in estimates/, with npp/",
    ),
    (
        "health",
        "Health-status age",
        health.read,
        "hsa_metalog_parameters.json or the two long-run series in health/",
    ),
    ("flows", "Migration flows", flows.read, "ONS’s table MYEB2 in mye/"),
    ("weights", "Survey weights", weights.read, "respondents.csv in survey/"),
    ("births", "Births nowcast", births.read, _BIRTHS),
    ("backtest", "Accuracy of the nowcast", backtest.read, f"at least four years of {_BIRTHS}"),
    ("inputs", "Input files", inputs.read, "any input file"),
]


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    data: dict[str, Any]
    marts: list[str]
    is_demo: bool

    @property
    def for_script(self) -> dict[str, Any]:
        """Keys that start with an underscore are for the template alone."""
        return {key: value for key, value in self.data.items() if not key.startswith("_")}


@dataclass(frozen=True)
class Contents:
    sections: list[Section]
    stale_marts: list[str]
    built_on: date | None
    absent: list[tuple[str, str]]
    """The title of each section with no data, and the files that would fill it."""
    choices: dict[str, Any] | None
    """The places and variants, where any section has figures by place."""


def read_contents(warehouse: Path) -> Contents:
    sections, absent = [], []
    stale: set[str] = set()
    with open_source(warehouse) as whole:
        for name, title, read, needs in SECTIONS:
            source = whole.afresh()
            if data := read(source):
                used = sorted(mart.name for mart in source.used)
                is_demo = any(mart.is_demo for mart in source.used)
                sections.append(Section(name, title, data, used, is_demo))
            elif not source.stale:
                absent.append((title, needs))
            stale |= source.stale
        codes = {code for section in sections for code in section.data.get("places", ())}
        choices = directory.read(whole, codes) if codes else None
        return Contents(sections, sorted(stale | whole.stale), whole.built_on(), absent, choices)
