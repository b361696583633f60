"""What the written file holds, without a browser."""

import base64
import gzip
import json
import re
import subprocess
import sys

import pytest
from click.testing import CliRunner

from ukdemog.errors import UkdemogError
from ukdemog.report import write_report
from ukdemog.report.cli import command

EVERY_SECTION = [
    "outlook",
    "variants",
    "pyramid",
    "demand",
    "accuracy",
    "health",
    "flows",
    "weights",
    "births",
    "backtest",
    "inputs",
]
SIZE_LIMIT = 8_000_000
MAKE_BIRTHS_STALE = (
    "update ukdemog_audit.builds set fingerprint = 'changed' where model = 'int_births__forecast'"
)
# Flows as large and uneven as a city's, in every district.
ENGLAND_MIGRATION = """
    create or replace table migration_components as
    select
        series, 'E' || area as area_code, sex, age::integer as age, year::integer as year,
        hash(area, sex, age, year, 1) % 60 + hash(series, area, age, 1) % 9 as international_in,
        hash(area, sex, age, year, 2) % 60 + hash(series, area, age, 2) % 9 as international_out,
        hash(area, sex, age, year, 3) % 300 + hash(series, area, age, 3) % 9 as internal_in,
        hash(area, sex, age, year, 4) % 300 + hash(series, area, age, 4) % 9 as internal_out
    from unnest(['published', 'upc_international', 'upc_by_type', 'abpe_split']) as s (series),
        unnest(['female', 'male']) as x (sex),
        range(318) as a (area), range(91) as g (age), range(2012, 2024) as y (year)
"""


def text_of(report):
    return report.read_text(encoding="utf-8")


def sections_of(report):
    return re.findall(r'<section id="(\w+)"', text_of(report))


def compressed(report):
    return re.search(r'id="figures">(.*?)</script>', text_of(report))[1]


def embedded(report):
    return gzip.decompress(base64.b64decode(compressed(report))).decode()


def test_the_demo_has_every_section_linked_and_marked(demo_report):
    text = text_of(demo_report)
    assert sections_of(demo_report) == EVERY_SECTION
    assert re.findall(r'<li><a href="#(\w+)"', text) == EVERY_SECTION
    assert "Every figure is fictional" in text
    assert 'id="stale-note"' not in text


def test_real_data_fits_the_limit_with_room_for_all_of_englands_migration(
    overlay_warehouse, altered_report, tmp_path
):
    report = tmp_path / "real.html"
    assert write_report(overlay_warehouse, report) == []
    assert sections_of(report) == EVERY_SECTION
    assert 'id="demo-mark"' not in text_of(report)
    flows = altered_report(ENGLAND_MIGRATION, keep=[])
    assert len(json.loads(embedded(flows))["flows"]["areas"]) == 318
    assert report.stat().st_size + len(compressed(flows)) < SIZE_LIMIT


def test_marts_that_are_missing_or_empty_have_no_section(altered_report):
    report = altered_report(
        "delete from migration_components", keep=["births_nowcast", "migration_components"]
    )
    assert sections_of(report) == ["births"]
    assert "<strong>Migration flows.</strong> To fill this, add ONS’s table MYEB2" in text_of(
        report
    )


def test_the_map_names_its_file_when_there_is_none(altered_report):
    report = altered_report(
        "delete from main_raw.raw_outlines", keep=["district_population", "variants"]
    )
    assert 'id="variants-map"' not in text_of(report)
    assert "as a .geojson file in geography/" in text_of(report)


def test_a_warehouse_with_no_marts_says_so(altered_report):
    report = altered_report(keep=[])
    assert sections_of(report) == []
    assert "no tables that the report can show" in text_of(report)


@pytest.mark.parametrize(
    ("demo_mart", "marked"), [("births_nowcast", ["births"]), ("mortality_forecast", [])]
)
def test_the_demo_mark_follows_the_marts_that_are_shown(altered_report, demo_mart, marked):
    report = altered_report(
        f"update ukdemog_audit.builds set is_demo = model = '{demo_mart}'",
        keep=["births_nowcast", "births_accuracy", "mortality_forecast"],
    )
    text = text_of(report)
    assert re.findall(r'<section id="(\w+)"[^>]* data-demo>', text) == marked
    assert ('id="demo-mark"' in text) == bool(marked)
    assert "Every figure is fictional" not in text


def test_a_stale_mart_is_left_out_with_a_note(altered_warehouse, tmp_path):
    warehouse = altered_warehouse(MAKE_BIRTHS_STALE, keep=["births_nowcast", "input_files"])
    report = tmp_path / "report.html"
    result = CliRunner().invoke(command, ["--warehouse", str(warehouse), "-o", str(report)])
    assert "Left out as out of date: births_nowcast." in result.stderr
    assert sections_of(report) == ["inputs"]
    assert (
        re.search(r'id="stale-note".*?<code>(.*?)<', text_of(report), re.S)[1] == "births_nowcast"
    )


def test_no_respondent_can_be_picked_out(altered_report):
    report = altered_report(
        """
        alter table starting_population alter person_id type varchar;
        update starting_population set ethnicity = 'Group of one', person_id = 'private-id'
        where person_id = (select min(person_id) from starting_population)
        """,
        keep=["starting_population"],
    )
    assert "Group of one" not in text_of(report) + embedded(report)
    assert "private-id" not in text_of(report) + embedded(report)
    assert json.loads(embedded(report))["weights"]["breakdowns"][-1]["withheld"] == 1
    assert len(embedded(report)) < 3000


def test_the_command_defaults_to_the_named_warehouse_and_report_html(
    altered_warehouse, tmp_path, monkeypatch
):
    monkeypatch.setenv("UKDEMOG_WAREHOUSE", str(altered_warehouse(keep=["input_files"])))
    monkeypatch.chdir(tmp_path)
    assert CliRunner().invoke(command).output == "Wrote report.html.\n"
    assert sections_of(tmp_path / "report.html") == ["inputs"]


def test_a_failure_keeps_the_earlier_report(altered_warehouse, tmp_path):
    warehouse = altered_warehouse("alter table births_nowcast drop type", keep=["births_nowcast"])
    report = tmp_path / "out" / "report.html"
    report.parent.mkdir()
    report.write_text("earlier")
    with pytest.raises(UkdemogError, match="not as the report expects"):
        write_report(warehouse, report)
    assert [file.read_text() for file in report.parent.iterdir()] == ["earlier"]


def test_the_warehouse_is_not_overwritten(altered_warehouse):
    warehouse = altered_warehouse()
    with pytest.raises(UkdemogError, match="that is the warehouse"):
        write_report(warehouse, warehouse)


def test_the_command_imports_no_heavy_library():
    script = "import sys, ukdemog.report.cli; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"duckdb", "jinja2", "plotly", "numpy"} & set(modules)
