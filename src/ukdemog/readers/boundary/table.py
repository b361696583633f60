"""A table whose columns are read by meaning, with errors that name the cell."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary.cells import Column
from ukdemog.readers.boundary.frames import constant
from ukdemog.readers.boundary.labels import Ages, parse_ages, parse_sex, parse_single_age
from ukdemog.readers.boundary.layout import header_year
from ukdemog.readers.boundary.numbers import DecimalMark, decimal_mark, parse_number
from ukdemog.readers.boundary.text import identifier, is_missing_label, keyword, tidy

T = TypeVar("T")
ColumnKey = str | int


@dataclass(frozen=True)
class Table:
    place: str
    """The file, and the sheet if it has one."""
    above_header: list[list[str]]
    headers: list[str]
    positions: dict[str, int]
    columns: list[Column]
    row_numbers: NDArray[np.int64]
    delimiter: str | None
    has_stored_types: bool
    known_decimal_mark: DecimalMark | None = None

    def __len__(self) -> int:
        return len(self.row_numbers)

    def __contains__(self, name: str) -> bool:
        return name in self.positions

    @cached_property
    def names(self) -> list[str]:
        return [identifier(header) for header in self.headers]

    @cached_property
    def decimal_mark(self) -> DecimalMark:
        texts = (column.typed_text() for column in self.columns if column.is_text)
        return self.known_decimal_mark or decimal_mark(texts, self.delimiter)

    def column(self, key: ColumnKey) -> Column:
        return self.columns[self._position(key)]

    def where(self, keep: NDArray[np.bool_]) -> "Table":
        if keep.all():
            return self
        rows = np.flatnonzero(keep)
        return replace(
            self,
            columns=[column.take(rows) for column in self.columns],
            row_numbers=self.row_numbers[rows],
            known_decimal_mark=self.decimal_mark,
        )

    def refuse(self, bad: NDArray[np.bool_], key: ColumnKey, cause: str) -> None:
        """Raise for the rows marked `bad`, if there are any."""
        rows = np.flatnonzero(bad)
        if not len(rows):
            return
        text = tidy(self.column(key).text_at(rows[0]))[:60]
        others = f" Also rows {listing(self.row_numbers[rows[1:]], 4)}." if len(rows) > 1 else ""
        header = tidy(self.headers[self._position(key)])
        subject = f"'{text}'" if text else "the empty cell"
        raise InputError(
            f"{self.place}, row {self.row_numbers[rows[0]]}, column '{header}': "
            f"{subject} {cause}.{others}"
        )

    def labels(
        self, key: ColumnKey, parser: Callable[[str], str | None] = tidy, *, required: bool = True
    ) -> pd.Categorical:
        parsed, positions = self._parse(key, parser, required)
        distinct = pd.Categorical(parsed, categories=_text_index(parsed))
        return distinct.take(positions)

    def names_in_any_case(self, key: ColumnKey, *, required: bool = True) -> pd.Categorical:
        """Labels. Those that differ only in case or a final stop take their commonest spelling."""
        texts, positions = self.column(key).distinct()
        uses = np.bincount(positions, minlength=len(texts))
        ranked = sorted(zip(uses, map(tidy, texts), strict=True))
        spelling = {keyword(text): text for _, text in ranked}
        return self.labels(key, lambda text: spelling[keyword(text)], required=required)

    def refuse_labels(self, key: ColumnKey, is_bad: Callable[[str], object], cause: str) -> None:
        texts, positions = self.column(key).distinct()
        self.refuse(np.array([bool(is_bad(text)) for text in texts], bool)[positions], key, cause)

    def refuse_codes_turned_to_numbers(self, key: ColumnKey) -> None:
        self.refuse_labels(
            key,
            re.compile(r"\s*\d[.,]\d+E\+\d+\s*$", re.IGNORECASE).match,
            "is a code that Excel has turned into a rounded number. Use the original file",
        )

    def values(self, key: ColumnKey, parser: Callable[[str], Any], dtype: Any) -> NDArray[Any]:
        parsed, positions = self._parse(key, parser, required=True)
        return np.array(parsed, dtype=dtype)[positions]

    def sexes(self, key: ColumnKey = "sex") -> pd.Categorical:
        return self.labels(key, parse_sex)

    def single_ages(self, key: ColumnKey = "age") -> NDArray[np.int16]:
        return self.values(key, parse_single_age, np.int16)

    def age_ranges(
        self, key: ColumnKey = "age", parser: Callable[[str], Ages] = parse_ages
    ) -> tuple[NDArray[np.int16], NDArray[np.int16]]:
        ranges = self.values(key, parser, np.int16).reshape(-1, 2)
        return ranges[:, 0], ranges[:, 1]

    def numbers(
        self,
        key: ColumnKey,
        minimum: float | None = 0,
        maximum: float | None = None,
        *,
        required: bool = True,
    ) -> NDArray[np.float64]:
        """Finite numbers in range. Missing ones are refused, or NaN if not `required`."""
        numbers = self._as_numbers(key)
        self.refuse(np.isinf(numbers), key, "is not a finite number")
        if required:
            self.refuse(np.isnan(numbers), key, "is a missing value, and a number is needed")
        if minimum is not None:
            self.refuse(numbers < minimum, key, f"is below {minimum}" if minimum else "is negative")
        if maximum is not None:
            self.refuse(numbers > maximum, key, f"is above {maximum}")
        return numbers

    def years(self, key: ColumnKey = "year") -> NDArray[np.int16]:
        numbers = self.numbers(key, 1900, 2200)
        self.refuse(numbers % 1 != 0, key, "is not a whole year")
        return numbers.astype(np.int16)

    def year_columns(self, prefix: str = "") -> dict[int, int]:
        """The position of each year's column, in year order."""
        found: dict[int, int] = {}
        for position, name in enumerate(self.names):
            year = header_year(name.removeprefix(prefix)) if name.startswith(prefix) else None
            if year in found:
                raise InputError(f"{self.place}: two columns are headed {prefix}{year}.")
            if year:
                found[year] = position
        return dict(sorted(found.items()))

    def by_year(self, minimum: float | None = 0, maximum: float | None = None) -> dict[str, Any]:
        """The numbers in each year's column, keyed by the year as text. None may be skipped."""
        columns = self.year_columns()
        self.require_years(range(min(columns), max(columns) + 1), columns)
        return {str(year): self.numbers(at, minimum, maximum) for year, at in columns.items()}

    def require_years(self, needed: Sequence[int], found: dict[int, int], prefix: str = "") -> None:
        if missing := [f"{prefix}{year}" for year in needed if year not in found]:
            raise InputError(f"{self.place}: missing column: {listing(missing)}.")

    def frame(self, **columns: Any) -> pd.DataFrame:
        """The given columns, with each row's origin for later messages."""
        place = constant(self.place, len(self))
        return pd.DataFrame({"place": place, "row": self.row_numbers, **columns}, copy=False)

    def _position(self, key: ColumnKey) -> int:
        return self.positions[key] if isinstance(key, str) else key

    def _parse(
        self, key: ColumnKey, parser: Callable[[str], T | None], required: bool
    ) -> tuple[list[T | None], NDArray[np.int32]]:
        """Parse each distinct cell once, which keeps long tables quick."""
        texts, positions = self.column(key).distinct()
        parsed: list[T | None] = []
        for index, text in enumerate(texts):
            try:
                if required and not tidy(text):
                    raise ValueError("needs a value")
                if required and is_missing_label(text):
                    raise ValueError("is a missing value, and one is needed")
                parsed.append(parser(text) if tidy(text) else None)
            except ValueError as error:
                self.refuse(positions == index, key, str(error))
        return parsed, positions

    def _as_numbers(self, key: ColumnKey) -> NDArray[np.float64]:
        column = self.column(key)
        kind = column.values.type
        if pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind):
            return np.asarray(column.values.cast(pa.float64(), safe=False))
        mark = self.decimal_mark if column.is_text else DecimalMark.POINT
        if column.is_text and mark is DecimalMark.POINT:
            try:
                return np.asarray(column.values.cast(pa.float64()))
            except (pa.ArrowInvalid, pa.ArrowNotImplementedError):
                pass  # Some cell needs the slower, more forgiving parser.
        typed = replace(self, columns=[*self.columns])
        typed.columns[self._position(key)] = Column(column.typed_text())
        parsed, positions = typed._parse(key, lambda text: parse_number(text, mark), False)
        numbers: NDArray[np.float64] = np.array(parsed, dtype=float)[positions]
        stored = column.stored_numbers
        return numbers if stored is None else np.where(np.isnan(stored), numbers, stored)


def _text_index(texts: Sequence[str | None]) -> "pd.Index[str]":
    return pd.Index(sorted({text for text in texts if text is not None}), dtype=object)
