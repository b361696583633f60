"""Publishers' layouts for which no real file is to hand."""

import pytest
from readers import samples
from readers.editing import (
    edited,
    in_sheet,
    sample,
    value_at,
    with_cell,
    with_column,
    without_column,
)
from readers.samples import SEXES

from ukdemog.readers.mye import read_mye

ASHBY = "E06000901"
ABPE = "abpe/abpe15072024.xlsx"
MYEB = "mye/myebtablesenglandwales20112023.xlsx"


def test_2022_based_npp(read):
    sheets = samples.npp_workbook(2022, codes=("Males", "Females"))
    sheets["Population"] += [["Persons", 0, 9, 9, 9], ["Males", "All ages", 9, 9, 9]]
    rows, warnings = read("npp", {"npp/en_ppp_machine_readable.xlsx": sheets})
    assert (len(rows), warnings) == (1702, "")
    assert value_at(rows, "value", measure="population", sex="male", age=110, year=2022) == 150.25
    assert value_at(rows, "value", measure="net_migration", sex="female", age=105, year=2023) == -18
    assert value_at(rows, "value", measure="births", age=46, year=2024) == 2346


def test_nations_and_editions_sit_side_by_side(read):
    rows, warnings = read(
        "npp",
        {
            "npp/uk_ppp_opendata2018.xlsx": samples.npp_workbook(),
            "npp/2022/wa_ppp_machine_readable.xlsx": samples.npp_workbook(2022),
            "npp/2024/wa_ppp_machine_readable.xlsx": samples.npp_workbook(2024),
        },
    )
    editions = {(row["nation"], row["base_year"]) for row in rows}
    assert (editions, len(rows), warnings) == ({("uk", 2018), ("wa", 2022), ("wa", 2024)}, 5106, "")


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("npp/en_hpp_opendata2018.xlsx", "missing the principal"),
        ("npp/projections.xlsx", "does not show the variant"),
    ],
)
def test_npp_names(refusal, path, cause):
    assert cause in refusal("npp", {path: samples.npp_workbook()})


@pytest.mark.parametrize(
    ("babies", "kept"), [(("male", "female", "person"), set(SEXES)), (("person",), {"persons"})]
)
def test_2022_based_snpp_counts_each_person_once(read, babies, kept):
    files = {
        f"snpp/migration_category/2022 SNPP {component} {sex}s.csv": samples.snpp_table(
            sex, component, range(first_year, 2048)
        )
        for component, first_year, sexes in (
            ("Population", 2022, (*SEXES, "person")),
            ("Births", 2023, babies),
        )
        for sex in sexes
    }
    rows, warnings = read("snpp", files)
    births = [row for row in rows if row["component"] == "births"]
    assert (len(rows) - len(births), len(births)) == (2 * 2 * 91 * 26, len(kept) * 2 * 30 * 25)
    assert ({row["sex"] for row in births}, warnings) == (kept, "")
    assert value_at(rows, "value", area_code=ASHBY, sex="female", age=90, year=2047) == 2197.25


def test_snpp_with_one_sex_missing(refusal):
    files = sample("snpp")
    files.popitem()
    assert "missing the population file for females" in refusal("snpp", files)


def test_myeb2_among_other_tables_and_geographies(read, clean, saved):
    table = samples.mye_table()
    sheets = {
        "Contents": [["MYEB1"], ["MYEB2"]],
        "MYEB1 (2023 Geography)": [row[:7] for row in table],
        "MYEB2 (2023 Geography)": [["MYEB2: components of change"], *table],
        "MYEB2 (2021 Geography)": [["MYEB2: components of change"], *table[:183]],
        "MYEB3": [row[:3] for row in table],
    }
    assert read("mye", {MYEB: sheets}) == (clean("mye"), "")
    folder = saved({MYEB: sheets})
    areas = {year: len(read_mye(folder, year)["area_code"].unique()) for year in range(2020, 2025)}
    assert areas == {2020: 1, 2021: 1, 2022: 1, 2023: 2, 2024: 2}


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_myeb2_with_four_decimals(read, clean, suffix):
    def fractional(rows):
        return [rows[0], *([*r[:5], *(round(v / 7, 4) for v in r[5:])] for r in rows[1:])]

    rows, _ = read("mye", edited("mye", fractional, suffix))
    for name in ("population", "births", "deaths", "international_in", "unattrib"):
        expected = [row[name] and round(row[name] / 7, 4) for row in clean("mye")]
        assert [row[name] for row in rows] == expected


def test_myeb2_adjustments_are_zero_if_absent_and_deaths_may_be_negative(read):
    rows, _ = read("mye", edited("mye", with_cell(2, "deaths_2012", -1)))
    key = {"area_code": ASHBY, "sex": "male", "age": 0}
    assert value_at(rows, "deaths", year=2012, **key) == -1
    assert value_at(rows, "special_change", year=2012, **key) == 0
    assert value_at(rows, "special_change", year=2011, **key) is None


def test_a_second_spelling_does_not_split_an_area(read, clean):
    files = edited("mye", with_cell(9, "laname23", "City of Ashby"))
    assert read("mye", files) == (clean("mye"), "")


def test_an_area_with_no_name_goes_by_its_code(read):
    rows, _ = read("mye", edited("mye", with_column("laname23", lambda _: None)))
    assert rows[0]["area_name"] == rows[0]["area_code"]


def test_abpe_workbook_with_headers_on_rows_6_and_7(read, clean):
    sheets = samples.abpe_workbook()
    assert sheets["1"][6][0] == sheets["3"][5][0] == "LAD code 2021"
    assert read("abpe", {ABPE: sheets}) == (clean("abpe"), "")


@pytest.mark.parametrize(
    "move", [lambda row: row[:5] + row[6:], lambda row: [*row[:5], *row[4:5], *row[5:]]]
)
def test_abpe_workbook_with_a_column_out_of_place(refusal, move):
    sheets = in_sheet("4", lambda rows: list(map(move, rows)))(samples.abpe_workbook())
    assert "sheet '4': a column is missing or added" in refusal("abpe", {ABPE: sheets})


def test_abpe_workbook_without_a_sheet(refusal):
    sheets = samples.abpe_workbook()
    del sheets["3"]
    assert "missing sheet '3', deaths" in refusal("abpe", {ABPE: sheets})


def test_national_life_tables_with_a_row_below_the_sexes(read):
    sheets = samples.national_life_tables()
    sheets["2017-2019"].insert(2, [])
    rows, _ = read("mortality", {"cohort/nationallifetables.xlsx": sheets})
    assert value_at(rows, "qx", sex="female", age=4, year=2018) == 0.025
    assert value_at(rows, "qx", sex="male", age=4, year=2017) == 0.02


def test_a_life_table_whose_name_and_title_differ(refusal):
    [sheets] = sample("life_tables").values()
    message = refusal("life_tables", {"life_tables/engppp19ex.xlsx": sheets})
    assert "the title says 2018-based, but the file's name says 2019" in message


def test_a_gap_in_a_health_series_is_null_and_no_warning(read):
    rows, warnings = read("health_series", edited("health_series", with_cell(2, "m", None)))
    assert value_at(rows, "years", measure="le", sex="male", start_year=2015) is None
    assert warnings == ""


@pytest.mark.parametrize("area", [None, "NULL"])
def test_activity_of_unknown_residence(read, area):
    rows, _ = read("activity", edited("activity", with_cell(2, "area_code", area)))
    assert value_at(rows, "activity", area_code="UNKNOWN") == 990.5


def test_activity_with_a_row_for_each_admission_is_not_taken_for_duplicates(read, refusal):
    def admissions(*ids):
        rows = [[spell, "RAA", ASHBY, 1] for spell in ids]
        return {"catchments/a.csv": [["spell", "provider_code", "area_code", "activity"], *rows]}

    assert "row 3, column 'spell': 'b' sets this row apart" in refusal(
        "activity", admissions(*"ab")
    )
    rows, warnings = read("activity", admissions(*"aa"))
    assert len(rows) == 1
    assert "exact duplicate" in warnings


def test_a_misspelt_restriction_of_confidence_is_reported(read):
    _, warnings = read("confidence", edited("confidence", with_cell(1, "sex", "kind")))
    assert "column 'kind' is ignored" in warnings


def test_patients_by_sex_alone_are_summed(read, clean):
    files = edited("patients", lambda rows: [row for row in rows if "persons" not in row])
    assert read("patients", files) == (clean("patients"), "")


@pytest.mark.parametrize("reader", ["births", "patients"])
@pytest.mark.parametrize("order", [(0, 2), (2, 0)], ids=["by area", "by date"])
def test_a_district_that_stops_early_is_refused_only_where_a_cut_would_explain_it(
    read, clean, refusal, reader, order
):
    def stopping_early(area):
        def edit(rows):
            kept = [row for row in rows[1:] if (row[0], row[2]) != (area, samples.MONTHS[-1])]
            return [rows[0], *sorted(kept, key=lambda row: [row[at] for at in order])]

        return edited(reader, edit)

    first, last = samples.AREAS
    rows, _ = read(reader, stopping_early(first))
    assert len(rows) == len(clean(reader)) - 1
    assert f"stops earlier for {last}" in refusal(reader, stopping_early(last))


def test_patients_need_an_age(refusal):
    assert "missing column: age" in refusal("patients", edited("patients", without_column("age")))


def test_births_with_a_column_for_each_date(read, clean, refusal):
    def wide(pattern):
        header = ["gss_code", *(date.strftime(pattern) for date in samples.MONTHS)]
        rows = [[ASHBY, 1500, 1511, 1522, 1533], ["E07000902", 1544, 1555, 1566, 1577]]
        return {"births/births_lad.csv": [header, *rows]}

    assert read("births", wide("%d/%m/%Y")) == (clean("births"), "")
    assert "column '07/01/2020': the heading reads as" in refusal("births", wide("%m/%d/%Y"))
