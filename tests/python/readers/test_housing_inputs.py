"""Household projections and dwellings."""

import pytest
from readers import samples
from readers.editing import edited, value_at, with_cell, without_column

from ukdemog import readers

ASHBY = "E06000901"
TABLE_125 = {"housing/LiveTable125.ods": samples.live_table_125()}


def test_the_published_files(shared_data, read):
    folder = readers.InputFolder(shared_data / "planning")
    households = readers.read(folder, "households").to_pandas()
    assert households["area_code"].nunique() == 326
    by_year = households.groupby("year")["households"].sum()
    assert by_year[2018] == pytest.approx(23_204_246, abs=100)
    dwellings = readers.read(folder, "dwellings").to_pandas()
    assert set(dwellings["place"]) == {"housing/dwellings.csv"}
    assert dwellings.query("year == 2024")["dwellings"].sum() == 25_562_480
    assert [note for note in folder.notes if note.level == "warning"] == []

    table = (shared_data / "planning/housing/LT_125.xlsx").read_bytes()
    rows, warnings = read("dwellings", {"housing/LT_125.xlsx": table})
    assert value_at(rows, "dwellings", area_code="E08000003", year=2002) == pytest.approx(186_930.7)
    assert warnings == ""


def test_the_live_table_is_read_unrounded_and_without_its_marks(read):
    rows, warnings = read("dwellings", TABLE_125)
    assert warnings == ""
    assert [tuple(row.values()) for row in rows] == [
        *((ASHBY, 2022, 5432), (ASHBY, 2023, 5500), (ASHBY, 2024, 5600)),
        *(("E07000902", 2023, 3600), ("E07000902", 2024, 3600)),
    ]


def test_the_series_that_runs_latest_is_used_alone(read, refusal):
    assert read("dwellings", samples.dwellings() | TABLE_125) == read("dwellings", TABLE_125)
    as_late = edited("dwellings", with_cell(4, "year", "2023/24"))
    assert "both give dwellings to 2024. Keep one" in refusal("dwellings", as_late | TABLE_125)


def test_another_layout_of_households_is_refused(refusal):
    [rows] = samples.households().values()
    for files in (
        {"housing/2022basedhhps.xlsx": {"Notes": [["Hello"]], "Table 2": rows}},
        edited("households", without_column("Year 2043: 25-84 years")),
    ):
        assert "2018-based and 2022-based layouts are known" in refusal("households", files)
    short = {"housing/households.csv": [row[:-2] for row in rows]}
    assert "skip or repeat age 85" in refusal("households", short)


def test_the_2022_based_households_win_over_the_earlier(shared_data, read):
    paths = [*shared_data.glob("reported/housing/2022*"), *shared_data.glob("planning/*/2018b*")]
    rows, warnings = read("households", {f"housing/{p.name}": p.read_bytes() for p in paths})
    assert (len(paths), warnings) == (2, "")
    assert len({row["area_code"] for row in rows}) == 296
    assert {row["year"] for row in rows} == {2022, 2047}
    # Each of 2,368 cells is rounded.
    total = sum(row["households"] for row in rows if row["year"] == 2022)
    assert total == pytest.approx(23_540_824, abs=50)
    assert value_at(rows, "households", area_code="E06000066", year=2047, age_from=85) == 34_007
