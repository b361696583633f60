"""Finding a table's header from the columns that it must have."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import identifier, without_footnote_marks
from ukdemog.readers.boundary.usual_names import USUAL_NAMES

_YEAR = re.compile(r"(?:x|mid_)?((?:19|20|21)\d\d)(?:_0|_(?:to_)?(?:mid_)?(\d\d|\d{4}))?")
_SMALL_AREA_SHEET = re.compile(r"mid_(\d{4})_(lsoa|msoa|ward)")
_IN_SCIENTIFIC_FORMAT = re.compile(r"^(\d)_(\d{3})0*e_0?3$")


@dataclass(frozen=True)
class Layout:
    """Column names, each with patterns for its other spellings, in order of preference."""

    required: Mapping[str, Sequence[str]]
    optional: Mapping[str, Sequence[str]] = field(default_factory=dict)
    has_year_columns: bool = False
    least_columns: int = 1
    """Where one heading is enough to match, this keeps a title from passing for the header."""
    repeats_columns: bool = False
    """Blocks stand side by side with the same headers."""
    is_typed: bool = False
    """People type this file, so columns may have their usual names, and none is ignored unseen."""
    has_editions: tuple[str, ...] = ()
    """Columns that may stand in several editions, as `LSOA11CD` and `LSOA21CD`. The latest wins."""
    also_reads: str | None = None
    """The headings of columns that the reader picks out for itself."""

    def missing(self, headers: Sequence[str]) -> list[str]:
        absent = [name for name in self.required if not self.matches(name, headers)]
        if self.has_year_columns and not any(map(header_year, headers)):
            absent.append("one for each year")
        if not absent and sum(map(bool, headers)) < self.least_columns:
            absent.append(f"there must be at least {self.least_columns}")
        return absent

    def matches(self, name: str, headers: Sequence[str]) -> list[int]:
        found = self._as_written(name, headers)
        # Any other optional column that ends in a number may be another variable.
        if not found and (name in self.required or name.endswith(("_code", "_name"))):
            found = self._as_written(name, without_footnote_marks(headers))
        if name in self.has_editions:
            years = [heading_edition(headers[position]) for position in found]
            return [at for at, year in zip(found, years, strict=True) if year in (0, max(years))]
        return found

    def _as_written(self, name: str, headers: Sequence[str]) -> list[int]:
        columns = {**self.required, **self.optional}
        found = _first_matches((name, *columns[name]), headers)
        if found or not self.is_typed:
            return found
        # One column's usual name may be another's own.
        own = "|".join(pattern for other in columns for pattern in (other, *columns[other]))
        free = ["" if re.fullmatch(own, header) else header for header in headers]
        return _first_matches(USUAL_NAMES.get(name, ()), free)


def _first_matches(patterns: Sequence[str], headers: Sequence[str]) -> list[int]:
    for pattern in patterns:
        if found := [i for i, header in enumerate(headers) if re.fullmatch(pattern, header)]:
            return found
    return []


def header_year(header: str) -> int | None:
    """The year that a header names. A pair, `2018 - 2019`, means the later."""
    match = _YEAR.fullmatch(_IN_SCIENTIFIC_FORMAT.sub(r"\1\2", header))
    if not match:
        return None
    first = int(match[1])
    if match[2] is None:
        return first
    return first + 1 if str(first + 1).endswith(match[2]) else None


def heading_edition(header: str) -> int:
    """The year of the boundaries in a heading, such as `wd23cd` or `ward_2023_code`, or zero."""
    match = re.search(r"(\d\d)_?(cd|nm|code|name|boundaries)", header)
    return 2000 + int(match[1]) if match else 0


def place_of(path: str, sheet: Sheet) -> str:
    return path if sheet.name is None else f"{path}, sheet '{sheet.name}'"


def _without_earlier_years(sheets: Sequence[Sheet]) -> list[Sheet]:
    """ONS's small-area workbooks have a sheet for each year, such as `Mid-2024 LSOA 2021`."""
    found = [_SMALL_AREA_SHEET.match(identifier(sheet.name or "")) for sheet in sheets]
    latest = max((match[1] for match in found if match), default=None)
    return [s for s, match in zip(sheets, found, strict=True) if not match or match[1] == latest]


def find_header(path: str, sheets: Sequence[Sheet], layout: Layout) -> tuple[Sheet, int]:
    """The one sheet that has the layout's columns, and the index of its header row."""
    found: list[tuple[Sheet, int]] = []
    near_misses: list[tuple[int, int, str]] = []
    for sheet in _without_earlier_years(sheets):
        for index, row in enumerate(sheet.head()):
            missing = layout.missing([identifier(cell) for cell in row])
            if not missing:
                found.append((sheet, index))
                break
            filled = [cell for cell in row if cell.strip()]
            message = (
                f"{place_of(path, sheet)}, row {index + 1}: missing column: {listing(missing)}. "
                f"The row most like a header has: {listing(cell[:40] for cell in filled)}."
            )
            near_misses.append((len(missing), -len(filled), message))
        if found and sheet.delimiter:
            break
    if len(found) > 1:
        names = listing(f"'{sheet.name}'" for sheet, _ in found)
        raise InputError(f"{path}: sheets {names} all hold this table. Keep one.")
    if found:
        return found[0]
    if not near_misses:
        raise InputError(f"{path}: holds no table.")
    raise InputError(min(near_misses, key=lambda miss: miss[:2])[2])
