"""What is broken or ambiguous is refused, with the file, the place and the cause."""

import datetime as dt
import gzip
import io
import zipfile

import pytest
from readers import samples
from readers.editing import edited, in_sheet, sample, with_cell, with_column, without_column
from readers.saving import as_bytes, csv_text

from ukdemog.errors import InputError
from ukdemog.readers import READERS
from ukdemog.readers.boundary import limits

ACTIVITY = "catchments/activity.csv"
NUMBER_COLUMNS = {
    "snpp": 2019,
    "activity": "activity",
    "activity_rates": "rate",
    "activity_counts": "count",
    "mye": "deaths_2012",
    "abpe": "value",
    "confidence": "confidence",
    "base_population": "Female",
    "mortality": 2017,
    "scenarios": "mortality_scale",
    "respondents": "weight",
    "survey_counts": "count",
    "entrant_caps": "maximum",
    "births": "value",
    "patients": "value",
}


def a_needed_row(reader):
    return {"snpp": 100, "patients": 2}.get(reader, 3)


@pytest.mark.parametrize(("reader", "column"), NUMBER_COLUMNS.items())
def test_a_missing_number_is_never_zero(refusal, reader, column):
    row = a_needed_row(reader)
    files = edited(reader, with_cell(row, column, ":"))
    assert refusal(reader, files).startswith(
        f"{next(iter(files))}, row {row}, column '{column}': ':' is a missing value"
    )


@pytest.mark.parametrize(("reader", "column"), NUMBER_COLUMNS.items())
def test_a_missing_column(refusal, reader, column):
    files = edited(reader, without_column(column))
    message = refusal(reader, files)
    assert message.startswith(next(iter(files)))
    assert "missing column" in message


@pytest.mark.parametrize("reader", sorted(set(NUMBER_COLUMNS) - {"respondents"}))
def test_duplicate_rows(read, clean, refusal, reader):
    row = a_needed_row(reader)

    def repeated(rows):
        return [*rows, list(rows[row - 1])]

    def conflicting(rows):
        return with_cell(len(rows) + 1, NUMBER_COLUMNS[reader], 0.123)(repeated(rows))

    rows, warnings = read(reader, edited(reader, repeated))
    assert rows == clean(reader)
    assert "Dropped 1 exact duplicate row" in warnings
    files = edited(reader, conflicting)
    message = refusal(reader, files)
    assert message.startswith("Conflicting duplicate rows")
    assert f"{next(iter(files))}, row {row} and" in message


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        *(("activity", marker, "is a missing value") for marker in (None, "c", "NO DATA", "NaN")),
        ("activity", "inf", "not a finite number"),
        ("activity", "<5", "is not a number"),
        ("activity", "12%", "is not a number"),
        ("activity", -1, "is negative"),
        *(("age", date, "is a date") for date in ("05-Sep", "Oct-14", dt.date(2024, 9, 5), 45540)),
        ("age", "9-5", "not a possible age"),
        ("age", "5-99999", "not a possible age"),
        ("age", "4.5", "is not an age"),
        ("sex", "persons", "both sexes together"),
        ("sex", 3, "is not a sex"),
        ("provider_code", None, "needs a value"),
        ("provider_code", "NULL", "is a missing value"),
        ("provider_code", "#REF!", "is a missing value"),
        ("provider_code", "5.00E+01", "turned into a rounded number"),
        ("provider_code", "RAA Total", "would count twice"),
        ("area_code", "Total", "would count twice"),
    ],
)
def test_a_bad_cell(refusal, column, value, cause, suffix):
    message = refusal("activity", edited("activity", with_cell(4, column, value), suffix))
    assert f"row 4, column '{column}'" in message
    assert cause in message


def test_rows_are_numbered_as_in_the_file(refusal):
    def below_a_title(rows):
        rows = with_cell(4, "activity", "?")(rows)
        return [["Title"], [], *rows[:2], [], *rows[2:]]

    for suffix in (".csv", ".xlsx", ".xml"):
        assert "row 7, column" in refusal("activity", edited("activity", below_a_title, suffix))


@pytest.mark.parametrize(
    ("suffix", "save", "number"),
    [
        (".csv", lambda rows: csv_text(rows, ";"), "1.500"),
        (".csv", lambda rows: csv_text(rows, ";"), "1,500"),
        (".csv", lambda rows: csv_text(rows, "\t"), "1.500"),
        (".csv", csv_text, "1,5"),
        (".xlsx", list, "1.500"),
    ],
)
def test_a_number_that_could_be_read_two_ways(refusal, suffix, save, number):
    files = edited("births", lambda rows: save(with_cell(2, "value", number)(rows)), suffix)
    assert f"'{number}' is ambiguous" in refusal("births", files)


def test_month_first_dates(refusal):
    files = edited("births", with_column("year_ending_date", lambda date: f"{date:%m/%d/%Y}"))
    assert "reads as 7 January 2020 (day first)" in refusal("births", files)


def test_two_columns_for_one_meaning(refusal):
    files = edited("activity", lambda rows: [[*row, row[-1]] for row in rows])
    assert "could each be activity" in refusal("activity", files)


def test_stray_quotation_marks_cannot_swallow_rows(refusal):
    [rows] = sample("activity").values()
    lines = csv_text(rows).splitlines(keepends=True)
    lines[2], lines[5] = f'"{lines[2]}', f'"{lines[5]}'
    assert "row 3: a quotation mark is misplaced" in refusal("activity", {ACTIVITY: "".join(lines)})


def test_a_number_split_at_its_comma(read, refusal):
    [rows] = sample("activity").values()
    rows[2][-1:] = [1, 234]
    assert "row 3: has 6 fields where the header has 5" in refusal("activity", {ACTIVITY: rows})
    rows[0].append("")
    assert "column 6 has no heading, but a value in row 3" in read("activity", {ACTIVITY: rows})[1]


@pytest.mark.parametrize("heading", ["", "199l"])
def test_a_damaged_year_heading_is_reported(read, heading):
    _, warnings = read("crude_rates", edited("crude_rates", with_cell(1, 1991, heading)))
    assert f"column 1 has numbers, but its heading '{heading}' is not a year" in warnings


@pytest.mark.parametrize(
    ("reader", "lines_lost"),
    [
        *[("snpp", 2), ("snpp", 92), ("mye", 1), ("mye", 91), ("abpe", 1), ("abpe", 182)],
        *[("base_population", 1), ("mortality", 1), ("survey_counts", 1), ("survey_counts", 20)],
        *[("births", 1), ("patients", 4), ("patients", 6)],
    ],
)
def test_a_csv_cut_at_a_line_end(refusal, reader, lines_lost):
    files = edited(reader, lambda rows: rows[:-lines_lost])
    message = refusal(reader, files)
    assert "truncated" in message or "only one sex" in message
    assert message.startswith(next(iter(files)).split("/")[0])


@pytest.mark.parametrize("reader", ["mye", "abpe"])
def test_a_csv_in_order_of_age_that_has_lost_its_oldest(refusal, reader):
    def under_80(rows):
        at = rows[0].index("age")
        return [rows[0], *(row for row in rows[1:] if int(str(row[at]).rstrip("+")) < 80)]

    assert "ends at age 79, so it may be truncated" in refusal(reader, edited(reader, under_80))


@pytest.mark.parametrize(
    ("sheet", "rows_lost"),
    [("Population", 1), ("Births", 1), ("Mortality_assumptions", 9), ("Total_migration", 212)],
)
def test_a_sheet_that_has_lost_rows(refusal, sheet, rows_lost):
    files = edited("npp", in_sheet(sheet, lambda rows: rows[:-rows_lost]))
    assert refusal("npp", files).startswith(f"{samples.NPP_FILE}, sheet '{sheet}':")


@pytest.mark.parametrize("reader", ["activity", "respondents", "geography", "scenarios"])
def test_no_cut_within_the_last_line_passes_unremarked(read, reader):
    [(path, rows)] = sample(reader).items()
    text = csv_text(rows)
    for lost in range(1, len(text.splitlines()[-1]) + 1, 2):
        try:
            _, remark = read(reader, {path: text[:-lost]})
        except InputError as error:
            remark = str(error)
        assert remark.startswith(path)


@pytest.mark.parametrize("suffix", [".xlsx", ".parquet", ".xml", ".zip"])
@pytest.mark.parametrize("share_kept", [0.3, 0.99])
def test_a_truncated_binary_file(refusal, suffix, share_kept):
    def cut(rows):
        whole = as_bytes(".xlsx" if suffix == ".zip" else suffix, rows)
        return whole[: int(len(whole) * share_kept)]

    message = refusal("activity", edited("activity", cut, suffix))
    assert message.startswith(f"catchments/activity{suffix}: ")
    assert "truncated" in message


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    ("content", "cause"), [(b"", "is empty"), (b"<!DOCTYPE html><p>Not found", "is a web page")]
)
def test_a_file_with_no_data(refusal, reader, content, cause):
    files = edited(reader, lambda _: content)
    # Only their headings tell these apart, so without any the folder's main reader speaks.
    is_unrecognisable = reader in ("lsoas", "msoas", "lsoa_populations", "icbs")
    message = refusal("geography" if is_unrecognisable else reader, files)
    assert message.startswith(f"{next(iter(files))}: ")
    assert cause in message


def test_mixed_encodings(refusal):
    files = edited("activity", lambda rows: f"Môn\n{csv_text(rows)}".encode() + b"M\xf4n\n")
    assert "line 35: the encoding is neither" in refusal("activity", files)


def test_two_editions_of_one_input(read, clean, refusal):
    copy = "catchments/activity - Copy.csv"
    files = sample("activity")
    assert read("activity", {**files, copy: files[ACTIVITY]}) == (clean("activity"), "")
    message = refusal("activity", {**files, copy: files[ACTIVITY][:-1]})
    assert message.startswith(f"{copy}, {ACTIVITY}: more than one edition")


def test_two_editions_of_a_projection(refusal):
    npp = sample("npp") | {"npp/en_hpp_machine_readable.xlsx": samples.npp_workbook(2022)}
    later = samples.snpp_table("male", years=(2022, 2023))
    snpp = sample("snpp") | {"snpp/migration_category/2022 SNPP Population males.csv": later}
    assert "missing the principal" in refusal("npp", npp)
    assert refusal("snpp", snpp).startswith("Different editions")


def test_two_sheets_with_the_table(refusal):
    files = edited("activity", lambda rows: {"Old": rows, "New": rows}, ".xlsx")
    assert "sheets 'Old', 'New' all hold this table" in refusal("activity", files)


def zipped(rows):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("activity.csv", csv_text(rows))
    return data.getvalue()


@pytest.mark.parametrize(
    ("limit", "suffix", "save", "unit"),
    [
        ("MAX_FILE_BYTES", ".csv", list, "bytes;"),
        ("MAX_UNPACKED_BYTES", ".zip", zipped, "bytes when unpacked"),
        ("MAX_UNPACKED_BYTES", ".xlsx", list, "bytes when unpacked"),
        ("MAX_UNPACKED_BYTES", ".rds", lambda _: gzip.compress(bytes(99)), "bytes when unpacked"),
        ("MAX_ROWS", ".csv", list, "rows"),
        ("MAX_ROWS", ".parquet", list, "rows"),
    ],
)
def test_limits(refusal, monkeypatch, limit, suffix, save, unit):
    monkeypatch.setattr(limits, limit, 20)
    message = refusal("activity", edited("activity", save, suffix))
    assert message.startswith(f"catchments/activity{suffix}: too large")
    assert unit in message
