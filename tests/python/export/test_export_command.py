import os
import shutil
import subprocess
import sys
from pathlib import Path

import click
import pandas as pd
import pytest
from click.testing import CliRunner

from ukdemog.errors import UkdemogError
from ukdemog.export.cli import command


def test_by_default_a_mart_goes_to_exports_as_csv(demo_warehouse, demo, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("UKDEMOG_WAREHOUSE", str(demo_warehouse))
    result = CliRunner().invoke(command, ["national_summary"])
    assert "fictional" in result.stderr
    pd.testing.assert_frame_equal(
        pd.read_csv("exports/national_summary.csv", float_precision="round_trip"),
        demo.sql("from national_summary").df(),
        check_dtype=False,
        check_exact=True,
    )


def test_real_data_has_no_demo_notice(export, real_warehouse, out):
    assert export(real_warehouse, "areas") == f"Wrote {out / 'areas.csv'}\n"


def test_a_files_suffix_gives_the_format(export, demo_warehouse, out):
    export(demo_warehouse, "areas", "-o", out / "mine.PARQUET")
    assert "area_code" in pd.read_parquet(out / "mine.PARQUET")


def test_a_final_slash_makes_any_name_a_folder(export, demo_warehouse, out):
    export(demo_warehouse, "areas", "variants", "areas", "-o", f"{out}/v.final/")
    assert sorted(os.listdir(out / "v.final")) == ["areas.csv", "variants.csv"]


@pytest.mark.parametrize(
    ("arguments", "file_name", "reason"),
    [
        (["areas", "--format", "xlsx"], "a.csv", "disagrees"),
        (["areas"], "a.xls", "end a file's name with"),
        (["areas", "variants"], "a.csv", "need a folder"),
        (["gla"], "a.csv", "need a folder"),
    ],
)
def test_an_unclear_output_is_refused(export, demo_warehouse, out, arguments, file_name, reason):
    with pytest.raises(UkdemogError, match=reason):
        export(demo_warehouse, *arguments, "-o", out / file_name)
    assert not out.exists()


def test_no_name_or_an_unknown_one_lists_what_there_is(export, demo_warehouse, out):
    menu = export(demo_warehouse).strip()
    assert {"nhp", "myeb2", "gla", "district_population"} <= set(menu.split())
    with pytest.raises(UkdemogError, match="no mart or layout named nowt") as error:
        export(demo_warehouse, "areas", "nowt")
    assert menu in str(error.value)
    assert not out.exists()


def test_nhp_options_need_nhp(export, demo_warehouse):
    with pytest.raises(click.UsageError, match="only to the nhp"):
        export(demo_warehouse, "catchment_population", "--provider", "DEMO0001")


def test_the_warehouse_is_never_replaced(export, demo_warehouse, tmp_path):
    warehouse = Path(shutil.copy(demo_warehouse, tmp_path / "areas.xlsx"))
    (tmp_path / "link").symlink_to(tmp_path)
    with pytest.raises(UkdemogError, match="the warehouse itself"):
        export(warehouse, "areas", "--format", "xlsx", "-o", tmp_path / "link")
    assert warehouse.read_bytes() == demo_warehouse.read_bytes()


@pytest.mark.parametrize(
    ("name", "mart"), [("areas", "areas"), ("gla", "births_ratios"), ("nhp", "life_expectancy")]
)
def test_a_stale_mart_is_refused(export, altered, out, name, mart):
    with pytest.raises(UkdemogError, match=f"{mart} is stale: its inputs or vars have changed"):
        export(altered(stale=mart), "variants", name)
    assert not out.exists()


@pytest.mark.parametrize(
    ("layout", "change", "reason"),
    [
        ("gla", "delete from births_nowcast", "births_nowcast is empty.*births/"),
        ("myeb2", "delete from migration_components", "is empty.*mye/"),
        ("nhp", "delete from catchment_shares", "is empty.*catchments/"),
        ("gla", "drop table births_ratios", "births_ratios has not been built"),
    ],
)
def test_a_layout_without_its_subject_is_refused(export, altered, out, layout, change, reason):
    with pytest.raises(UkdemogError, match=reason):
        export(altered(change), layout)
    assert not out.exists()


def test_an_empty_mart_gives_its_header(export, altered, out):
    assert "areas is empty" in export(altered("delete from areas"), "areas")
    (header,) = (out / "areas.csv").read_text().splitlines()
    assert header.startswith("area_code,")


@pytest.mark.parametrize("file_format", ["csv", "parquet"])
def test_a_query_that_fails_midway_leaves_nothing(export, altered, out, file_format):
    warehouse = altered(
        """
        drop table areas;
        create view areas as select if(range < 300000, range, error('broken')) from range(300001)
        """
    )
    with pytest.raises(UkdemogError, match=r"nothing was written.*broken"):
        export(warehouse, "variants", "areas", "--format", file_format)
    assert not out.exists()


def test_files_left_from_before_are_kept_and_named(export, demo_warehouse, out):
    assert "also holds" not in export(demo_warehouse, "gla")
    (out / "gla" / "mine.txt").write_text("mine")
    assert "not from this export: mine.txt\n" in export(demo_warehouse, "gla")
    assert (out / "gla" / "mine.txt").read_text() == "mine"


def test_the_command_imports_no_heavy_library():
    code = "import sys, ukdemog.export.cli; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"duckdb", "pandas", "pyarrow", "xlsxwriter"} & set(modules)


def test_a_users_own_tables_are_exported(export, altered, out):
    warehouse = altered(
        """
        create table my_model as select 7 as variant, 2030 as year, 1 as low;
        insert into ukdemog_audit.model_status (model, schema_name, is_mart, is_demo, is_stale)
        values ('my_model', 'main', false, false, false);
        create schema "my beds"; create view "my beds".wards as select 24 as beds;
        """
    )
    assert "Your own:\n  my_model\n  wards\n" in export(warehouse)
    assert "Note" not in export(warehouse, "my_model", "--year", 2030)
    assert (out / "my_model.csv").read_text("utf-8-sig").split() == ["variant,year,low", "7,2030,1"]
    assert "wards has no record of its build" in export(warehouse, "wards")
    assert (out / "wards.csv").read_text("utf-8-sig").split() == ["beds", "24"]
    with pytest.raises(UkdemogError, match="no mart or layout named stg_snpp"):
        export(warehouse, "stg_snpp")


def test_a_users_stale_model_is_refused(export, altered):
    warehouse = altered(
        "create table mine as select 1 as n; insert into ukdemog_audit.model_status "
        "(model, schema_name, is_mart, is_stale) values ('mine', 'main', false, true)"
    )
    with pytest.raises(UkdemogError, match="mine is stale"):
        export(warehouse, "mine")
