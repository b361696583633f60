import duckdb
import pytest

A, B, WELSH = "E06900001", "E07900002", "W06900007"
MEMBERS = (
    "int_geography__checks",
    "int_geography__members",
    "int_geography__areas",
    "int_area__checks",
)
SUMS = ("area_population", "area_members")


def own_area(sandbox, code="MINE", **shares):
    rows = ", ".join(
        f"('{code}', 'Mine', 'custom', '{d}', 'my_areas.csv', {s})" for d, s in shares.items()
    )
    sandbox.change(f"delete from {{raw_my_areas}}; insert into {{raw_my_areas}} values {rows}")


def people(sandbox, table, code):
    return dict(
        sandbox.rows(
            f"select (variant, year), sum(population) from {table}_population "
            f"where area_code = '{code}' group by all"
        )
    )


def test_an_area_in_two_nations_has_only_the_variants_and_years_of_both(sandbox):
    own_area(sandbox, **{A: 0.5, WELSH: 1})
    sandbox.rebuild(*SUMS)
    english, welsh = people(sandbox, "district", A), people(sandbox, "district", WELSH)
    expected = {key: english[key] / 2 + welsh[key] for key in english.keys() & welsh.keys()}
    twins = ("updated", "updated_fertility_down_20", "updated_migration_halved")
    twins += ("housing_led", "new_town")
    assert expected.keys() == {(name, year) for name in twins for year in range(2022, 2044)}
    assert people(sandbox, "area", "MINE") == pytest.approx(expected)
    assert sandbox.failing_tests("areas") == sandbox.failing_tests("places") == []
    assert "left out MINE" in sandbox.findings("every_place_is_in_every_variant")[0][0]


def test_a_unitary_authority_is_its_own_county(sandbox):
    assert people(sandbox, "area", A) == pytest.approx(people(sandbox, "district", A))
    assert sandbox.value(f"select area_level from areas where area_code = '{A}'") == "district"


def test_a_straddling_district_is_shared_by_people_or_else_by_count(sandbox):
    shares = (
        "select share from area_members where area_level = 'icb' and share < 1 order by area_code"
    )
    sandbox.change(
        "update {raw_lsoa_populations} set population = if(lsoa_code = 'E01900012', 700, 100)"
    )
    sandbox.rebuild(*SUMS)
    assert sandbox.rows(shares) == [(0.3,), (0.7,)]
    sandbox.change("delete from {raw_lsoa_populations} where lsoa_code = 'E01900009'")
    sandbox.rebuild(*SUMS)
    assert sandbox.rows(shares) == [(pytest.approx(5 / 12),), (pytest.approx(7 / 12),)]
    sandbox.change("delete from {raw_lsoa_populations}")
    sandbox.rebuild(*SUMS)
    assert sandbox.rows(shares) == [(0.75,), (0.25,)]


@pytest.mark.parametrize(("icbs", "parts"), [("AA", 2), ("AB", 0)])
def test_a_later_merger_is_undone_only_if_it_lies_in_one_icb(sandbox, icbs, parts):
    sandbox.change(
        "insert into {stg_district_overlaps} (source_code, area_code, is_within) "
        "values ('E06999999', 'OLD1', false), ('E06999999', 'OLD2', false);"
        "insert into {raw_lsoas} by name select unnest(['L1', 'L2']) as lsoa_code, "
        f"unnest({list(icbs)}) as icb_code, 'E06999999' as area_code, 2999 as edition"
    )
    query = "select count(distinct area_code) from main_intermediate.int_geography__lsoas"
    assert sandbox.value(f"{query} where area_code like 'OLD%'") == parts


def test_a_whole_nation_share_of_one_keeps_england(sandbox):
    sandbox.change("update {raw_snpp} set value = value * 0.9999")
    sandbox.run("int_snpp__district_sizes")
    sandbox.break_model("int_cohort__whole_nations", ">= 0.95 *", ">= 1 *")
    sandbox.run("int_area__shares")
    assert sandbox.rows("from main_intermediate.int_area__shares where place_code = 'E92000001'")


def test_the_later_of_two_lookups_wins(sandbox):
    sandbox.change(
        "insert into {raw_lsoas} select * replace ('E54900001' as icb_code, 2026 as edition) "
        "from {raw_lsoas};"
        "insert into {raw_geography} select * replace ('E47900002' as "
        "parent_code, 2025 as edition) "
        f"from {{raw_geography}} where parent_level = 'combined_authority' and area_code = '{B}'"
    )
    sandbox.rebuild(*SUMS)
    assert sandbox.rows(
        "select area_code, sum(share) from area_members "
        "where area_level in ('icb', 'combined_authority') group by all order by all"
    ) == [("E47900002", 1), ("E54900001", 6)]


@pytest.mark.parametrize(
    ("code", "shares", "message"),
    [
        ("MINE", {"E07999999": 1}, "my_areas: .* cannot be placed .* E07999999"),
        ("MINE", {"E07000205": 1}, r"E07000244 \(has E07000205\)"),
        ("MINE", {"E07000205": 1, "E07000206": 0.5}, r"differ in MINE \(E07000244\)"),
        ("e54900001", {A: 1}, "already name an official area: e54900001"),
    ],
)
def test_own_areas_that_cannot_be_summed_are_refused(sandbox, code, shares, message):
    own_area(sandbox, code, **shares)
    with pytest.raises(duckdb.InvalidInputException, match=message):
        sandbox.run(*MEMBERS)


def test_icbs_match_the_official_estimates(overlay, shared_data):
    [(icbs, total, oldest)] = overlay.execute(
        """
        with sums as (
            select area_code, is_ours, sum(population) as total,
                sum(population) filter (age >= 85) as oldest
            from (
                select *, true as is_ours from area_population where variant = 'updated'
                union all by name select *, icb_code as area_code, false as is_ours from read_csv(?)
            )
            where year = 2022 group by all
        )
        select count(*), max(abs(ours.total / ons.total - 1)), max(abs(ours.oldest /
            ons.oldest - 1))
        from sums as ours inner join sums as ons using (area_code)
        where ours.is_ours and not ons.is_ours
        """,
        [str(shared_data / "expected" / "icb_population.csv")],
    ).fetchall()
    assert icbs == 42
    assert total <= 0.0035
    assert oldest <= 0.012
