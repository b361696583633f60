"""Names for areas, their levels, and hospitals."""

from collections import Counter
from collections.abc import Iterable

from ukdemog.source import Source

# Each level's name for one area and for several, the largest first.
_LEVELS = {
    "country": ("Country", "Countries"),
    "region": ("Region", "Regions"),
    "nhs_region": ("NHS region", "NHS regions"),
    "itl2": ("ITL2 area", "ITL2 areas"),
    "combined_authority": ("Combined authority", "Combined authorities"),
    "icb": ("Integrated care board", "Integrated care boards"),
    "county": ("County", "Counties"),
    "district": ("District", "Districts"),
}
_SMALL = {"ward": "Ward", "msoa": "MSOA", "lsoa": "LSOA"}
LEVELS = {level: several for level, (_, several) in _LEVELS.items()}


def kind_of(level: str) -> str:
    """A user's own level keeps its name."""
    if level in _LEVELS:
        return _LEVELS[level][0]
    return _SMALL.get(level) or level.replace("_", " ").capitalize()


class AreaNames:
    """An area that the lookups lack is named by its code."""

    def __init__(self, source: Source) -> None:
        query = "select area_code, coalesce(area_name, area_code), area_level from areas"
        rows = source.rows(query) if source.offers("areas") else []
        uses = Counter(name for _, name, _ in rows)
        self._names: dict[str, str] = {
            code: name if uses[name] == 1 else f"{name} ({code})" for code, name, _ in rows
        }
        self._plain: dict[str, str] = {code: name for code, name, _ in rows}
        self._levels: dict[str, str] = {code: level for code, _, level in rows}

    def name(self, code: str) -> str:
        return self._names.get(code, code)

    def plain(self, code: str) -> str:
        """Without the code that tells it from another kind of area of the same name."""
        return self._plain.get(code, code)

    def level(self, code: str) -> str:
        return LEVELS.get(self._levels.get(code, ""), "Other areas")

    def in_order(self, codes: Iterable[str]) -> list[str]:
        """The largest kind of area first, and by name within each kind."""
        levels = [*LEVELS.values(), "Other areas"]
        return sorted(
            codes, key=lambda code: (levels.index(self.level(code)), self.name(code).casefold())
        )


class HospitalNames:
    """Those with a catchment. One that the lists lack is named by its code."""

    def __init__(self, source: Source) -> None:
        self.plain: dict[str, str] = {}
        self.listed: dict[str, str] = {}
        """Those without a catchment too, such as trusts that have merged."""
        self._closed: dict[str, int | None] = {}
        if source.offers("providers"):
            query = "select provider_code, provider_name, has_activity, year(closed_on)"
            rows = source.rows(f"{query} from providers order by 2")
            self.plain = {code: name for code, name, has_activity, _ in rows if has_activity}
            self.listed = {code: name for code, name, *_ in rows}
            self._closed = {code: year for code, *_, year in rows}
        elif source.offers("catchment_shares"):
            codes = source.column("select distinct provider_code from catchment_shares order by 1")
            self.plain = {code: code for code in codes}

    def name(self, code: str) -> str:
        plain = self.plain.get(code, code)
        return (code if plain == code else f"{plain} ({code})") + self.closure(code)

    def closure(self, code: str) -> str:
        """To follow a name. Empty for a hospital that is open."""
        return f", closed in {year}" if (year := self._closed.get(code)) else ""
