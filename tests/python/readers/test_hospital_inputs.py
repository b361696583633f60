"""NHS England's tables of beds and admissions, and users' practice scenarios."""

import pytest
from readers import samples
from readers.editing import edited, value_at, with_cell
from readers.saving import csv_text

from ukdemog import readers
from ukdemog.errors import InputError
from ukdemog.readers.inventory import take_inventory

ACUTE = {"provider_code": "RAA", "sector": "general_acute"}


def as_csv(rows):
    return csv_text([[*row, *[None] * (20 - len(row))] for row in rows])


def test_every_published_quarter_and_year_is_read_and_adds_up(shared_data):
    folder = readers.InputFolder(shared_data / "planning")
    beds = readers.read(folder, "beds").to_pandas()
    assert len(beds.groupby(["year", "quarter"])) == 54
    sums = beds.groupby([beds.provider_code.isna(), "year", "quarter", "sector"])
    sums = sums[["beds_open", "beds_occupied"]].sum()
    assert sums.loc[False].to_numpy() == pytest.approx(sums.loc[True].to_numpy(), abs=0.01)
    newcastle = beds.query("provider_code == 'RTD' and year == 2024 and sector == 'general_acute'")
    assert round(newcastle["beds_open"].mean(), 1) == 1456.6
    assert round(newcastle["beds_occupied"].mean()) == 1254

    totals = readers.read(folder, "admissions").to_pandas().query("age_from.isna()")
    totals = totals.set_index(["provider_code", "year", "measure"])["value"]
    assert sorted(totals["RTD"].index.unique("year")) == [2015, 2016, 2017, 2018, 2019]
    assert totals["RTD", 2019, "admissions"] == 235_305
    assert totals["RXK", 2019, "episodes"] == 131_570 + 8_795
    [warning] = [note.message for note in folder.notes if note.level == "warning"]
    assert "hidden as *" in warning


@pytest.mark.parametrize("reader", ["beds", "admissions"])
def test_the_sheet_may_be_saved_as_csv(read, clean, reader):
    sheet = getattr(samples, f"{reader}_sheet")()
    assert read(reader, {"hospitals/saved.csv": as_csv(sheet)}) == (clean(reader), "")


@pytest.mark.parametrize("name", ["a", "z"])
def test_a_revised_quarter_wins_under_any_name(read, name):
    revised = samples.beds_sheet(revised="19th November 2020", scale=2)
    rows, _ = read("beds", samples.beds() | {f"hospitals/{name}.xlsx": revised})
    assert value_at(rows, "beds_open", **ACUTE) == 1001


def test_rival_editions_are_refused(refusal):
    rival = {"hospitals/z.xlsx": samples.beds_sheet(scale=2)}
    assert "q1.xlsx, hospitals/z.xlsx: these differ" in refusal("beds", samples.beds() | rival)
    sheet = samples.admissions_sheet()
    sheet[6][3] += 5
    message = refusal("admissions", samples.admissions() | {"hospitals/z.xlsx": sheet})
    assert "more than one edition of admissions in 2019-20" in message


def test_reordered_admissions_are_refused(refusal):
    title, *rows = samples.admissions_sheet()
    files = {"hospitals/hosp-epis-stat-admi-prov.xlsx": [title, *(row[::-1] for row in rows)]}
    assert "code and name must come before its figures" in refusal("admissions", files)


def test_day_beds_are_not_taken_for_overnight_ones(read, clean):
    sheet = samples.beds_sheet("March")
    sheet[0][2] = "Average daily number of beds open day only by sector"
    rows, warnings = read("beds", samples.beds() | {"hospitals/day.xlsx": sheet})
    assert rows == clean("beds")
    assert "day.xlsx: ignored" in warnings


def test_trusts_that_do_not_sum_to_england_are_warned_of(read):
    _, warnings = read("beds", {"hospitals/q.xlsx": samples.beds_sheet()[:-1]})
    assert "general acute beds open sum to 500, and England's are 800" in warnings
    _, warnings = read("admissions", {"hospitals/y.xlsx": samples.admissions_sheet()[:6]})
    assert "episodes sum to 6,000, and the total is 9,000" in warnings


def test_a_missing_figure_is_null_and_a_hidden_one_is_the_var(read):
    sheet = samples.beds_sheet()
    sheet[7][10] = None
    rows, _ = read("beds", {"hospitals/q.xlsx": sheet})
    assert value_at(rows, "beds_occupied", **ACUTE) is None

    sheet = samples.admissions_sheet()
    sheet[4][8], sheet[4][9] = "*", None
    rows, warnings = read("admissions", {"hospitals/y.xlsx": sheet})
    assert value_at(rows, "value", provider_code="RAA", measure="day_cases") == 1004
    assert value_at(rows, "value", provider_code="RAA", measure="bed_days") is None
    assert "1 cell(s) are hidden as *" in warnings


def test_a_trusts_sites_are_summed_under_its_own_name_and_regions_left_out(clean):
    names = {row["provider_code"]: row["provider_name"] for row in clean("admissions")}
    assert names == {None: "England", "RAA": "Ashby NHS Trust", "RBB": "Wyvern NHS Trust"}
    assert (
        value_at(clean("admissions"), "value", provider_code="RAA", age_from=1, age_to=64) == 3200
    )


def test_the_layout_of_2024_has_a_margin_units_and_no_bed_days(read, clean):
    _, header, *body = ([None, *row[:9], *row[10:]] for row in samples.admissions_sheet())
    header[3:] = [f"{name} \n({'FAE' if name == 'Emergency' else 'FCE'})" for name in header[3:]]
    header[4] = "Finished Admission Episodes"
    sheets = {"Contents": [["Notes"]], "Hospital Providers": [*[[]] * 14, header, [], *body]}
    rows, warnings = read(
        "admissions", {"hospitals/hosp-epis-stat-admi-hosp-prov-2024-25-tab.xlsx": sheets}
    )
    expected = [row | {"year": 2024} for row in clean("admissions") if row["measure"] != "bed_days"]
    assert (rows, warnings) == (expected, "")


@pytest.mark.parametrize(
    ("reader", "row", "column", "value", "cause"),
    [
        ("beds", 5, 4, "Elsewhere", "row for England is missing"),
        ("beds", 7, 6, -1, "row 8, column 'General & Acute': '-1' is negative"),
        ("beds", 7, 2, "March", "row 8, column 'Period End': 'March' is not England's quarter"),
        ("beds", 3, 9, None, "missing column: general_acute under 'Occupied'"),
        ("admissions", 0, 0, "Admitted patients", "neither its title nor its name has a year"),
        ("admissions", 1, 6, "Age 5-64", "the age columns skip or repeat age 1"),
        ("admissions", 6, 3, "many", "row 7, column 'Admissions': 'many' is not a number"),
        ("admissions", 6, 0, None, "row 7, .* needs a provider's code"),
    ],
)
def test_a_damaged_table_is_refused(read, reader, row, column, value, cause):
    sheet = getattr(samples, f"{reader}_sheet")()
    sheet[row][column] = value
    with pytest.raises(InputError, match=f"hospitals/bad.xlsx.*({cause})"):
        read(reader, {"hospitals/bad.xlsx": sheet})


@pytest.mark.parametrize("text", ["-0.01", "\N{MINUS SIGN}1 %", "-1,0%", "-1.00%"])
def test_a_change_is_a_fraction_or_a_percentage(read, clean, text):
    files = edited("practice", with_cell(2, "yearly_change", text))
    assert read("practice", files) == (clean("practice"), "")


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        ("yearly_change", "-1", "could be a percentage or a fraction"),
        ("yearly_change", "0.5", "could be a percentage or a fraction"),
        ("yearly_change", "-100%", "is not a change of up to 50% a year"),
        ("yearly_change", None, "is a missing value"),
        ("scenario", "Past trend", "is built in"),
        ("to_year", 2025, "is before the row's from_year"),
        ("from_year", "n/a", "is a missing value"),
    ],
)
def test_a_bad_rule_is_refused_with_its_row(refusal, column, value, cause):
    message = refusal("practice", edited("practice", with_cell(3, column, value)))
    assert f"practice.csv, row 3, column '{column}'" in message
    assert cause in message


def rule(heading, change, suffix=".csv"):
    rows = [["scenario", "measure", heading], ["shorter", "bed_days", change]]
    return {f"hospitals/practice{suffix}": rows}


@pytest.mark.parametrize("heading", ["yearly_change (%)", "% change a year", "yearly_change_pct"])
@pytest.mark.parametrize(("cell", "change"), [(-0.1, -0.001), (-2, -0.02), ("-0.1%", -0.001)])
def test_a_heading_may_say_per_cent(read, heading, cell, change):
    [row], warnings = read("practice", rule(heading, cell))
    assert (row["yearly_change"], warnings) == (pytest.approx(change), "")


def test_a_number_that_could_be_a_fraction_under_per_cent(read, refusal):
    assert (
        "-0.01 is -0.01% a year, not -1%" in read("practice", rule("yearly_change (%)", -0.01))[1]
    )
    assert "could be a percentage or" in refusal(
        "practice", rule("yearly_change (%)", -0.01, ".xlsx")
    )


def test_the_provider_level_analysis_is_passed_over(shared_data, saved, read, clean):
    [path] = shared_data.glob("reported/hospitals/*")
    files = samples.admissions() | {f"hospitals/{path.name}": path.read_bytes()}
    assert read("admissions", files)[0] == clean("admissions")
    take_inventory(folder := saved(files))
    [warning] = [note.message for note in folder.notes if note.level == "warning"]
    assert f"{path.name}: ignored, as it is the provider-level analysis" in warning
