"""Publishers' own files, compared with the same files as other libraries read them."""

import csv
import datetime as dt

import pytest
from python_calamine import CalamineWorkbook
from readers.editing import value_at
from readers.saving import read_alone

from ukdemog import readers
from ukdemog.errors import InputError
from ukdemog.readers import births, snpp
from ukdemog.readers.inventory import take_inventory

SEX_CODES = {1: "male", 2: "female"}


@pytest.fixture
def editions(shared_data):
    return readers.InputFolder(shared_data / "other_editions")


def records(file):
    with file.location.open(encoding="utf-8-sig") as text:
        return list(csv.DictReader(text))


def sheets_of(folder, subfolder):
    [file] = folder.files(subfolder)
    workbook = CalamineWorkbook.from_path(file.location)
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}


def keyed(table, *names):
    """The last of these columns, keyed by the rest."""
    found = {row[:-1]: row[-1] for row in zip(*(table[n].to_pylist() for n in names), strict=True)}
    assert len(found) == len(table)
    return found


def by_area_and_date(frame):
    keys = zip(frame["area_code"], frame["date"].dt.date, strict=True)
    return dict(zip(keys, frame["value"], strict=True))


def test_the_real_folder_is_read_whole_and_without_warnings(shared_data):
    folder = readers.InputFolder(shared_data / "real")
    take_inventory(folder)
    lengths = {name: len(readers.read(folder, name)) for name in readers.READERS}
    assert [note for note in folder.notes if note.level == "warning"] == []
    expected = {"snpp": 3 * 296 * 2 * 91 * 26, "mye": 2 * 91 * 14, "respondents": 22_428}
    expected |= {"survey_counts": 11_050 + 2_040, "births": 309 * 15, "patients": 309 * 88}
    assert expected.items() <= lengths.items()


def test_2020_based_npp(npp_2020):
    found = keyed(read_alone(npp_2020, "npp"), "measure", "sex", "age", "year", "value")
    measures = {"Population": "population", "Births": "births", "Total_migration": "net_migration"}
    measures |= {"Fertility_assumptions": "fertility", "Mortality_assumptions": "mortality"}
    sheets, expected = sheets_of(npp_2020, "npp"), {}
    for name, measure in measures.items():
        header, *rows = sheets[name]
        for row in rows:
            cells = dict(zip(header, row, strict=True))
            sex, label = SEX_CODES[cells.pop("Sex")], str(cells.pop("Age"))
            age = -1 if label == "Birth" else int(float(label.split()[0].rstrip("+")))
            if cells.pop("Flow", "Net") == "Net":
                expected |= {(measure, sex, age, int(y[-4:])): v for y, v in cells.items()}
    assert found == expected
    assert found["population", "male", 0, 2020] == 308_815
    assert found["births", "female", 46, 2021] == 1_344


@pytest.mark.parametrize("share_kept", [0.001, 0.3, 0.9])
def test_a_truncated_xls(npp_2020, refusal, share_kept):
    [file] = npp_2020.files("npp")
    data = file.read()
    message = refusal("npp", {file.path: data[: int(len(data) * share_kept)]})
    assert message.startswith(f"{file.path}: the workbook is truncated")


def test_2014_based_snpp_of_persons(editions, refusal):
    [file] = editions.files("snpp")
    frame = snpp.read_snpp_file(editions, file)
    years = list(map(str, range(2014, 2040)))
    rows = [row for row in records(file) if row["AGE_GROUP"] != "All ages"]
    assert list(frame["age"]) == list(range(91))
    assert frame[years].to_numpy().tolist() == [[float(row[y]) for y in years] for row in rows]
    assert frame["2015"].iloc[0] == 6511.671
    alone = {"snpp/principal_proj/persons.csv": file.read()}
    assert "missing the population file for females and males" in refusal("snpp", alone)


def test_londons_components(editions):
    rows = read_alone(editions, "mye").to_pylist()
    _, header, *cells = sheets_of(editions, "mye")["MYEB2"]
    found = {(row["sex"][0].upper(), row["age"], row["year"]): row for row in rows}
    assert len(rows) == 2 * len(cells) == 364
    for _, _, _, sex, age, *values in cells:
        names = [name.rsplit("_", 1) for name in header[5:]]
        assert [found[sex, age, int(year)][name] for name, year in names] == values
    assert value_at(rows, "unattrib", sex="male", age=90, year=2012) == -17


def test_national_life_tables(editions):
    found = keyed(read_alone(editions, "mortality"), "sex", "age", "year", "qx")
    sheets = sheets_of(editions, "cohort")
    assert found == {
        (sex, row[0], year): row[column]
        for year in range(1981, 2019)
        for row in sheets[f"{year - 1}-{year + 1}"][7:108]
        for sex, column in (("male", 2), ("female", 8))
    }
    assert (found["male", 0, 2018], found["female", 100, 2018]) == (0.004333, 0.341819)


def test_births_by_itl2(editions):
    [file] = editions.files("births", "births")
    found = by_area_and_date(births.read_births_file(editions, file))
    assert found == {
        (row["gss_code"], dt.date.fromisoformat(row["year_ending_date"])): float(row["value"])
        for row in records(file)
    }
    assert found["TLC1", dt.date(1992, 7, 1)] == 16_191
    with pytest.raises(InputError, match="holds no English district"):
        read_alone(editions, "births")


def test_wide_patient_counts(editions):
    [file] = editions.files("births", "gp")
    found = by_area_and_date(births.read_patients_file(editions, file))
    assert found == {
        (row["gss_code"], dt.date.fromisoformat(row["extract_date"])): float(row["age_0"])
        for row in records(file)
        if row["sex"] == "persons"
    }
    assert found["E92000001", dt.date(2023, 10, 1)] == 519_372.1


def test_rds_lookup(editions):
    rows = read_alone(editions, "geography").to_pylist()
    assert len({row["area_code"] for row in rows}) == len(rows) == 309
    assert sum(row["parent_name"] == "London" for row in rows) == 33
    assert value_at(rows, "area_name", area_code="E06000011") == "East Riding of Yorkshire"
    assert value_at(rows, "parent_code", area_code="E06000011") == "E12000003"
