"""The values that each reader gives for its sample, which the other tests then compare with."""

import datetime as dt

import pytest
from readers.editing import sample, value_at
from readers.samples import people

from ukdemog import readers

ASHBY = "E06000901"
JULY = dt.date(2020, 7, 1)
EXPECTED = {
    "geography": (3, "parent_name", {"area_code": "E08000903"}, "Wessex"),
    "npp": (1702, "value", {"measure": "mortality", "sex": "male", "age": -1, "year": 2019}, 304.5),
    "snpp": (1092, "value", {"area_code": ASHBY, "sex": "male", "age": 90, "year": 2019}, 869.25),
    "estimates": (
        728,
        "population",
        {"area_code": ASHBY, "age": 90, "sex": "male", "year": 2022},
        2872.25,
    ),
    "life_expectancy": (144, "ex", {"sex": "female", "age": 65, "year": 2021}, 23.5),
    "lsoas": (4, "icb_code", {"lsoa_code": "E01900002", "area_code": ASHBY}, "E54900001"),
    "lsoa_populations": (4, "population", {"lsoa_code": "E01900002"}, 1502.5),
    "icbs": (2, "icb_nhs_code", {"icb_code": "E54900001", "edition": 2024}, "01Q"),
    "my_areas": (2, "place_name", {"place_code": "007", "share": 0.25}, "Bob's <patch>"),
    "outlines": (2, "polygons", {"area_code": ASHBY}, "[[[[0,50],[1.2346,50],[1,51],[0,50]]]]"),
    "providers": (
        2,
        "provider_name",
        {"closed_on": None},
        "St Guy's and the Isle-of-Elm NHS Trust",
    ),
    "successors": (2, "new_code", {"old_code": "RCC"}, "RBB"),
    "activity": (32, "age_to", {"activity": 997.5, "provider_code": "RAA", "age_from": 5}, 9),
    "life_tables": (606, "ex", {"base_year": 2018, "sex": "male", "age": 4, "year": 2018}, 77),
    "health_series": (16, "years", {"measure": "dfle", "sex": "male", "start_year": 2016}, 9.75),
    "activity_rates": (344, "rate", {"activity_type": "A&E", "sex": "male", "age": 7}, 0.625),
    "activity_counts": (16, "age_to", {"count": 1002.5, "provider_code": "RAA", "year": 2023}, 999),
    "metalog": (4, "a1", {"sex": "male", "year": 2023, "a2": 0.25, "a9": 0}, 0.5),
    "mye": (728, "internal_net", {"area_code": ASHBY, "population": 4005.25, "age": 0}, 100.5),
    "abpe": (1824, "value", {"area_code": ASHBY, "component": "births", "sex": "male"}, 666.71),
    "confidence": (3, "confidence", {"sex": None, "age_from": None, "year": None}, 0.5),
    "base_population": (182, "population", {"sex": "male", "age": 90, "named_year": 1991}, 850.25),
    "mortality": (606, "qx", {"sex": "female", "age": 2, "year": 2016}, 0.025),
    "crude_rates": (6, "value", {"measure": "migration", "year": 1991}, -0.0005),
    "scenarios": (3, "mortality_scale", {"scenario": "long_lives", "from_year": 2030}, 0.85),
    "local_scenarios": (3, "fertility_scale", {"extra_migrants": -200, "to_year": None}, 1),
    "components": (8, "people", {"area_code": ASHBY, "year": 2022, "component": "deaths"}, 1200),
    "respondents": (12, "weight", {"person_id": 102, "ethnicity": "Black Caribbean"}, 996.5),
    "survey_counts": (316, "people", {"ethnicity": "BLC", "sex": "male", "age": 17}, 167.5),
    "ethnic_groups": (3, "survey_group", {"count_group": "Any other ethnic group"}, "White"),
    "entrant_caps": (2, "maximum", {"column_name": "income"}, 2500.5),
    "births": (8, "value", {"area_code": ASHBY, "date": JULY}, 1511),
    "patients": (8, "value", {"area_code": ASHBY, "date": JULY}, 1414.5),
    "beds": (6, "beds_occupied", {"provider_code": None, "sector": "general_acute"}, 730.25),
    "admissions": (24, "value", {"provider_code": "RAA", "measure": "admissions"}, 5000),
    "rolls": (8, "pupils", {"area_code": "E06000901", "year": 2022, "year_group": 7}, 1204),
    "practice": (3, "yearly_change", {"measure": "beds_occupied", "to_year": 2035}, -0.01),
    "msoas": (4, "area_code", {"msoa_name": "Ashby 002", "edition": 2023}, ASHBY),
    "households": (12, "households", {"area_code": ASHBY, "year": 2043, "age_from": 16}, 1001.5),
    "dwellings": (6, "dwellings", {"area_code": ASHBY, "year": 2022}, 40300.5),
    "planned_homes": (3, "homes", {"year": 2030, "to_year": 2030, "is_extra": True}, -40),
    "small_areas": (
        4,
        "people",
        {"area_code": "E01900001", "year": 2021},
        [people(sex, age) + n for sex, n in (("female", 5), ("male", 4)) for age in range(91)],
    ),
}


@pytest.mark.parametrize("reader", readers.READERS)
def test_the_sample_is_read_without_warnings(read, reader):
    length, column, key, value = EXPECTED[reader]
    rows, warnings = read(reader, sample(reader))
    assert (len(rows), value_at(rows, column, **key), warnings) == (length, value, "")


@pytest.mark.parametrize("reader", readers.READERS)
def test_an_absent_input_gives_an_empty_table(tmp_path, clean, reader):
    table = readers.read(readers.InputFolder(tmp_path), reader)
    assert len(table) == 0
    assert set(table.column_names) - {"place", "row", "source"} <= set(clean(reader)[0])
