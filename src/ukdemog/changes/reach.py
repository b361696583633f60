"""Which changed inputs can reach a figure, by the lineage that the audit schema records."""

import json
from collections.abc import Sequence

from ukdemog.changes.history import Change
from ukdemog.source import Source

# Every figure passes through views that hold every variant and measure, so lineage alone would
# have all inputs reach all figures. These are the starts of the names of what each kind skips.
_WHAT_IFS = ("raw_scenarios", "raw_local_scenarios", "raw_planned_homes", "raw_practice")
_NO_FIGURE = (*_WHAT_IFS, "int_places__housing", "int_doubts__")
_HOMES = ("int_housing__",)
_PUPILS = ("int_pupils__", "raw_rolls")
_CARE = (
    *("int_hospital__", "int_health__", "hospital_figures", "int_measures__activity"),
    *("raw_beds", "raw_admissions", "raw_activity_counts"),
)
_CATCHMENTS = ("int_catchment__", "int_provider__")
_HOUSING_MEASURES = ("households", "homes_needed")


class Lineage:
    def __init__(self, source: Source) -> None:
        rows = source.rows("select model, parents, vars from ukdemog_audit.builds")
        self._parents = {model: parents or [] for model, parents, _ in rows}
        self._vars = {model: json.loads(used or "{}") for model, _, used in rows}
        table = source.working_table("hospital_figures")
        self._care = source.distinct("measure", table) if table else None

    def reaching(self, changes: Sequence[Change], measure: str, *, is_trust: bool) -> list[Change]:
        """For a figure that has moved, so something did reach it."""
        skipped = [*_NO_FIGURE, *(() if measure in _HOUSING_MEASURES else _HOMES)]
        skipped += () if measure.endswith("_pupils") else _PUPILS
        if self._care is not None and measure not in self._care:
            skipped += [*_CARE, *(() if is_trust else _CATCHMENTS)]
        return self._among(changes, tuple(skipped)) or self._among(changes, ()) or list(changes)

    def reaching_any(self, changes: Sequence[Change]) -> list[Change]:
        return self._among(changes, _NO_FIGURE) or list(changes)

    def _among(self, changes: Sequence[Change], skipped: tuple[str, ...]) -> list[Change]:
        models = ["outlook"]
        for model in models:
            parents = self._parents.get(model, [])
            models += [p for p in parents if p not in models and not p.startswith(skipped)]
        reached = {
            "var": {name for model in models for name in self._vars.get(model, ())},
            "code": {*models, "macros", "the version"},
        }
        return [
            change
            for change in changes
            if change.name in reached.get(change.kind, ())
            or any(f"raw_{reader}" in models for reader in change.readers)
        ]
