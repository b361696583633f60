"""Files that people type: columns under their usual names, and none ignored unseen."""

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
    assert (rows, warnings) == ([{"old_code": "001", "new_code": "016", "is_users": False}], "")
    assert all(row["is_users"] for row in clean("successors"))


def test_the_real_successors(shared_data):
    folder = InputFolder(shared_data / "planning")
    rows = read_alone(folder, "successors").to_pylist()
    assert {row["is_users"] for row in rows} == {False}
    assert [row["new_code"] for row in rows if row["old_code"] == "RAP"] == ["RAL"]
