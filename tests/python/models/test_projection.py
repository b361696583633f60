import csv
import re

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook


def test_real_tables_have_every_variant_district_and_trust(real):
    assert real.execute(
        "select count(*), count(distinct variant), count(distinct area_code) "
        "from district_population"
    ).fetchall() == [(20 * 296 * 2 * 101 * 26, 20, 296)]
    providers = "select count(distinct provider_code) from catchment_population"
    assert real.execute(providers).fetchall() == [(140,)]


def test_matches_the_strategy_units_figures_within_2_people(real, shared_data):
    [(cells, matched, worst)] = real.execute(
        "select count(*), count(ours.population), max(abs(ours.population - theirs.population)) "
        "from read_parquet(?) as theirs left join district_population as ours "
        "using (variant, area_code, sex, age, year)",
        [str(shared_data / "expected" / "district_population.parquet")],
    ).fetchall()
    assert matched == cells > 0
    assert worst <= 2


def test_derived_births_follow_national_births_with_older_mothers_at_44(sandbox):
    national = dict(
        sandbox.rows(
            "select npp_variant, sum(value) from main_raw.raw_npp "
            "where measure = 'births' and age >= 44 and year = 2030 and "
            "base_year = 2018 group by all"
        )
    )
    cell = "area_code = 'E06900001' and year = 2030"
    published = sandbox.value(
        f"select sum(value) from main_raw.raw_snpp where {cell} and age = 44 "
        "and component = 'births' and variant = 'principal_proj'"
    )
    derived = sandbox.value(
        f"select births from district_births where {cell} and mother_age = 44 "
        "and variant = 'high_fertility'"
    )
    assert derived == pytest.approx(published * national["hpp"] / national["ppp"])
    assert derived > published


def test_a_catchment_is_the_share_weighted_sum_of_districts(sandbox):
    worst = sandbox.value(
        """
        select max(abs(summed.people / catchment_population.population - 1))
        from catchment_population inner join (
            select variant, provider_code, d.sex, d.age, year, sum(share * population) as people
            from district_population as d inner join catchment_shares using (area_code)
            group by all
        ) as summed using (variant, provider_code, sex, age, year)
        """
    )
    assert worst < 1e-12


def test_merged_districts_add_up_and_keep_their_parents(sandbox):
    total = "select sum(population) from district_population where area_code in {}"
    total += " and variant !~ 'updated.*|housing_led|new_town'"
    before = sandbox.value(total.format("('E06900001', 'E07900002')"))
    for table in ("raw_snpp", "raw_geography", "raw_estimates"):
        sandbox.change(
            f"update {{{table}}} set area_code = if(area_code = 'E06900001', 'E07000205', "
            "'E07000206') where area_code in ('E06900001', 'E07900002')"
        )
    sandbox.change(
        "delete from {raw_activity}; delete from {raw_activity_counts};"
        "delete from {raw_my_areas}; delete from {raw_births}; delete from {raw_patients};"
        "delete from {raw_planned_homes}; delete from {raw_dwellings};"
        "delete from {raw_geography} where parent_level not in ('region', 'country')"
    )
    sandbox.rebuild("district_population", "areas")
    assert sandbox.value(total.format("('E07000244')")) == pytest.approx(before)
    assert sandbox.rows(
        "select area_name, region_code from areas where area_code like 'E070%'"
    ) == [("East Suffolk", "E12900001")]


def test_variants_may_be_on_different_boundaries(sandbox):
    """The principal has Suffolk Coastal and Waveney; the other variants have East Suffolk."""
    totals = "select variant, sum(population) from district_population where area_code in {} "
    totals += "and variant !~ 'updated.*|housing_led|new_town' group by variant"
    pair = "('E06900001', 'E07900002')"
    before = dict(sandbox.rows(totals.format(pair)))
    for table in ("raw_snpp", "raw_geography", "raw_estimates"):
        sandbox.change(
            f"update {{{table}}} set area_code = if(area_code = 'E06900001', 'E07000205', "
            f"'E07000206') where area_code in {pair}"
        )
    sandbox.change(
        "create or replace table {raw_snpp} as select * exclude (area_code, value), "
        "if(area_code like 'E07000%' and variant <> 'principal_proj', 'E07000244', area_code) "
        "as area_code, sum(value) as value "
        "from {raw_snpp} group by all;"
        "delete from {raw_activity}; delete from {raw_activity_counts};"
        "delete from {raw_my_areas}; delete from {raw_births}; delete from {raw_patients};"
        "delete from {raw_planned_homes}; delete from {raw_dwellings};"
        "delete from {raw_geography} where parent_level not in ('region', 'country')"
    )
    assert sandbox.value("select count(*) from main_raw.raw_snpp where area_code = 'E07000244'")
    sandbox.rebuild("district_population")
    assert dict(sandbox.rows(totals.format("('E07000244')"))) == pytest.approx(before)


def test_a_provider_with_no_district_at_the_threshold_keeps_its_largest(sandbox):
    sandbox.change(
        "insert into {int_catchment__activity} by name select 'WIDE' as provider_code, "
        "'D' || n as area_code, 100 + n as activity from range(30) as numbers (n)"
    )
    assert sandbox.rows(
        "select area_code, share from main_intermediate.int_catchment__provider_shares "
        "where provider_code = 'WIDE'"
    ) == [("D29", 1)]


def four_years_later(cells):
    return [re.sub(r"20\d\d", lambda year: str(int(year[0]) + 4), str(cell)) for cell in cells]


def test_the_2022_based_edition_needs_no_principal(sandbox, demo_files, tmp_path):
    edition = tmp_path / "2022"
    for folder in ("npp", "snpp/migration_category"):
        (edition / folder).mkdir(parents=True)
    for folder in ("geography", "catchments"):
        (demo_files / folder).rename(edition / folder)
    for source in (demo_files / "snpp" / "principal_proj").iterdir():
        header, *rows = csv.reader(source.read_text().splitlines())
        name = source.name.replace("2018", "2022")
        with (edition / "snpp" / "migration_category" / name).open("w", newline="") as file:
            csv.writer(file).writerows([four_years_later(header), *rows])
    for code in ("ppp", "hpp"):
        source = CalamineWorkbook.from_path(demo_files / "npp" / f"en_{code}_opendata2018.xlsx")
        with xlsxwriter.Workbook(edition / "npp" / f"en_{code}_machine_readable.xlsx") as workbook:
            for name in source.sheet_names:
                header, *rows = source.get_sheet_by_name(name).to_python()
                sheet = workbook.add_worksheet(name)
                for number, row in enumerate([four_years_later(header), *rows]):
                    sheet.write_row(number, 0, row)
    totals = "select year, sum(births) from catchment_births where variant = 'high_fertility' "
    totals += "group by year"
    expected = {year + 4: births for year, births in sandbox.rows(totals)}

    sandbox.rebuild(
        "variants",
        "district_births",
        "catchment_population",
        "catchment_births",
        data_dir=edition,
    )

    assert sandbox.rows("select variant, base_variant from variants") == [
        ("high_fertility", "migration_category"),
        ("migration_category", "migration_category"),
    ]
    assert sandbox.rows("select min(year), max(year) from district_population") == [(2022, 2047)]
    assert dict(sandbox.rows(totals)) == pytest.approx(expected)
    assert sandbox.failing_tests("projection") == sandbox.failing_tests("catchment") == []
    assert sandbox.failing_tests("places") == []
