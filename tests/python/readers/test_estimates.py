import shutil
from itertools import product

import duckdb
import pytest
from python_calamine import CalamineWorkbook
from readers import samples
from readers.editing import edited, sample, with_cell
from readers.saving import read_alone

from ukdemog.readers import InputFolder
from ukdemog.readers.boundary.labels import is_district
from ukdemog.readers.inventory import take_inventory

CELLS = list(product(samples.AREAS, samples.SEXES, range(91)))


def test_myeb1_reads_as_the_long_table_does(read, clean):
    rows = [
        [
            area,
            samples.SEXES.index(sex) + 1,
            age,
            *(samples.people(sex, age) + y for y in (2021, 2022)),
        ]
        for area, sex, age in CELLS
    ]
    header = ["ladcode23", "sex", "age", "population_2021", "population_2022"]
    files = {"estimates/myeb.xlsx": {"Cover": [["Hi"]], "MYEB1": [["Title"], header, *rows]}}
    assert read("estimates", files) == (clean("estimates"), "")


def test_nomis_totals_and_bands_are_left_out(read, clean):
    words = {0: "Age 0", 90: "Aged 90+"}
    rows = [
        [year, area, sex.title(), words.get(age, f"Age {age}"), samples.people(sex, age) + year]
        for (area, sex, age), year in product(CELLS, (2021, 2022))
    ]
    for sex, age in (
        ("Total", "Age 5"),
        ("Male", "All Ages"),
        ("Male", "Aged 16 to 64"),
        ("Male", "Aged 85+"),
    ):
        rows.append([2021, "E06000901", sex, age, 1])
    header = ["DATE_NAME", "GEOGRAPHY_CODE", "GENDER_NAME", "C_AGE_NAME", "OBS_VALUE"]
    assert read("estimates", {"estimates/1234.csv": [header, *rows]}) == (clean("estimates"), "")


def test_a_missing_figure_or_row_is_refused(refusal):
    assert "row 5" in refusal("estimates", edited("estimates", with_cell(5, "population", ":")))
    assert "missing" in refusal("estimates", edited("estimates", lambda rows: rows[:9] + rows[10:]))


def test_files_that_we_do_not_know_are_warned_of_and_left(saved, clean):
    stray = [["postcode", "ward"], ["SE1 7EH", "Waterloo"]]
    folder = saved(
        sample("estimates")
        | sample("geography")
        | sample("activity")
        | {f"{name}/wards.csv": stray for name in ("estimates", "geography", "catchments")}
    )
    take_inventory(folder)
    assert [
        note.message.split(": ignored")[0] for note in folder.notes if note.level == "warning"
    ] == [f"{name}/wards.csv" for name in ("geography", "estimates", "catchments")]
    for reader in ("estimates", "geography", "activity"):
        assert len(read_alone(folder, reader)) == len(clean(reader))


def test_each_real_workbook_gives_its_printed_totals(shared_data, tmp_path):
    shutil.copytree(shared_data / "recent/estimates_by_edition", tmp_path / "estimates")
    estimates = read_alone(InputFolder(tmp_path), "estimates")
    workbooks = sorted((tmp_path / "estimates").iterdir())
    assert len(workbooks) == 6
    for path in workbooks:
        workbook = CalamineWorkbook.from_path(path)
        [name] = [n for n in workbook.sheet_names if n.endswith(("Persons", "All")) and "MYE2" in n]
        rows = workbook.get_sheet_by_name(name).to_python()
        at = next(row for row in rows if "All ages" in row).index("All ages")
        printed = {row[0]: row[at] for row in rows if is_district(str(row[0]))}
        totals = (
            duckdb.from_arrow(estimates)
            .filter(f"source = 'estimates/{path.name}' and year > 2011")
            .aggregate("area_code, sum(population)")
        )
        assert len(printed) >= 361
        assert dict(totals.fetchall()) == pytest.approx(printed)


def nomis_download(*sexes, people=10):
    ages = ",".join([*(f'"Age {age}"' for age in range(90)), '"Aged 65+","Aged 90+"'])
    counts = ",".join(map(str, [91 * people, *[people] * 90, 26 * people, people]))
    return "".join(
        f'\n"Population estimates"\n"Date       :","2024"\n"Gender     :","{sex}"\n\n'
        f'"local authority","mnemonic","All Ages",{ages}\n\n'
        f'"Ashby","E06000901",{counts}\n"Column Total","",{counts}\n\n"","Figures are rounded."\n'
        for sex in sexes
    )


def test_nomis_blocks(read, refusal):
    files = {"estimates/123.csv": nomis_download("Total", "Male", "Female")}
    rows, warnings = read("estimates", files)
    assert (sum(row["population"] for row in rows), warnings) == (1820, "")
    assert {row["year"] for row in rows} == {2024}
    assert "Male and Female" in refusal("estimates", {"estimates/1.csv": nomis_download("Total")})
    assert "missing" in refusal("estimates", {"estimates/1.csv": nomis_download("Male")})


def test_nomis_codes_are_refused_with_the_columns_to_ask_for(refusal):
    rows = [["GEOGRAPHY_CODE", "GENDER", "C_AGE", "OBS_VALUE"], ["E06000901", 1, 101, 10]]
    assert "DATE_NAME, GENDER_NAME, C_AGE_NAME" in refusal("estimates", {"estimates/1.csv": rows})


def test_the_real_workbook_of_2015(shared_data):
    folder = InputFolder(shared_data / "other_editions")
    estimates = duckdb.from_arrow(read_alone(folder, "estimates"))
    england = estimates.filter("area_code like 'E%'").aggregate("year, sum(population)")
    assert england.fetchall() == [(2015, 54_786_327)]
    assert "no figures in 2015 for N09" in folder.notes[-1].message


def test_the_latest_of_a_workbooks_years_of_lsoas(read):
    sheets = {
        f"Mid-{year} LSOA 2021": [["Title"], ["LSOA 2021 Code", "Total"], ["E01000001", year]]
        for year in (2022, 2024, 2023)
    }
    rows, _ = read("lsoa_populations", {"geography/sapelsoa.xlsx": {"Cover": [["Hi"]], **sheets}})
    assert rows == [{"lsoa_code": "E01000001", "population": 2024}]


def test_scotlands_own_workbook(shared_data, read):
    path = shared_data / "reported/estimates/mid-year-pop-est-22-data.xlsx"
    rows, warnings = read("estimates", {f"estimates/{path.name}": path.read_bytes()})
    assert (len(rows), {row["year"] for row in rows}, warnings) == (32 * 2 * 91, {2022}, "")
    assert sum(row["population"] for row in rows) == 5_447_700
    oldest = [row["population"] for row in rows if (row["sex"], row["age"]) == ("female", 90)]
    assert sum(oldest) == 29_930


@pytest.mark.parametrize("top", [90, 100])
def test_ages_may_run_across_beside_a_sex_and_a_year(read, refusal, top):
    header = ["Area code", "Sex", "Year", *range(top), f"{top}+"]
    table = [header] + [
        ["S12000033", sex, year, *[people] * (top + 1)]
        for year in (2021, 2022)
        for sex, people in (("Persons", 5), ("Females", 3), ("Males", 2))
    ]
    rows, warnings = read("estimates", {"estimates/councils.csv": table})
    assert (len(rows), warnings) == (2 * 2 * 91, "")
    assert sum(row["population"] for row in rows) == 2 * 5 * (top + 1)
    assert "row(s) are missing" in refusal("estimates", {"estimates/councils.csv": table[:-1]})


def test_another_nations_subnational_projection(read, refusal, clean):
    table = [
        ["Code", "Area", "Sex", "Age", 2018, 2019],
        ["S12000033", "Aberdeen", "Males", 0, 1, 2],
    ]
    files = {"snpp/scotland/population-projections.csv": table}
    assert "only England's subnational projections are read" in refusal("snpp", files)
    rows, warnings = read("snpp", files | samples.snpp())
    assert rows == clean("snpp")
    assert "population-projections.csv: not England's" in warnings
