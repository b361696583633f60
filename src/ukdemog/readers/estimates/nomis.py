"""Nomis's website download: a block for each sex and year, with a column for each age."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, labels
from ukdemog.readers.boundary.cells import Body
from ukdemog.readers.boundary.layout import header_year
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.estimates import yearly
from ukdemog.readers.estimates.districts import district_rows

_CODE = "mnemonic"
_LAYOUT = Layout({"area_code": [_CODE]}, {"all_ages": []})


@dataclass
class _Block:
    name: str | None
    delimiter: str | None
    header: list[str]
    rows: Body
    facts: dict[str, str]
    """From the lines above it, such as `Date : 2024`."""

    def head(self) -> list[list[str]]:
        return [self.header]

    def body(self, header_index: int) -> Body:
        return self.rows


def read(folder: InputFolder, file: InputFile, sheets: Sequence[Sheet]) -> list[pd.DataFrame]:
    """Each block's rows, or none if this is another kind of file."""
    blocks = [block for sheet in sheets for block in _blocks(sheet)]
    found = []
    for block in blocks:
        year = header_year(identifier(block.facts.get("date", "")))
        try:
            sex = labels.parse_sex_or_persons(block.facts.get("gender", block.facts.get("sex", "")))
        except ValueError:
            sex = None
        if not (year and sex):
            raise InputError(
                f"{file.path}: each block needs Nomis's lines above it, such as 'Date : 2024' and "
                "'Gender : Male', and a column for each age."
            )
        if sex != labels.PERSONS:
            table = district_rows(folder.table(file, _LAYOUT, [block]))
            found.append(yearly.by_age(folder, table, sex, year))
    if blocks and not found:
        raise InputError(f"{file.path}: has both sexes together. Ask Nomis for Male and Female.")
    return found


def _blocks(sheet: Sheet) -> Iterator[_Block]:
    head = sheet.head()
    first = next((at for at, row in enumerate(head) if _is_header(row)), None)
    if first is None:
        return
    body = sheet.body(first)
    header, facts, kept = head[first], _facts(head[:first]), list[int]()

    def block() -> _Block:
        rows = np.array(kept, np.intp)
        columns = [column.take(rows) for column in body.columns]
        own = Body(columns, body.row_numbers[rows], body.ragged)
        return _Block(sheet.name, sheet.delimiter, header, own, facts)

    between: list[list[str]] = []
    for at in range(len(body.row_numbers)):
        start = [column.text_at(at).strip() for column in body.columns[:3]]
        if _is_header(start):
            yield block()
            header = [column.text_at(at) for column in body.columns]
            facts, kept, between = _facts(between), [], []
        elif not labels.is_total(start[0]) and (start[-1] or re.fullmatch(r"\w\d{8}", start[1])):
            kept.append(at)
        else:
            between.append(start)
    yield block()


def _is_header(row: list[str]) -> bool:
    return len(row) > 2 and _CODE in map(identifier, row[:2])


def _facts(rows: list[list[str]]) -> dict[str, str]:
    return {identifier(row[0]): row[1] for row in rows if len(row) > 1}
