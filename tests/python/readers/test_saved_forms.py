"""However a table is saved, its reader gives the same rows."""

import datetime as dt
import io
import zipfile
from pathlib import PurePosixPath

import pytest
from readers.editing import edited, sample, with_cell, with_column
from readers.saving import as_bytes, csv_text

from ukdemog.readers import READERS

WORKBOOK_READERS = ("npp", "life_tables", "beds", "admissions")
TABLE_READERS = [r for r in READERS if r not in (*WORKBOOK_READERS, "outlines", "metalog")]
# Between them these have long and wide tables, dates, optional cells and text alone.
VARIED_READERS = ("activity", "births", "mortality", "respondents", "confidence", "ethnic_groups")


def each_cell(rows, change):
    return [rows[0], *([change(cell) for cell in row] for row in rows[1:])]


def thousands(cell):
    return f"{cell:,}" if isinstance(cell, float) else cell


def continental(cell):
    return thousands(cell).translate(str.maketrans(",.", ".,")) if isinstance(cell, float) else cell


def day_first(cell):
    return f"{cell:%d/%m/%Y}" if isinstance(cell, dt.date) else cell


def framed(rows):
    notes = [[], ["Source: Office for National Statistics"], ["Figures are rounded to two places"]]
    return [["Table 1: a title, with a comma"], [], rows[0], rows[1], [], *rows[2:], *notes]


def padded(rows):
    width = max(map(len, rows)) + 2
    return [[*row, *[None] * (width - len(row))] for row in [*rows, [], []]]


def by_excel(rows):
    text = csv_text(padded(framed(each_cell(rows, day_first))), lineterminator="\r\n")
    return text.encode("utf-8-sig")


def as_text(rows):
    return [[None if cell is None else f" {cell} " for cell in row] for row in rows]


def renamed(rows):
    kept = ("degree", "region", "seen")  # A survey's own columns keep their names.
    header = [n if n in kept else f" {n} ".replace("_", " ").upper() for n in rows[0]]
    return [header, *rows[1:]]


EVERY_READER = {
    "CSV saved by Excel": (".csv", by_excel),
    "semicolons": (".csv", lambda rows: csv_text(each_cell(rows, continental), ";")),
    "xlsx with titles and notes": (".xlsx", framed),
    "Parquet": (".parquet", list),
}
VARIED = {
    "UTF-16 tabs": (".txt", lambda rows: csv_text(rows, "\t").encode("utf-16")),
    "UTF-16 with no mark": (".csv", lambda rows: csv_text(rows).encode("utf-16-be")),
    "commas in a txt": (".txt", csv_text),
    "old Mac line ends": (".csv", lambda rows: csv_text(rows, lineterminator="\r")),
    "end-of-file mark": (".csv", lambda rows: csv_text(rows) + "\x1a"),
    "separator hint": (".csv", lambda rows: "sep=|\n" + csv_text(rows, "|")),
    "title of two lines": (".csv", lambda rows: [["Table 1\nEngland"], *rows]),
    "thousands commas": (".csv", lambda rows: each_cell(rows, thousands)),
    "titles and notes": (".csv", framed),
    "empty columns": (".csv", padded),
    "only the header padded": (".csv", lambda rows: [[*rows[0], "", ""], *rows[1:]]),
    "spaces around cells": (".csv", as_text),
    "other headings": (".CSV", renamed),
    "numbers as text": (".xlsx", as_text),
    "away from A1": (".xlsx", lambda rows: [[], [], *([None, None, *row] for row in rows)]),
    "among other sheets": (".xlsx", lambda rows: {"Empty": [], "Notes": [["Hi"]], "Data": rows}),
    "ods": (".ods", framed),
    "SpreadsheetML": (".xml", framed),
    "SpreadsheetML named xls": (".xls", lambda rows: as_bytes(".xml", rows)),
    "xlsx named csv": (".csv", lambda rows: as_bytes(".xlsx", rows)),
}
FORMS = EVERY_READER | VARIED
CASES = [(r, form) for r in TABLE_READERS for form in EVERY_READER]
CASES += [(reader, form) for reader in VARIED_READERS for form in VARIED]


@pytest.mark.parametrize(("reader", "form"), CASES)
def test_a_table_in_any_form(read, clean, reader, form):
    suffix, change = FORMS[form]
    assert read(reader, edited(reader, change, suffix)) == (clean(reader), "")


@pytest.mark.parametrize("reader", WORKBOOK_READERS)
def test_a_workbook_as_spreadsheetml_or_a_csv_for_each_sheet(read, clean, reader):
    [(path, sheets)] = sample(reader).items()
    stem = path.removesuffix(".xlsx")
    assert read(reader, {f"{stem}.xml": sheets}) == (clean(reader), "")
    csvs = {f"{stem} {name}.csv": rows for name, rows in sheets.items()}
    assert read(reader, csvs) == (clean(reader), "")


@pytest.mark.parametrize("reader", READERS)
def test_zipped_with_names_in_upper_case(read, clean, reader):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in sample(reader).items():
            path = PurePosixPath(name)
            archive.writestr(f"inner/{path.name.upper()}", as_bytes(path.suffix, content))
        archive.writestr("Read Me.txt", "Column\tMeaning\nage\tyears\n")
        archive.writestr(f"__MACOSX/._{path.name}", "\0")
    folder = str(path.parent).upper().replace("_", " ")
    assert read(reader, {f"{folder}/Download (1).ZIP": data.getvalue()}) == (clean(reader), "")


def test_windows_1252_is_read_with_a_warning(read):
    accented = with_cell(2, "LAD23NM", "Ynys Môn")
    files = edited("geography", lambda rows: csv_text(accented(rows)).encode("cp1252"))
    rows, warnings = read("geography", files)
    assert rows[0]["area_name"] == "Ynys Môn"
    assert "Windows-1252" in warnings


def test_spreadsheetml_in_the_encoding_that_it_declares(read):
    def in_welsh_code_page(rows):
        text = as_bytes(".xml", with_cell(2, "LAD23NM", "Glyndŵr")(rows)).decode()
        return text.replace('"1.0"', '"1.0" encoding="ISO-8859-14"', 1).encode("iso-8859-14")

    rows, warnings = read("geography", edited("geography", in_welsh_code_page, ".xml"))
    assert (rows[0]["area_name"], warnings) == ("Glyndŵr", "")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize(
    "spell",
    [
        lambda date: (date - dt.date(1899, 12, 30)).days,
        *(
            lambda date, pattern=pattern: date.strftime(pattern)
            for pattern in ("%d/%m/%y", "%d-%b-%y", "%d %B %Y", "%Y%m%d", "%d.%m.%Y 00:00")
        ),
    ],
)
def test_dates(read, clean, spell, suffix):
    files = edited("births", with_column("year_ending_date", spell), suffix)
    assert read("births", files) == (clean("births"), "")


@pytest.mark.parametrize(
    "spellings",
    [
        ("Under 5", "5 to 9", "Aged 10 - 64", "65 and over"),
        ("<5", "05\N{EN DASH}09", "10-64 years", ">=65"),
    ],
)
def test_age_bands(read, clean, spellings):
    spell = dict(zip(("0-4", "5-9", "10-64", "65+"), spellings, strict=True))
    files = edited("activity", with_column("age", spell.get))
    assert read("activity", files) == (clean("activity"), "")


@pytest.mark.parametrize("pattern", [".1f", ".0E"])
def test_codes_written_as_decimals(read, clean, pattern):
    files = edited("mye", with_column("sex", lambda code: format(code, pattern)))
    assert read("mye", files) == (clean("mye"), "")


def test_a_year_heading_in_scientific_format(read, clean):
    files = edited("crude_rates", with_cell(1, 1991, "1.991E+03"))
    assert read("crude_rates", files) == (clean("crude_rates"), "")


@pytest.mark.parametrize(("row", "spelling"), [(3, "raa "), (2, "raa"), (2, "RAA.")])
def test_labels_take_their_commonest_spelling(read, clean, row, spelling):
    files = edited("activity", with_cell(row, "provider_code", spelling))
    assert read("activity", files) == (clean("activity"), "")


def test_a_note_marker_in_a_heading(read, clean):
    files = edited("mortality", with_cell(1, 2018, "2018 [note 1]"))
    assert read("mortality", files) == (clean("mortality"), "")


def test_a_final_total_is_skipped(read, clean):
    files = edited("base_population", lambda rows: [*rows, ["Total", 220_000, 257_000]])
    assert read("base_population", files) == (clean("base_population"), "")


def test_final_rows_that_only_look_like_footers_are_kept(read):
    totals = with_column("activity_type", lambda name: name.replace("A&E", "Total"))
    rates, _ = read("activity_rates", edited("activity_rates", totals))
    assert sum(row["activity_type"] == "Total" for row in rates) == 172

    def numbered_and_unlabelled(rows):
        return with_cell(13, "ethnicity", None)(with_cell(13, "person_id", "#112")(rows))

    people, _ = read("respondents", edited("respondents", numbered_and_unlabelled))
    assert "#112" in {person["person_id"] for person in people}


def test_text_among_many_stored_numbers(read, clean):
    def one_typed_as_text(rows):
        return with_cell(1700, "value", str(rows[1699][-1]))(rows)

    assert read("abpe", edited("abpe", one_typed_as_text, ".xlsx")) == (clean("abpe"), "")
