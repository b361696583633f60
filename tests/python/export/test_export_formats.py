import csv
import zipfile
from datetime import date, datetime

import duckdb
import pyarrow.parquet as pq
import pytest
from python_calamine import CalamineWorkbook

from ukdemog.errors import UkdemogError
from ukdemog.export import sql
from ukdemog.export.contents import Table
from ukdemog.export.formats import csv as csv_format
from ukdemog.export.formats import parquet, xlsx

FORMULAS = ["=1+1", "+44", "-5", "@SUM(A1)", "\t=1", "\r=1"]
OTHER_TEXT = ["a=b", "{=1}", "007", 'say "é",\nthen', "https://example.org", "<r>a & b</r>"]
AWKWARD = """
    select
        -5 as "=minus",
        -0.25::double as "a ""quoted"" name",
        'nan'::double as nan,
        '-inf'::double as infinite,
        null::double as missing,
        true as flag,
        date '2020-02-29' as day,
        date '1899-05-01' as long_ago,
        timestamp '2020-02-29 12:30:00' as moment,
        9007199254740993 as big,
        12345678901234567890123::hugeint as huge,
        1.25::decimal(18, 4) as money,
        [1, 2] as list,
        '=1'::enum('=1') as category
"""


@pytest.fixture
def write(tmp_path):
    def write_with(file_format, query):
        path = tmp_path / f"table.{file_format.__name__.rpartition('.')[2]}"
        with duckdb.connect() as connection:
            file_format.write(connection, Table("table", query), path)
        return path

    return write_with


def texts(cells):
    return f'select unnest([{", ".join(map(sql.literal, cells))}]) as "@text"'


def csv_rows(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


def xlsx_rows(path):
    return CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()


def test_csv_guards_only_text_that_looks_like_a_formula(write):
    rows = csv_rows(write(csv_format, texts(FORMULAS + OTHER_TEXT)))
    assert [cell for (cell,) in rows] == ["'@text", *(f"'{t}" for t in FORMULAS), *OTHER_TEXT]


def test_csv_keeps_both_columns_when_a_guard_makes_their_headers_alike(write):
    header, row = csv_rows(write(csv_format, """select 1 as "=a", 2 as "'=a" """))
    assert row == ["1", "2"]
    assert all(name.startswith("'=a") for name in header)


def test_csv_writes_awkward_types(write):
    assert dict(zip(*csv_rows(write(csv_format, AWKWARD)), strict=True)) == {
        "'=minus": "-5",
        'a "quoted" name': "-0.25",
        "nan": "",
        "infinite": "-inf",
        "missing": "",
        "flag": "true",
        "day": "2020-02-29",
        "long_ago": "1899-05-01",
        "moment": "2020-02-29 12:30:00",
        "big": "9007199254740993",
        "huge": "12345678901234567890123",
        "money": "1.2500",
        "list": "[1, 2]",
        "category": "'=1",
    }


def test_xlsx_writes_text_unchanged_and_never_as_a_formula_or_link(write):
    path = write(xlsx, texts(FORMULAS + OTHER_TEXT))
    assert [cell for (cell,) in xlsx_rows(path)] == ["@text", *FORMULAS, *OTHER_TEXT]
    with zipfile.ZipFile(path) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
    assert "</f>" not in sheet
    assert "<hyperlink" not in sheet


def test_xlsx_writes_as_text_what_excel_would_change(write):
    assert dict(zip(*xlsx_rows(write(xlsx, AWKWARD)), strict=True)) == {
        "=minus": -5,
        'a "quoted" name': -0.25,
        "nan": "",
        "infinite": "-inf",
        "missing": "",
        "flag": True,
        "day": date(2020, 2, 29),
        "long_ago": "1899-05-01",
        "moment": datetime(2020, 2, 29, 12, 30),
        "big": "9007199254740993",
        "huge": "12345678901234567890123",
        "money": 1.25,
        "list": "[1, 2]",
        "category": "=1",
    }


def test_xlsx_keeps_a_timestamps_zone(write):
    _, (cell,) = xlsx_rows(write(xlsx, "select timestamptz '2020-06-01 12:00:00+01' as moment"))
    assert datetime.fromisoformat(cell) == datetime.fromisoformat("2020-06-01 11:00:00+00")


def test_parquet_is_exact(write):
    (row,) = pq.read_table(write(parquet, AWKWARD)).to_pylist()
    expected = duckdb.sql(AWKWARD)
    assert list(row) == expected.columns
    assert list(map(str, row.values())) == list(map(str, expected.fetchall()[0]))


@pytest.mark.parametrize(
    ("query", "most", "what"),
    [
        (lambda size: f"from range({size})", 1_048_575, "1,048,576 rows"),
        (lambda size: f"select repeat('é', {size}) as a", 32_767, "cell of column 'a'"),
        (lambda size: f"select repeat('😀', {size}) as a", 16_383, "32,768 characters"),
        (lambda size: f"select 1 as {'a' * size}", 32_767, "in a header"),
        (
            lambda size: "select " + ", ".join(f"1 as c{n}" for n in range(size)),
            16_384,
            "16,385 columns",
        ),
    ],
)
def test_excels_limits_are_exact(query, most, what):
    with duckdb.connect() as connection:
        xlsx.refuse_unless_it_fits(connection, Table("table", query(most)))
        with pytest.raises(UkdemogError, match=what):
            xlsx.refuse_unless_it_fits(connection, Table("table", query(most + 1)))


def test_one_table_too_long_for_excel_stops_the_whole_export(export, altered, out):
    warehouse = altered("drop table areas; create view areas as from range(1048576)")
    with pytest.raises(UkdemogError, match="areas does not fit in Excel"):
        export(warehouse, "variants", "areas", "--format", "xlsx")
    assert not out.exists()
