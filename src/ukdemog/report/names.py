"""Names for areas and their levels."""

from collections import Counter
from collections.abc import Iterable

from ukdemog.report.source import Source

LEVELS = {
    "country": "Countries",
    "region": "Regions",
    "itl2": "ITL2 areas",
    "district": "Districts",
}


class AreaNames:
    """An area that the lookups lack is named by its code."""

    def __init__(self, source: Source) -> None:
        query = "select area_code, coalesce(area_name, area_code), area_level from areas"
        rows = source.rows(query) if source.offers("areas") else []
        uses = Counter(name for _, name, _ in rows)
        self._names: dict[str, str] = {
            code: name if uses[name] == 1 else f"{name} ({code})" for code, name, _ in rows
        }
        self._levels: dict[str, str] = {code: level for code, _, level in rows}

    def name(self, code: str) -> str:
        return self._names.get(code, code)

    def level(self, code: str) -> str:
        return LEVELS.get(self._levels.get(code, ""), "Other areas")

    def in_order(self, codes: Iterable[str]) -> list[str]:
        """The largest kind of area first, and by name within each kind."""
        levels = [*LEVELS.values(), "Other areas"]
        return sorted(
            codes, key=lambda code: (levels.index(self.level(code)), self.name(code).casefold())
        )
