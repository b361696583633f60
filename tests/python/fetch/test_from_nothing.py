"""The README's three commands, from an empty folder to a hospital's briefing."""

import shutil

import pytest

from support import mirror
from support.builds import build, passed, rows, ukdemog
from support.publisher import serving
from ukdemog.report.briefing import read_briefing, series
from ukdemog.source import open_source


def test_fetch_build_and_report_end_in_beds(shared_data, tmp_path, monkeypatch):
    data, warehouse, page = tmp_path / "data", tmp_path / "new.duckdb", tmp_path / "page.html"
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving(content=mirror.files(shared_data)) as server:
        address = f"http://127.0.0.1:{server.server_port}/files"
        passed(ukdemog(warehouse, "fetch", "--data-dir", data, "--mirror", address))
    for path in shared_data.glob("reported/housing/*.csv"):  # A council's trajectory.
        shutil.copy(path, data / "housing")
    passed(build(warehouse, "--data-dir", data))
    passed(ukdemog(warehouse, "report", "--place", "Newcastle upon Tyne Hospitals", "-o", page))

    text = page.read_text(encoding="utf-8")
    assert "2015-16 to 2025-26" in text
    with open_source(warehouse) as source:
        parts = read_briefing(source, "RTD", None)
    [history] = [
        line.values
        for chart in series.charted(parts["hospital"], parts["outlook"])
        for line in chart.lines
        if (chart.name, line.key) == ("beds_needed", "beds_occupied")
    ]
    assert {*range(2015, 2022), 2024, 2025} <= history.keys()
    assert history[2025] == pytest.approx(1254, abs=0.5)
    start = rows(
        warehouse,
        "select measure, arg_min(value, year) from hospital_forecast where provider_code = 'RTD' "
        "and variant = 'updated' and practice = 'unchanged' group by all",
    )
    assert dict(start)["beds_occupied"] == pytest.approx(1254, abs=0.5)
    assert dict(start)["admissions"] == pytest.approx(235_305)
    [(households,)] = rows(
        warehouse,
        "select value from place_totals where place_code = 'E92000001' "
        "and variant = 'housing_led' and measure = 'households' and year = 2030",
    )
    assert 24e6 < households < 28e6
    assert rows(
        warehouse,
        "select source, sum(list_dot_product(people, first_rates)) "
        "from main_intermediate.int_projection__district_base "
        "join main_intermediate.int_housing__headship using (area_code) where year = 2022 "
        "and base_variant = 'updated' and component = 'population' group by all",
    ) == [("estimates", pytest.approx(23_540_824, abs=50))]
    assert rows(
        warehouse, "select area_code, sum(homes) from main_staging.stg_planned_homes group by all"
    ) == [("E09000004", pytest.approx(10_849.2))]
    assert rows(
        warehouse,
        "select year, sum(count) from main_staging.stg_activity_counts "
        "where activity_type = 'FAE' group by all",
    ) == [(2024, 18_460_137)]
