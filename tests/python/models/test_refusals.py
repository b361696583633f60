"""Inputs that read well, and do not fit together, stop the build with the reason."""

import duckdb
import pytest

A, B = "E06900001", "E07900002"


def recoded(table, **codes):
    return ";".join(
        f"update {{{table}}} set area_code = '{new}' where area_code = '{old}'"
        for old, new in codes.items()
    )


CASES = {
    "district_population": [
        (recoded("raw_snpp", **{A: "E07999999"}), "snpp/: .* cannot be placed .* E07999999"),
        (recoded("raw_snpp", **{A: "E07000026"}), r"E06000063 \(has E07000026\)"),
        (
            recoded("raw_snpp", **{A: "E07000100", B: "E07000240"}),
            r"lack or repeat one: E07000240 \(has E07000100, E07000240\)",
        ),
        (
            "update {raw_npp} set year = year + 1, base_year = base_year + 1",
            "2018-based and the national one is 2023-based",
        ),
        ("delete from {raw_npp} where year > 2040", "npp/: ends in 2040"),
        ("delete from {raw_npp} where npp_variant = 'pph'", "missing the variant pph"),
        (
            "delete from {raw_snpp} where variant = 'principal_proj'; delete from {raw_estimates}",
            "both are missing",
        ),
        ("delete from {raw_npp} where nation = 'en'", "no projection for England"),
        (recoded("raw_estimates", **{A: "E07999999"}), "estimates/: .* placed .* E07999999"),
        (recoded("raw_estimates", **{A: "E07000026"}), r"estimates/: .*E06000063 \(has E07000026"),
        (
            "update {raw_scenarios} set scenario = 'Updated' where fertility_scale < 1",
            "'Updated' clashes",
        ),
        (
            "update {raw_scenarios} set scenario = 'wa_ppp' where fertility_scale < 1",
            "'wa_ppp' clashes",
        ),
        (
            "update {raw_snpp} set variant = 'hgih' where variant like '%high%'",
            "no variant is named hgih. Name each folder one of: migration_category, ",
        ),
        (
            f"delete from {{raw_snpp}} where area_code = '{B}' and variant like '%low%'",
            f"var_proj_low_intl_migration/: the population files lack .*{B}",
        ),
        (
            "delete from {raw_snpp} where component = 'births' and year = 2043",
            "births run from 2019 to 2042",
        ),
        (
            "insert into {raw_geography} select * replace ('E12999999' as parent_code) "
            "from {raw_geography} where parent_level = 'region' limit 1",
            "two parents at one level: .*E12999999",
        ),
        (
            "update {raw_scenarios} set scenario = 'High_Fertility' where fertility_scale < 1",
            "scenarios.csv, row 2: the name 'High_Fertility' clashes",
        ),
    ],
    "catchment_shares": [
        (recoded("raw_activity", **{A: "E08999999"}), "catchments/: .* placed .* E08999999"),
        ("update {raw_activity} set area_code = 'W06000015'", "none of the activity"),
        (recoded("raw_activity", **{A: f"{A}, W06000015"}), "W06000015' is split by population"),
    ],
    "demand_forecast": [
        ("delete from {raw_life_tables} where year < 2019", "life expectancy at 65 in 2018"),
        ("update {raw_activity_counts} set year = 2099", "is 2099, and must be from 2018 to 2068"),
        (
            "update {raw_activity_counts} set year = 2045 where provider_code is null",
            "2045, after the projection ends in 2043. Set the var health_start_year",
        ),
        ("update {raw_activity_counts} set year = 1999", "national counts for 1999, but no pop"),
        ("update {raw_activity_counts} set year = 2017", "providers' counts for 2017"),
        ("update {raw_activity_rates} set activity_type = 'FAE'", "'FAE' is given for England tw"),
        (
            "update {raw_snpp} set value = 0 where age < 5",
            "counted where there are no people: DEMO0001 day cases female 0-4",
        ),
        (
            "update {raw_scenarios} set scenario = 'hle', mortality_scale = 2 where row = 2",
            "'hle' already names a life table",
        ),
        (
            "update {raw_health_series} set years = null where start_year = 2018",
            "dfle_65: the female figure is missing",
        ),
        (
            "delete from {raw_life_tables} where life_table_variant = 'hle' and year > 2030",
            "no 2018-based 'hle' table covers 2031 to 2043, as needed by high_life",
        ),
    ],
    "migration_components": [
        (f"delete from {{raw_mye}} where area_code = '{B}'", f"no flows in mye/ .* {B}"),
        ("delete from {raw_mye} where year = 2022", "no flows in mye/ .* years 2022"),
        ("delete from {raw_abpe} where age > 85", r"top age is 85\+"),
        (recoded("raw_mye", **{A: "E07000004"}), r"mye/: .* E06000060 \(has E07000004\)"),
        (
            "insert into {raw_confidence} by name "
            "select 7 as row, 'abpe_split' as series, 'out' as direction, 2 as confidence, "
            "2020 as year union all by name "
            "select 8 as row, 'abpe_split' as series, 'out' as direction, 5 as confidence, "
            "'male' as sex",
            "rows 7 and 8 are equally specific",
        ),
    ],
    "replenishing_population": [
        ("delete from {raw_survey_counts} where year = 2033", "no rows for 2033"),
        ("delete from {raw_survey_counts} where year = 2040 and age = 16", "age 16.* for 2040"),
        ("update {raw_respondents} set age_from = 15 where age_from = 17", "aged 15, but"),
        (
            "update {raw_respondents} set weight = 0 where age_from = 16 and sex = 'male'",
            "no male respondent with a weight is aged 16",
        ),
        (
            "update {raw_respondents} set ethnicity = 'Whyte' where ethnicity = 'White'",
            "nothing: White, Whyte. The respondents have: .*Whyte. The counts have: .*White",
        ),
        ("delete from {raw_ethnic_groups} where count_group = 'WHO'", "match nothing: WHO"),
        ("update {raw_entrant_caps} set column_name = 'labour_status'", "'labour_status' is not"),
    ],
    "births_nowcast": [
        (recoded("raw_births", **{A: "E07999999"}), "births/: .* placed .* E07999999"),
        (f"update {{raw_patients}} set value = 0 where area_code = '{A}'", f"any date: {A}"),
        (recoded("raw_births", **{A: "E07000100", B: "E07000240"}), "whole and in parts"),
        ("delete from {raw_geography} where parent_level = 'itl2'", "region and an ITL2 area"),
    ],
}


@pytest.mark.parametrize(
    ("mart", "change", "message"),
    [
        pytest.param(mart, change, message, id=f"{mart}-{number}")
        for mart, cases in CASES.items()
        for number, (change, message) in enumerate(cases)
    ],
)
def test_is_refused_with_the_reason(sandbox, mart, change, message):
    sandbox.change(change)
    with pytest.raises(duckdb.InvalidInputException, match=message):
        sandbox.rebuild(mart)
