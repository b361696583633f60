"""Estimates for small areas in each layout, their lookups, and OHID's catchments by MSOA."""

import pytest
from readers import samples
from readers.editing import edited, value_at, with_cell, with_column, without_column
from readers.saving import read_alone

from ukdemog import readers
from ukdemog.readers.boundary import limits, workbooks

OHID = "catchments/nhs-acute-hospital-trust-catchment-populations-data_tables.ods"


def people(rows):
    return {(row["area_code"], row["year"]): row["people"] for row in rows}


def long_table():
    [(header, *rows)] = samples.small_areas().values()
    cells = [
        [code, f"{year}-06-30", sex, age, count]
        for code, year, sex, *counts in rows
        for age, count in zip(
            [*header[3:], "All ages", "0-15", "65+"], [*counts, 7, 7, 7], strict=True
        )
    ]
    both = [[*row[:2], "Persons", *row[3:]] for row in cells if row[2] == "male"]
    return [["LSOA21CD", "date", "sex", "age", "population"], *cells, *both]


def test_the_published_files(shared_data):
    folder = readers.InputFolder(shared_data / "planning")
    frame = readers.read(folder, "small_areas").to_pandas()
    assert frame["year"].value_counts().to_dict() == {
        **dict.fromkeys((2017, 2019, 2020), 33_755),
        2022: 139 + 21,
    }
    [trafford] = frame.query("area_code == 'E01006074' and year == 2022")["people"]
    assert (trafford[:91].sum(), trafford[91:].sum(), trafford[90]) == (857, 803, 22)
    assert readers.read(folder, "lsoas").to_pandas()["ward_code"].nunique() == 7_536
    assert len(readers.read(folder, "msoas")) == 7_264
    assert [note for note in folder.notes if note.level == "warning"] == []


def test_every_layout_gives_the_same_people(read, clean):
    [(header, *rows)] = samples.small_areas().values()
    by_sex = {
        f"Mid-{year} {sex.title()}s": [["LSOA Code", *header[3:]]]
        + [[row[0], *row[3:]] for row in rows if row[1:3] == [year, sex]]
        for year in (2021, 2022)
        for sex in samples.SEXES
    }
    for files in (
        {"small_areas/sapelsoasyoa.xlsx": samples.small_area_workbook()},
        {"small_areas/older.xlsx": by_sex},
        {"small_areas/long.csv": long_table()},
        edited("small_areas", with_column("sex", {"male": 1, "female": 2}.get)),
        edited("small_areas", lambda rows: [*rows, ["E06000901", *rows[1][1:]]]),
    ):
        found, warnings = read("small_areas", files)
        assert (people(found), warnings) == (people(clean("small_areas")), "")


def test_the_edition_that_runs_later_wins(read, clean):
    earlier = edited("small_areas", with_cell(4, 0, 1))
    later = {"small_areas/a.xlsx": samples.small_area_workbook((2022, 2023))}
    rows, _ = read("small_areas", earlier | later)
    assert {year for _, year in people(rows)} == {2021, 2022, 2023}
    assert people(rows)["E01900000", 2022] == people(clean("small_areas"))["E01900000", 2022]


def test_a_table_without_sexes_has_one_list(read):
    files = edited("small_areas", lambda rows: without_column("sex")([rows[0], *rows[1::2]]))
    assert {len(row["people"]) for row in read("small_areas", files)[0]} == {91}


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (edited("small_areas", without_column(40)), "lacks 40"),
        (edited("small_areas", without_column("90+")), "lacks 90"),
        (edited("small_areas", without_column("year")), "missing column: year"),
        (edited("small_areas", lambda rows: rows[:-1]), "row 8: E01900001 has only males in 2022"),
        (edited("small_areas", with_cell(3, 7, ":")), "row 3, column '7': ':' is a missing value"),
        (edited("small_areas", with_cell(3, "area_code", "E0190")), "is not an area code"),
        (edited("small_areas", with_cell(4, "year", 2021)), "Conflicting duplicate rows"),
        ({"small_areas/long.csv": long_table()[:5] + long_table()[6:]}, "sex male, age 4"),
    ],
)
def test_a_damaged_table_is_refused(refusal, files, cause):
    message = refusal("small_areas", files)
    assert "small_areas/l" in message
    assert cause in message


def test_a_lookup_gives_wards_only_where_each_lsoa_has_one(read):
    header, row = ["LSOA21CD", "WD24CD", "LAD24CD"], ["E01900000", "E05900001", "E06000901"]
    split = [row[0], "E05900002", row[2]]
    for rows, ward in (([row], "E05900001"), ([row, split], None)):
        found, _ = read("lsoas", samples.lsoas() | {"geography/wards.csv": [header, *rows]})
        assert value_at(found, "ward_code", lsoa_code=row[0], icb_code="E54900000") == ward


def test_ohids_latest_year_of_all_admissions_is_read(read):
    sheets = samples.ohid_workbook()
    rows, warnings = read("activity", {OHID: sheets})
    assert (len(rows), warnings) == (4, "")
    assert value_at(rows, "activity", provider_code="RBB", area_code="E02900000") == 3 * 16
    assert read("activity", {"catchments/saved.xlsx": sheets["All_admissions"]}) == (rows, "")


def test_a_part_of_ohids_admissions_is_refused(refusal):
    files = {"catchments/saved.xlsx": samples.ohid_workbook()["Elective"]}
    assert "use the sheet All_admissions" in refusal("activity", files)


def test_the_users_own_activity_wins_over_ohids(read, clean):
    files = samples.activity() | {OHID: samples.ohid_workbook()}
    assert read("activity", files) == (clean("activity"), "")


def test_an_ods_file_past_the_limit_is_refused(refusal, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ODS_BYTES", 1000)
    assert "bytes of sheets when unpacked" in refusal("activity", {OHID: samples.ohid_workbook()})


@pytest.mark.parametrize(
    ("reader", "files"),
    [
        ("activity", {OHID: samples.ohid_workbook()} | samples.successors()),
        ("small_areas", {"small_areas/a.xlsx": samples.small_area_workbook()}),
    ],
)
def test_a_large_workbook_is_opened_once_while_it_is_unchanged(
    saved, tmp_path, monkeypatch, reader, files
):
    folder = saved(files)
    folder.cache = tmp_path
    first = read_alone(folder, reader)
    monkeypatch.setattr(workbooks, "CalamineWorkbook", None)
    assert read_alone(folder, reader) == first


def ward_sheet(edition, wards):
    header = [f"LAD {edition} Code", f"Ward {edition} Code", f"Ward {edition} Name", "Total"]
    header += [f"{sex}{age}" for sex in "FM" for age in range(91)]
    return [header, *(["E06000901", ward, "A ward", 0, *[edition] * 182] for ward in wards)]


def test_a_workbook_with_two_editions_of_wards_gives_the_later(read):
    editions = {2023: ["E05900001", "E05900003"], 2022: ["E05900001", "E05900002"]}
    sheets = {
        f"Mid-{year} Ward {edition}": ward_sheet(edition, wards)
        for year in (2021, 2022)
        for edition, wards in editions.items()
    }
    rows, warnings = read("small_areas", {"small_areas/wards.xlsx": sheets})
    expected = {(ward, year): [2023] * 182 for ward in editions[2023] for year in (2021, 2022)}
    assert (people(rows), warnings) == (expected, "")


@pytest.mark.parametrize("heading", ["Ward Code 1", "Ward Code1", "Ward Code\N{SUPERSCRIPT ONE}"])
@pytest.mark.parametrize(
    "notes",
    [
        [[], ["Footnotes"], [1, "Wards are as at May."], ["www.ons.gov.uk"], ["Crown copyright"]],
        [["1 Wards are those of May 2019."], ["2", "Two are merged, as they are small."]],
    ],
)
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_ons_older_ward_tables(read, heading, notes, suffix):
    header = [heading, "Ward Name 1", "LA Code (2019 boundaries)", "LA Code (2020 boundaries)"]
    table = [["Mid-2019 estimates"], [*header, "All Ages", *range(90), "90+"]]
    table += [["E05900001", "Mill", "E07000900", "E06000901", 182, *[2] * 91], *notes]
    [row], warnings = read("small_areas", {f"small_areas/wards.{suffix}": table})
    assert (row["area_name"], row["district_code"], row["year"]) == ("Mill", "E06000901", 2019)
    assert (row["people"], warnings) == ([2] * 91, "")


def test_a_last_row_without_figures_is_no_note(refusal):
    files = edited("small_areas", lambda rows: [*rows, [], ["E01900002", 2022]], ".xlsx")
    assert "row 11" in refusal("small_areas", files)


def test_the_lookup_between_censuses_places_both_codes(read):
    table = [
        ["LSOA11CD", "LSOA11NM", "CHGIND", "LSOA21CD", "LSOA21NM", "LAD22CD", "LAD22NM"],
        ["E01900000", "Ashby 001A", "U", "E01900000", "Ashby 001A", "E06000901", "Ashby"],
        ["E01800001", "Ashby 001B", "S", "E01900001", "Ashby 001C", "E06000901", "Ashby"],
        ["E01800001", "Ashby 001B", "S", "E01900002", "Ashby 001D", "E06000901", "Ashby"],
    ]
    rows, warnings = read("lsoas", {"geography/LSOA11_LSOA21_LAD22_EW_LU.csv": table})
    assert [(row["lsoa_code"], row["lsoa_name"], row["edition"]) for row in rows] == [
        ("E01800001", None, 2011),
        *((row[3], row[4], 2022) for row in table[1:]),
    ]
    assert ({row["area_code"] for row in rows}, warnings) == ({"E06000901"}, "")


def test_ohids_older_headings(read):
    sheet = samples.ohid_workbook()["All_admissions"]
    header = ["CatchmentYear", "AdmissionType", "TrustCode", "TrustName", "msoa", "patients", "n"]
    older = {"catchments/2022 analysis.xlsx": {"All Admissions": [header, *sheet[3:]]}}
    assert read("activity", older | samples.successors()) == read("activity", {OHID: sheet})
