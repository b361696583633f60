"""Files that people type: columns under their usual names, and none ignored unseen."""

from datetime import date

import pytest
from readers.editing import edited, with_cell, with_column
from readers.saving import read_alone

from ukdemog.readers import InputFolder

AREAS = "geography/my_areas.csv"


def headed(old, new):
    return with_cell(1, old, new)


@pytest.mark.parametrize(
    ("reader", "old", "new"),
    [
        ("my_areas", "share", "shares"),
        ("my_areas", "share", "Weight"),
        ("my_areas", "area_name", "Name"),
        ("my_areas", "district_code", "LAD code"),
        ("activity_counts", "provider_code", "trust_code"),
        ("activity_counts", "provider_code", "Org Code"),
        ("activity_rates", "sex", "Gender"),
        ("scenarios", "from_year", "Start year"),
        ("successors", "new_code", "Successor"),
    ],
)
def test_a_usual_name_is_read_as_ours(read, clean, reader, old, new):
    assert read(reader, edited(reader, headed(old, new))) == (clean(reader), "")


@pytest.mark.parametrize(
    "reader",
    [
        *("my_areas", "activity_counts", "activity_rates", "scenarios", "successors"),
        *("confidence", "survey_counts", "ethnic_groups", "entrant_caps"),
    ],
)
def test_a_column_that_is_not_used_is_warned_of(read, clean, reader):
    files = edited(reader, lambda rows: [[*rows[0], "shaer"], *([*row, 1] for row in rows[1:])])
    rows, warnings = read(reader, files)
    assert rows == clean(reader)
    assert "column 'shaer' is ignored" in warnings


def test_shares_may_be_per_cent(read, clean, refusal):
    def shares(header, change):
        return edited(
            "my_areas", lambda rows: headed("share", header)(with_column("share", change)(rows))
        )

    expected = clean("my_areas")
    assert read("my_areas", shares("pct", lambda share: 100 * share)) == (expected, "")
    assert read("my_areas", shares("share", lambda share: f"{share:.0%}")) == (expected, "")
    rows, warnings = read("my_areas", shares("pct", float))
    assert rows == expected
    assert "0.5 is taken as a half" in warnings
    assert "is above 1" in refusal("my_areas", shares("share", lambda share: 100 * share))


@pytest.mark.parametrize("header", ["district_code", "member_code", "LSOA21CD", "Ward code"])
def test_members_may_be_small_areas(read, header):
    codes = ["E01000001", "E05000001", "E06000901", "W02000001"]
    rows, warnings = read("my_areas", {AREAS: [["area_code", header], *(["A", c] for c in codes)]})
    assert ([row["area_code"] for row in rows], warnings) == (codes, "")


def test_a_small_area_beside_its_district_is_the_member(read):
    header = ["area_code", "district_code", "lsoa_code"]
    files = {AREAS: [header, ["A", "E06000901", "E01000001"], ["A", "E06000902", ""]]}
    assert [row["area_code"] for row in read("my_areas", files)[0]] == ["E01000001", "E06000902"]


def test_nhs_englands_successors_are_told_from_a_users(read, clean):
    rows, warnings = read("successors", {"catchments/succ.csv": '"001","016","","19960401","0"\n'})
    expected = {"old_code": "001", "new_code": "016", "merged_on": date(1996, 4, 1)}
    assert (rows, warnings) == ([expected | {"is_users": False, "share": None}], "")
    assert all(row["is_users"] for row in clean("successors"))


def test_a_damaged_first_merger_is_not_taken_for_a_title(read):
    text = "Successors\nRBB,RAA,R,n/a,\nRCC,RAA,R,20181023,\n"
    rows, warnings = read("successors", {"catchments/succ.csv": text})
    assert [row["old_code"] for row in rows] == ["RCC"]
    assert "succ.csv: row 2 is left out" in warnings


def test_the_real_successors(shared_data):
    folder = InputFolder(shared_data / "planning")
    rows = read_alone(folder, "successors").to_pylist()
    assert {row["is_users"] for row in rows} == {False}
    assert [row["new_code"] for row in rows if row["old_code"] == "RAP"] == ["RAL"]


def counts(*rows):
    header = ["activity_type", "year", "provider_code", "sex", "age", "count"]
    return {"health/activity_counts.csv": [header, *([kind, 2023, *row, 9] for kind, *row in rows)]}


def test_a_blank_sex_is_both(read, refusal):
    england = [("a", "", sex, "0+") for sex in ("F", "M")]
    rows, warnings = read("activity_counts", counts(*england, ("a", "RAA", "", "0+")))
    sexes = {(row["provider_code"], row["sex"]) for row in rows}
    assert (sexes, warnings) == ({(None, "female"), (None, "male"), ("RAA", None)}, "")
    message = refusal("activity_counts", counts(*england, ("a", "", "", "0+")))
    assert "row 4" in message
    assert "female, male or unknown" in message


def test_a_bad_sex_is_listed_from_the_top_of_the_file(refusal):
    message = refusal("activity_counts", counts(*((kind, "", "W", "0+") for kind in "zab")))
    assert "row 2, column 'sex': 'W' is not a sex: use female" in message
    assert "Also rows 3, 4" in message


def test_each_provider_has_its_own_bands(read, refusal):
    bands = [("RAA", "0-64"), ("RAA", "65+"), ("RBB", "0-74"), ("RBB", "75+")]
    rows, _ = read("activity_counts", counts(*(("a", code, "", age) for code, age in bands)))
    assert [row["age_from"] for row in rows] == [0, 65, 0, 75]
    assert "overlaps" in refusal("activity_counts", counts(*(("a", "R", "", b) for _, b in bands)))
