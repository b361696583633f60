"""Laying out worksheets: paragraphs, tables, and figures with years across and their charts."""

import math
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Self

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from ukdemog.export.formats.xlsx import write_text
from ukdemog.report.briefing.series import Series
from ukdemog.report.briefing.tables import Table
from ukdemog.report.briefing.words import has_decimals

_FORMATS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "demo": {"bold": True, "bg_color": "#ffdd55"},
    "heading": {"bold": True, "font_size": 12},
    "header": {"bold": True, "bottom": 1, "text_wrap": True},
    "later header": {"bold": True, "bottom": 1, "text_wrap": True, "indent": 1},
    "number header": {"bold": True, "bottom": 1, "text_wrap": True, "align": "right"},
    "question": {"bold": True, "text_wrap": True, "valign": "top"},
    "text": {"text_wrap": True, "valign": "top"},
    "later text": {"text_wrap": True, "valign": "top", "align": "left", "indent": 1},
    "year": {"num_format": "0", "valign": "top"},
    "number": {"num_format": "#,##0", "valign": "top"},
    "index": {"num_format": "0.0", "valign": "top"},
    "difference": {"num_format": "+#,##0;-#,##0;0", "valign": "top"},
    "change": {"num_format": "+0.0%;-0.0%;0.0%", "valign": "top"},
    "points": {"num_format": "+0.0;-0.0;0.0", "valign": "top"},
    "share": {"num_format": "0.0%", "valign": "top"},
}
# As in static/briefing.css.
_COLOURS = {
    **{"estimates": "#212b32", "open": "#8a949a", "ons": "#c65300"},
    **dict.fromkeys(("projection", "range"), "#0072b2"),
    **dict.fromkeys(("other", "range-other"), "#009e73"),
    **dict.fromkeys(("second-other", "range-second-other"), "#b0508a"),
    **{"third-other": "#e69f00", "local": "#56b4e9"},
}
_FIRST_WIDTH, _WIDTH, _TEXT_WIDTH = 46, 13, 30
_PARAGRAPH_COLUMNS, _LETTERS_A_LINE, _LINE_POINTS = 7, 95, 15
_CHART_ROWS = 18


class Book:
    def __init__(self, path: Path, title: str, *, is_demo: bool) -> None:
        self.workbook = xlsxwriter.Workbook(path, {"in_memory": True})
        self.formats = {name: self.workbook.add_format(each) for name, each in _FORMATS.items()}
        self.title, self.is_demo = title, is_demo

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        try:
            self.workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None  # The OSError that it wraps.

    def sheet(self, name: str) -> "Sheet":
        return Sheet(self, name)


class Sheet:
    def __init__(self, book: Book, name: str) -> None:
        self._book, self._name, self._row = book, name, 3
        self._sheet = book.workbook.add_worksheet(name)
        self._years: range | None = None
        self._widths = {0: _FIRST_WIDTH}
        self._sheet.hide_gridlines(2)
        self._sheet.set_landscape()
        self._sheet.set_paper(9)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_column(0, 0, _FIRST_WIDTH)
        self._sheet.set_column(1, 80, _WIDTH)
        self._put(0, 0, f"{name}: {book.title}", "title")
        if book.is_demo:
            self._put(1, 0, "DEMO DATA: invented figures. Not for planning.", "demo")

    def paragraphs(self, texts: Sequence[tuple[str, str]], title: str = "") -> None:
        """Excel does not fit a merged cell's row to its text."""
        if not texts:
            return
        if title:
            self._put(self._row, 0, title, "heading")
            self._row += 1
        for question, text in texts:
            first = 1 if question else 0
            self._sheet.merge_range(self._row, first, self._row, _PARAGRAPH_COLUMNS, "", None)
            self._put(self._row, 0, question, "question")
            self._put(self._row, first, text, "text")
            letters = _LETTERS_A_LINE + (0 if question else _FIRST_WIDTH)
            lines = max(len(text) / letters, len(question) / (_FIRST_WIDTH - 4))
            self._sheet.set_row(self._row, _LINE_POINTS * math.ceil(lines) + 6)
            self._row += 1
        self._row += 1

    def table(self, table: Table) -> None:
        self._put(self._row, 0, table.title, "heading")
        # Text is indented from the number before it.
        kinds = [
            "later text" if at and column.kind == "text" else column.kind
            for at, column in enumerate(table.columns)
        ]
        for at, (column, kind) in enumerate(zip(table.columns, kinds, strict=True)):
            style = kind.replace("text", "header") if "text" in kind else "number header"
            self._put(self._row + 1, at, column.heading, style)
            if kind == "later text":
                self._widths[at] = _TEXT_WIDTH
                self._sheet.set_column(at, at, _TEXT_WIDTH)
        self._fit(self._row + 1, [column.heading for column in table.columns])
        for number, row in enumerate(table.rows, self._row + 2):
            is_index = any(has_decimals(str(cell)) for cell in row)
            for at, (cell, kind) in enumerate(zip(row, kinds, strict=True)):
                in_decimals = {"number": "index", "difference": "points"} if is_index else {}
                self._put(number, at, cell, in_decimals.get(kind, kind))
            self._fit(number, row)
        self._row += len(table.rows) + 3

    def years(self, series: Series, *, has_chart: bool = False) -> None:
        """A sheet's blocks share their columns' years, where the first block's will do."""
        if not self._years or series.years[0] < self._years[0]:
            self._years = series.years
            self._sheet.freeze_panes(0, 1)
        first, years = self._years[0], series.years
        title = f"{series.title} ({series.unit})" if series.unit else series.title
        self._put(self._row, 0, title, "heading")
        header = self._row + 1 + has_chart * _CHART_ROWS
        self._put(header, 0, "Year", "header")
        for year in range(first, years.stop):
            self._put(header, 1 + year - first, year, "number header")
        for number, line in enumerate(series.columns, header + 1):
            self._put(number, 0, line.label, "text")
            self._fit(number, [line.label])
            is_index = has_decimals(series.unit) or line.label.endswith("(index)")
            for year, value in line.values.items():
                self._put(number, 1 + year - first, value, "index" if is_index else "number")
        if has_chart:
            self._chart(series, header, 1 + years[0] - first, 1 + years[-1] - first)
        self._row = header + len(series.columns) + 2

    def _chart(self, series: Series, header: int, first: int, last: int) -> None:
        chart = self._book.workbook.add_chart({"type": "line"})
        for number, line in enumerate(series.columns, header + 1):
            is_edge = line not in series.lines
            stroke = {"width": 1, "dash_type": "dash"} if is_edge else {"width": 2.25}
            colour = {"color": _COLOURS[line.style]}
            dot = {"type": "circle", "size": 4, "fill": colour, "border": colour}
            chart.add_series(
                {
                    "name": [self._name, number, 0],
                    "categories": [self._name, header, first, header, last],
                    "values": [self._name, number, first, number, last],
                    "line": colour | stroke,
                    # A line alone would not show a year that has none beside it.
                    "marker": dot if line.style in ("estimates", "open") else {"type": "none"},
                }
            )
        chart.set_title({"name": [self._name, self._row, 0], "name_font": {"size": 11}})
        chart.set_x_axis({"num_format": "0"})
        grid = {"visible": True, "line": {"color": "#d8dde0"}}
        chart.set_y_axis({"num_format": "#,##0", "major_gridlines": grid})
        chart.set_legend({"position": "right"})
        chart.set_size({"width": 960, "height": 20 * _CHART_ROWS - 12})
        self._sheet.insert_chart(self._row + 1, 1, chart)

    def _fit(self, row: int, cells: Sequence[Any]) -> None:
        """Not every spreadsheet makes a row tall enough for its wrapped text."""
        lines = [
            len(textwrap.wrap(cell, self._widths.get(at, _WIDTH) - 1))
            for at, cell in enumerate(cells)
            if isinstance(cell, str)
        ]
        self._sheet.set_row(row, _LINE_POINTS * max([1, *lines]))

    def _put(self, row: int, column: int, value: Any, kind: str) -> None:
        style = self._book.formats[kind]
        if isinstance(value, str):
            write_text(self._sheet, row, column, value, style)
        elif value is not None and math.isfinite(value):
            self._sheet.write_number(
                row, column, value / 100 if kind in ("change", "share") else value, style
            )
