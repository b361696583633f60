"""NHS England's series of beds, alone and beside the quarters' own workbooks."""

import pytest

from support.publisher import bed_series, quarter_of_beds

OPEN, OCCUPIED = (f"hospitals/KH03-{b}-Overnight-only.csv" for b in ("Available", "Occupied"))
SERIES = {OPEN: bed_series(), OCCUPIED: bed_series(0.9)}


def acute(rows, code):
    return {
        (row["year"], row["quarter"]): (row["beds_open"], row["beds_occupied"])
        for row in rows
        if (row["provider_code"], row["sector"]) == (code, "general_acute")
    }


def test_each_date_ends_a_quarter_and_england_is_the_sum(read):
    rows, warnings = read("beds", SERIES)
    quarters = [(2023, 3), (2023, 4), (2024, 1)]
    assert acute(rows, "RAA") == dict.fromkeys(quarters, (1200, 1080))
    assert acute(rows, None) == dict.fromkeys(quarters, (1500, 1350))
    assert {row["sector"] for row in rows} == {"general_acute", "maternity"}
    assert warnings == ""


@pytest.mark.parametrize(
    "name",
    ["Beds-Open-Overnight-Q1-2024-25", "NHS-organisations-in-England-Quarter-1-2024-25-Overnight"],
)
def test_a_quarters_own_workbook_wins(read, name):
    rows, _ = read("beds", SERIES | {f"hospitals/{name}.xlsx": quarter_of_beds("Q1-2024-25")})
    assert acute(rows, "RAA") == {
        **dict.fromkeys([(2023, 3), (2023, 4)], (1200, 1080)),
        (2024, 1): (500.5, 450.25),
    }


def test_what_one_file_lacks_is_missing_and_not_zero(read):
    rows, _ = read("beds", {OPEN: bed_series()})
    assert acute(rows, None)[2024, 1] == (1500, None)
    rows, warnings = read("beds", SERIES | {OCCUPIED: bed_series(0.9)[:-4]})
    assert acute(rows, "RBB")[2024, 1] == (300, None)
    assert acute(rows, None) == {(2023, 3): (1500, 1350), (2023, 4): (1500, 1350)} | {
        (2024, 1): (1500, None)
    }
    assert f"{OCCUPIED}: lacks trusts that {OPEN} has, in Q1 of 2024" in warnings


def test_a_row_for_england_and_the_yearly_counts_are_left_out(read):
    more = [["ENG", "General & Acute", "30/06/2024", 1500], ["RAA", "Acute", "31/03/2009", 9]]
    assert read("beds", SERIES | {OPEN: bed_series() + more}) == read("beds", SERIES)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["RCC", "Maternity", "01/06/2024", 5], "is not the last day of a quarter"),
        (["RCC", "Maternity", "06/30/2024", 5], "is not a date"),
        (["RCC.", "Maternity", "30/06/2024", 5], "is not an organisation's code"),
        (["RCC", "Maternty", "30/06/2024", 5], "is not a sector"),
        (["RCC", "Maternity", "30/06/2024", -5], "is negative"),
        (["RAA", "Maternity", "30/06/2024", 5], "Conflicting duplicate rows"),
    ],
)
def test_a_bad_row_is_refused(refusal, row, cause):
    header, *rows = bed_series()
    message = refusal("beds", SERIES | {OPEN: [header, row, *rows]})
    assert cause in message
    assert OPEN in message
