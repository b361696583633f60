"""Pupils by year group: the method, planning areas, doubts, and the record on real rolls."""

import pytest

MARTS = ("pupil_forecast", "pupil_totals", "pupil_areas", "pupil_accuracy", "doubts")
AUTHORITY = "E06900001"


def pupils(box, year, code=AUTHORITY, variant="updated"):
    return dict(
        box.rows(
            "select year_group, pupils from pupil_forecast "
            f"where (variant, area_code, year) = ('{variant}', '{code}', {year})"
        )
    )


def children(box, year, code=AUTHORITY, variant="updated"):
    return dict(
        box.rows(
            "select age - 4, sum(population) from area_population where age between 4 and 15 "
            f"and (variant, area_code, year) = ('{variant}', '{code}', {year}) group by age"
        )
    )


def doubts(box):
    query = f"select kind, message from doubts where place_code = '{AUTHORITY}'"
    return dict(box.rows(f"{query} and measure like '%pupils'"))


def test_a_year_group_moves_up_by_recent_ratios_less_the_pandemics(sandbox):
    roll = {
        (year, group): count
        for year, group, count in sandbox.rows(
            f"select year, year_group, pupils from pupil_history where area_code = '{AUTHORITY}'"
        )
    }
    ratios = [roll[year, 7] / roll[year - 1, 6] for year in (2022, 2021)]
    expected = roll[2022, 6] * (ratios[0] + 0.4 * ratios[1]) / 1.4
    assert pupils(sandbox, 2023)[7] == pytest.approx(expected)
    rates = [roll[year, 0] / children(sandbox, year)[0] for year in (2022, 2021)]
    expected = children(sandbox, 2032)[0] * (rates[0] + 0.4 * rates[1]) / 1.4
    assert pupils(sandbox, 2032)[0] == pytest.approx(expected)


def test_a_variant_moves_pupils_as_it_moves_children(sandbox):
    other = {"variant": "updated_high_fertility"}
    more = children(sandbox, 2032, **other)[0] / children(sandbox, 2032)[0]
    assert more > 1
    assert pupils(sandbox, 2032, **other)[0] == pytest.approx(more * pupils(sandbox, 2032)[0])


def test_a_planning_area_has_its_own_rolls_or_a_marked_share(sandbox):
    sandbox.change(
        "delete from {raw_my_areas}; insert into {raw_my_areas} by name select code as place_code, "
        "code as place_name, 'custom' as area_level, 'E05900001' as area_code, 1 as share, "
        "'my_areas.csv' as place from unnest(['Own', 'None']) as codes (code);"
        "insert into {raw_rolls} select 'OWN', year, year_group, 60, place from {raw_rolls} "
        f"where area_code = '{AUTHORITY}' and year_group >= 7"
    )
    sandbox.rebuild(*MARTS, "area_population")
    own = pupils(sandbox, 2023, "Own")
    assert own.keys() == set(range(7, 12))
    assert own[8] == pytest.approx(60)
    share = children(sandbox, 2030, "None")[3] / children(sandbox, 2030)[3]
    assert pupils(sandbox, 2030, "None")[3] == pytest.approx(share * pupils(sandbox, 2030)[3])
    bases = dict(sandbox.rows("select area_code, basis from pupil_areas"))
    assert (bases["Own"], bases["None"][:24]) == ("Its own rolls", "A share of its authority")


def test_a_missing_roll_is_named_and_is_no_zero(sandbox):
    before = pupils(sandbox, 2027)
    sandbox.change(
        f"delete from {{raw_rolls}} where area_code = '{AUTHORITY}' "
        "and (year = 2021 or (year, year_group) = (2022, 9))"
    )
    sandbox.rebuild(*MARTS)
    after = pupils(sandbox, 2027)
    assert after == pytest.approx({g: n for g, n in before.items() if g != 9}, rel=0.1)
    messages = str(sandbox.rows("select message from doubts where kind = 'missing_roll'"))
    assert "lack 2021/22, 2022/23 (year group 9)" in messages
    totals = "select distinct phase from pupil_totals where area_code = '{}'"
    assert [sandbox.rows(totals.format(c)) for c in (AUTHORITY, "E92000001")] == [
        [("primary",)]
    ] * 2


def test_a_roll_that_jumps_gets_a_doubt(sandbox):
    assert doubts(sandbox) == {}
    sandbox.change(
        "update {raw_rolls} set pupils = 2 * pupils where (year, year_group) = (2022, 3)"
    )
    sandbox.rebuild("doubts")
    assert "Year group 3 went from" in doubts(sandbox)["jump"]


@pytest.mark.parametrize(("factor", "way"), [(1.5, "rise"), (0.7, "fall")])
def test_a_steep_change_in_reception_gets_a_doubt(sandbox, factor, way):
    assert "steep_intake" not in doubts(sandbox)
    sandbox.change(
        f"update {{int_pupils__cohorts}} set pupils = {factor} * pupils where year > 2024"
    )
    sandbox.run("int_doubts__pupils", "int_doubts__all", "doubts")
    assert f"Reception is forecast to {way} from" in doubts(sandbox)["steep_intake"]


def test_the_backtest_runs_the_forecasts_formula_and_sees_no_later_roll(sandbox):
    past = "select sum(pupils) from main_intermediate.int_pupils__cohorts where origin <= 2018"
    score = "select avg(mape) from pupil_accuracy"
    before = sandbox.value(past)
    sandbox.change("update {raw_rolls} set pupils = 1.01 * pupils where year > 2018")
    sandbox.rebuild("pupil_accuracy")
    assert sandbox.value(past) == pytest.approx(before)
    sound = sandbox.value(score)
    sandbox.break_model("int_pupils__cohorts", "* starts.ratio", "* starts.ratio * 1.2")
    sandbox.run("int_pupils__errors", "pupil_accuracy")
    assert sandbox.value(score) > 2 * sound


def test_real_forecasts_beat_the_councils_own_and_their_ranges_hold(planning, shared_data):
    [(cases, theirs, ours)] = planning.execute(
        """
        select count(*), avg(abs(councils.error)), avg(abs(exp(-own.error) - 1))
        from read_csv($1) as councils
        left join main_reference.authority_changes on old_codes = councils.area_code
        inner join main_intermediate.int_pupils__errors as own
            on coalesce(new_code, councils.area_code) = own.area_code and phase = series
            and councils.origin = own.origin and councils.year = own.origin + horizon
        """,
        [str(shared_data / "expected/council_forecast_errors.csv")],
    ).fetchall()
    assert cases > 1150
    assert ours <= 0.75 * theirs
    held = planning.sql(
        "select weighted_avg(coverage, forecasts) from pupil_accuracy group by phase"
    )
    assert [0.85 <= share <= 0.95 for (share,) in held.fetchall()] == [True, True]


def test_a_real_authority_that_was_reorganised_has_no_false_trend(planning):
    found = planning.sql(
        """
        select area_code, max(pupils) filter (year = 2024) / max(pupils) filter (year = 2022), basis
        from pupil_totals
        where variant = 'updated' and area_code between 'E06000058' and 'E06000066'
        group by area_code, phase, basis
        """
    ).fetchall()
    assert len(found) == 18
    assert all(0.93 < growth < 1.07 for _, growth, _ in found)
    assert {code for code, _, basis in found if "Cumbria" in basis} == {"E06000063", "E06000064"}
