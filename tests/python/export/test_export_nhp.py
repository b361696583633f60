import json
import os
import re

import pandas as pd
import pytest

from ukdemog.errors import UkdemogError
from ukdemog.export.folder_names import folder_names

ONE_PROVIDER = ("nhp", "--provider", "DEMO0002")
REPEATS = ("high_intl_migration", "low_intl_migration")


def test_life_expectancy_and_lookup_match_the_programmes(export, real_warehouse, shared_data, out):
    printed = export(real_warehouse, "nhp", "--provider", "R0A")
    pd.testing.assert_frame_equal(
        pd.read_csv(out / "nhp/life_expectancy.csv"),
        pd.read_csv(shared_data / "expected/life_expectancy.csv").sort_values(
            ["var", "sex", "age"], ignore_index=True
        ),
    )
    expected = json.loads((shared_data / "expected/variant_lookup.json").read_text())
    del expected["var_proj_10_year_migration"], expected["var_proj_alt_internal_migration"]
    assert json.loads((out / "nhp/variant_lookup.json").read_text()) == expected
    assert set(pd.read_csv(out / "nhp/R0A/demographic_factors.csv")["variant"]) == set(expected)
    assert "no birth_factors" in printed


@pytest.mark.parametrize(
    ("file_name", "selection"),
    [
        (
            "demographic_factors",
            "age, if(sex = 'male', 1, 2), year, population from catchment_population",
        ),
        ("birth_factors", "mother_age, 2, year, births from catchment_births"),
    ],
)
def test_factors_are_the_providers_values(export, demo_warehouse, demo, out, file_name, selection):
    export(demo_warehouse, *ONE_PROVIDER)
    key = ["variant", "age", "sex"]
    rows = demo.sql(f"select variant, {selection} where provider_code = 'DEMO0002'").df()
    rows.columns = [*key, "year", "count"]
    is_twin = rows["variant"].str.startswith("updated_")
    expected = rows[~rows["variant"].isin(REPEATS) & ~is_twin].pivot(
        index=key, columns="year", values="count"
    )
    pd.testing.assert_frame_equal(
        pd.read_csv(out / f"nhp/DEMO0002/{file_name}.csv"),
        expected.rename(columns=str).rename_axis(columns=None).reset_index(),
        check_dtype=False,
        rtol=1e-12,
    )
    assert [path.name for path in (out / "nhp").iterdir() if path.is_dir()] == ["DEMO0002"]


def test_capping_adds_the_oldest_into_age_90(export, demo_warehouse, out):
    path = out / "nhp/DEMO0002/demographic_factors.csv"
    export(demo_warehouse, *ONE_PROVIDER)
    full = pd.read_csv(path)
    export(demo_warehouse, *ONE_PROVIDER, "--cap-age-90")
    assert full["age"].max() == 100
    full["age"] = full["age"].clip(upper=90)
    pd.testing.assert_frame_equal(
        pd.read_csv(path), full.groupby(["variant", "age", "sex"], as_index=False).sum()
    )


def test_split_normal_parameters_have_the_left_side_first(export, demo_warehouse, demo, out):
    export(demo_warehouse, *ONE_PROVIDER, "--format", "parquet")
    expected = demo.sql(
        """
        select life_table_variant as var, sex[1] as sex, year, mode, sd_left as sd1, sd_right as sd2
        from health_status_parameters order by all
        """
    ).df()
    written = pd.read_parquet(out / "nhp/hsa_split_normal_params.parquet")
    pd.testing.assert_frame_equal(written, expected)


def test_without_health_status_the_rest_is_written(export, altered, out):
    printed = export(altered("delete from health_status_parameters"), *ONE_PROVIDER)
    assert "no life_expectancy or hsa_split_normal_params" in printed
    assert sorted(os.listdir(out / "nhp")) == ["DEMO0002", "variant_lookup.json"]


def test_an_unknown_provider_is_refused(export, demo_warehouse):
    with pytest.raises(UkdemogError, match=r"no provider R0A\..*DEMO0001"):
        export(demo_warehouse, "nhp", "--provider", "R0A")


def test_an_awkward_code_gets_a_folder_that_can_be_looked_up(export, altered, out):
    code = "../St Mary's"
    renames = [
        f"update {table} set {key} = $${code}$$ where {key} = 'DEMO0002'"
        for table, key in (
            ("catchment_shares", "provider_code"),
            ("main_intermediate.int_places__sums", "place_code"),
        )
    ]
    export(altered(";".join(renames)), "nhp")
    folders = pd.read_csv(out / "nhp/provider_folders.csv", index_col="provider_code")["folder"]
    assert os.listdir(out) == ["nhp"]
    assert folders["DEMO0001"] == "DEMO0001"
    assert len(pd.read_csv(out / "nhp" / folders[code] / "demographic_factors.csv")) > 0


def test_folder_names_are_safe_and_distinct():
    codes = ["R0A", "r0a", "a/b", "a\\b", "a_b", "..", "NUL", "a.", "é", "x" * 300, "x" * 301]
    names = folder_names([*codes, "variant_lookup.json"])
    assert len({name.lower() for name in names.values()}) == len(names)
    assert all(re.fullmatch(r"\w[\w~-]{,60}", name, re.ASCII) for name in names.values())
    assert [code for code, name in names.items() if code == name] == ["a_b"]
