"""Users' rules of practice and counts: totals, stays, and years that cannot be."""

import pytest

from ukdemog.errors import InputError
from ukdemog.readers import READERS, InputFolder


def read(tmp_path, text, name="practice", path="hospitals/practice.csv"):
    (tmp_path / path).parent.mkdir()
    (tmp_path / path).write_text(text)
    folder = InputFolder(tmp_path)
    rows = READERS[name].read(folder).to_pylist()
    return rows, [note.message for note in folder.notes if note.level == "warning"]


def test_a_rule_is_yearly_or_a_total(tmp_path):
    rules, warnings = read(
        tmp_path,
        "scenario,measure,yearly_change,change,relative_stay\n"
        "a,Length of stay,-1%,,\na,Emergency admissions,,-0.3,50%\n",
    )
    assert [
        [rule[k] for k in ("measure", "yearly_change", "change", "relative_stay")] for rule in rules
    ] == [
        ["length_of_stay", -0.01, None, None],
        ["emergency_admissions", None, -0.3, 0.5],
    ]
    assert warnings == []


def test_a_total_that_looks_yearly_is_warned_of(tmp_path):
    _, [warning] = read(tmp_path, "scenario,measure,change\na,bed_days,-1%\n")
    assert "If it is for each year, head the column yearly_change" in warning


@pytest.mark.parametrize(
    ("columns", "row", "message"),
    [
        ("from_year", "bed_days,2030", "missing column: yearly_change, or change"),
        ("yearly_change,change", "bed_days,-1%,-10%", "keep one of the two"),
        ("yearly_change,change", "bed_days,,", "is a missing value"),
        ("change", "bed_days,-10", "could be a percentage or a fraction"),
        ("change", "bed_days,-100%", "is not a change of -99%"),
        ("change,relative_stay", "bed_days,-10%,0.5", "applies only to emergency"),
        ("change,relative_stay", "emergency,-10%,50", "is not a share of the mean stay"),
        ("change,relative_stay", "emergency,-60%,2", "more beds than there are"),
    ],
)
def test_an_unclear_rule_is_refused(tmp_path, columns, row, message):
    with pytest.raises(InputError, match=f"practice.csv.*{message}"):
        read(tmp_path, f"scenario,measure,{columns}\na,{row}\n")


def test_counts_for_a_year_to_come_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"activity_counts.csv.*2092/93.* has not begun"):
        read(
            tmp_path,
            "activity_type,provider_code,year,age,count\nbed_days,RTD,2092/93,0+,5\n",
            "activity_counts",
            "health/activity_counts.csv",
        )
