import csv

import click
import pytest

from ukdemog.errors import UkdemogError
from ukdemog.export import filters
from ukdemog.export.formats import xlsx


def written(out, name):
    with (out / f"{name}.csv").open() as file:
        return list(csv.DictReader(file))


def test_rows_are_picked_and_named(export, demo_warehouse, demo, out):
    options = ("--place", "bumbleford", "--variant", "updated", "--year", 2030, "--year", 2040)
    export(demo_warehouse, "district_population", *options)
    rows = written(out, "district_population")
    assert {(row["area_code"], row["area_name"]) for row in rows} == {("E06900001", "Bumbleford")}
    [(people,)] = demo.sql(
        "select sum(population) from district_population where area_code = 'E06900001' "
        "and variant = 'updated' and year in (2030, 2040)"
    ).fetchall()
    assert sum(float(row["population"]) for row in rows) == pytest.approx(people)
    export(demo_warehouse, "district_population", *options, "--no-names")
    assert list(written(out, "district_population")[0]) == demo.table("district_population").columns


def test_places_that_overlap_give_each_row_once(export, demo_warehouse, demo, out):
    [(ward, district), *_] = demo.sql(
        "select place_code, district_code from places where level = 'ward'"
    ).fetchall()
    options = ("--place", ward, "--place", district, "--variant", "updated", "--year", 2030)
    export(demo_warehouse, "small_area_population", *options)
    [(areas,)] = demo.sql(
        f"select count(*) from places where district_code = '{district}'"
    ).fetchall()
    assert len(written(out, "small_area_population")) == 202 * areas


def test_a_closed_trust_leads_to_its_successor(export, demo_warehouse, out):
    printed = export(demo_warehouse, "demand_forecast", "--place", "DEMOSHUT", "--year", 2030)
    assert {row["provider_code"] for row in written(out, "demand_forecast")} == {"DEMO0001"}
    assert "doubt about health alone" in printed


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("district_population", "--variant", "updated", "--variant", "x"), "has no variant x"),
        (("district_population", "--place", "DEMO0001"), "has no place DEMO0001"),
        (("district_population", "--year", 1900), "has no year 1900"),
        (("variants", "--year", 2030), "--year does not apply"),
        (("nhp", "--year", 2030), "only to marts"),
    ],
)
def test_a_filter_that_picks_nothing_is_refused(export, demo_warehouse, out, arguments, message):
    with pytest.raises((UkdemogError, click.UsageError), match=message):
        export(demo_warehouse, *arguments)
    assert not out.exists()


def test_a_table_too_long_for_excel_is_given_a_filter(export, demo_warehouse, out, monkeypatch):
    monkeypatch.setattr(xlsx, "MOST_ROWS", 8000)
    arguments = ("district_population", "--format", "xlsx")
    with pytest.raises(UkdemogError, match="with --variant updated --place") as raised:
        export(demo_warehouse, *arguments)
    export(demo_warehouse, *arguments, *str(raised.value).split("with ")[-1].split(",")[0].split())
    assert (out / "district_population.xlsx").exists()


def test_every_small_area_is_written_only_in_part(export, demo_warehouse, demo, out, monkeypatch):
    monkeypatch.setattr(filters, "_MOST_SMALL_AREAS", 3)
    with pytest.raises(UkdemogError, match="give --place, or both --variant and --year"):
        export(demo_warehouse, "place_totals", "--variant", "updated")
    export(demo_warehouse, "place_totals", "--variant", "updated", "--year", 2030)
    assert "small_area" in {row["place_type"] for row in written(out, "place_totals")}


def test_one_hospital_is_picked_from_the_real_views(export, planning_warehouse, out):
    """Asked for any row first, place_intervals would work out a billion."""
    printed = export(planning_warehouse, "hospital_forecast", "place_intervals", "--place", "RTD")
    assert {row["provider_code"] for row in written(out, "hospital_forecast")} == {"RTD"}
    assert {row["place_code"] for row in written(out, "place_intervals")} == {"RTD"}
    assert "in place_intervals, rows with is_index" in printed
