"""Plain xlsx workbooks, built a column at a time.

XlsxWriter works cell by cell, which is too slow for the half a million cells that every demo
build writes and the 30 million of the England size.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape

import pyarrow as pa
import pyarrow.compute as pc
from xlsxwriter.utility import xl_col_to_name

from ukdemog.demo.formats import zip_bytes
from ukdemog.demo.tables import Columns

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_CONTENT = "application/vnd.openxmlformats"


@dataclass(frozen=True)
class Sheet:
    columns: Columns
    titles: Sequence[str] = ()
    """The rows above the header."""


class _SharedStrings(dict[str, int]):
    """Cells refer to their text by its position in one list."""

    def __missing__(self, text: str) -> int:
        self[text] = len(self)
        return self[text]


def workbook_bytes(sheets: Mapping[str, Sheet]) -> bytes:
    strings = _SharedStrings()
    parts = {
        f"worksheets/sheet{number}.xml": ("worksheet", _worksheet(sheet, strings))
        for number, sheet in enumerate(sheets.values(), 1)
    }
    texts = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
    parts["sharedStrings.xml"] = ("sharedStrings", _document("sst", _MAIN, texts))
    kinds = {path: kind for path, (kind, _) in parts.items()}
    return zip_bytes(
        {
            "[Content_Types].xml": _content_types({"workbook.xml": "sheet.main", **kinds}),
            "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
            "xl/workbook.xml": _sheet_list(list(sheets)),
            "xl/_rels/workbook.xml.rels": _relationships(kinds),
            **{f"xl/{path}": content for path, (_, content) in parts.items()},
        }
    )


def _worksheet(sheet: Sheet, strings: _SharedStrings) -> bytes:
    heading = [*([title] for title in sheet.titles), list(sheet.columns)]
    rows = [_text_row(number, texts, strings) for number, texts in enumerate(heading, 1)]
    rows += _data_rows(len(heading) + 1, pa.record_batch(sheet.columns), strings)
    return _document("worksheet", _MAIN, f"<sheetData>{''.join(rows)}</sheetData>")


def _text_row(number: int, texts: Sequence[str], strings: _SharedStrings) -> str:
    cells = "".join(
        f'<c r="{xl_col_to_name(position)}{number}" t="s"><v>{strings[text]}</v></c>'
        for position, text in enumerate(texts)
    )
    return f'<row r="{number}">{cells}</row>'


def _data_rows(first: int, table: pa.RecordBatch, strings: _SharedStrings) -> list[str]:
    numbers = pa.array(range(first, first + len(table))).cast(pa.string())
    pieces = ['<row r="', numbers, '">']
    for position, column in enumerate(table.columns):
        is_text = pa.types.is_string(column.type) or pa.types.is_dictionary(column.type)
        values = _string_positions(column, strings) if is_text else column
        pieces += [f'<c r="{xl_col_to_name(position)}', numbers]
        pieces += ['" t="s"><v>' if is_text else '"><v>', values.cast(pa.string()), "</v></c>"]
    # Arrow is slow to infer the type of each bare string.
    typed = [pa.scalar(p, pa.string()) if isinstance(p, str) else p for p in pieces]
    rows: list[str] = pc.binary_join_element_wise(*typed, "</row>", "").to_pylist()
    return rows


def _string_positions(column: pa.Array, strings: _SharedStrings) -> pa.Array:
    encoded = column.dictionary_encode()
    positions = [strings[text] for text in encoded.dictionary.to_pylist()]
    return pa.array(positions).take(encoded.indices)


def _sheet_list(names: Sequence[str]) -> bytes:
    sheets = "".join(
        f'<sheet name="{escape(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(names, 1)
    )
    return _document("workbook", _MAIN, f'<sheets xmlns:r="{_RELATION}">{sheets}</sheets>')


def _relationships(kinds: Mapping[str, str]) -> bytes:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATION}/{kind}" Target="{path}"/>'
        for number, (path, kind) in enumerate(kinds.items(), 1)
    )
    return _document("Relationships", f"{_SCHEMAS}/package/2006/relationships", links)


def _content_types(kinds: Mapping[str, str]) -> bytes:
    types = f'<Default Extension="rels" ContentType="{_CONTENT}-package.relationships+xml"/>'
    types += "".join(
        f'<Override PartName="/xl/{path}" '
        f'ContentType="{_CONTENT}-officedocument.spreadsheetml.{kind}+xml"/>'
        for path, kind in kinds.items()
    )
    return _document("Types", f"{_SCHEMAS}/package/2006/content-types", types)


def _document(tag: str, namespace: str, content: str) -> bytes:
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
    return f'{declaration}\n<{tag} xmlns="{namespace}">{content}</{tag}>'.encode()
