"""Pupils on roll, in their three layouts."""

import shutil
from itertools import product

import pytest

from ukdemog.errors import InputError
from ukdemog.readers import READERS, InputFolder

HEADER = "area_code,year,year_group,pupils\n"


def read(root, **files):
    (root / "schools").mkdir(exist_ok=True, parents=True)
    for name, text in files.items():
        (root / "schools" / f"{name}.csv").write_text(text)
    rows = READERS["rolls"].read(InputFolder(root)).to_pylist()
    return {(r["area_code"], r["year"], r["year_group"]): r["pupils"] for r in rows}


def test_years_and_year_groups_as_people_write_them(tmp_path):
    rows = "p1,2022/23,R,1\nP1,202223,Year 07,2\nP1,2022-23,Y11,3\nP1,2022,Year 12,4\n"
    rows += "P1,2022,Nursery 2,5\nP1,2022,Total,15\nP1,2022,1,\n"
    assert read(tmp_path, own=HEADER + rows) == {
        ("P1", 2022, 0): 1,
        ("P1", 2022, 7): 2,
        ("P1", 2022, 11): 3,
    }


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("P1,2022,Years 1-2,5", "row 2.*is not a year group"),
        ("P1,2022,R,5\nP1,2022,reception,6", "Conflicting duplicate rows"),
        ("P1,2022,Year 12,5", "has no pupils from reception"),
        ("P1,2022,R,-5", "row 2"),
    ],
)
def test_a_bad_roll_is_refused(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, own=f"{HEADER}{rows}\n")


def test_the_file_that_runs_latest_wins(tmp_path):
    old, new = "A,2020,R,1\nA,2021,R,2\n", "A,2021,R,3\nA,2022,R,4\n"
    assert [*read(tmp_path, a=HEADER + old, b=HEADER + new).values()] == [1, 3, 4]


def test_pupils_by_age_count_once_and_a_hidden_part_is_no_zero(tmp_path):
    ages = ",".join(f"aged_{age}_pupil_count" for age in range(20))
    lines = [
        "time_period,geographic_level,new_la_code,phase_type_grouping,sex_of_school_description,"
        f"sex,{ages}"
    ]
    for level, phase, school, sex in product(
        ("Local authority", "Parliamentary constituency"),
        ("State-funded primary", "State-funded secondary", "Independent school", "Total"),
        ("Mixed", "Girls"),
        ("Total", "Female"),
    ):
        counts = [*map(str, range(15)), "c" if school == "Girls" else "1", *"0000"]
        lines.append(",".join(["202425", level, "E06000001", phase, school, sex, *counts]))
    assert read(tmp_path, by_age="\n".join(lines) + "\n") == {
        ("E06000001", 2024, group): 4 * (group + 4) for group in range(11)
    }


def test_the_two_real_files_agree_on_reception(shared_data, tmp_path):
    found = []
    for name in ("planning", "reported"):
        shutil.copytree(shared_data / name / "schools", tmp_path / name / "schools")
        found.append(read(tmp_path / name))
    long, by_meals = found
    assert long["E08000027", 2021, 0] == by_meals["E08000027", 2021, 0] == 3683
    both = [key for key in long.keys() & by_meals.keys() if key[2] == 0]
    assert len(both) > 1000
    assert max(abs(long[key] / by_meals[key] - 1) for key in both) <= 0.005
