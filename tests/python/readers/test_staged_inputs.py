"""What the first models make of inputs that must be set beside others."""

import pytest
from python_calamine import CalamineWorkbook
from readers.saving import read_alone, save

from support.sandbox import Sandbox

PEOPLE = "select sum(list_sum(people)), count(*) from main_staging.stg_small_areas"


@pytest.mark.parametrize("names_districts", [True, False])
def test_files_on_two_editions_of_wards_are_not_pooled(sandbox, demo_files, names_districts):
    wards = sandbox.rows(
        "select distinct ward_code, area_code from main_staging.stg_lsoas "
        "where ward_code is not null qualify area_code = min(area_code) over ()"
    )
    [(kept, district), *_] = wards

    def table(edition, rows, people):
        header = [f"WD{edition}CD", "LAD23CD", "year", *range(91)]
        whole = [header, *([*row, 2030, *[people] * 91] for row in rows)]
        return whole if names_districts or edition == 22 else [[a, *b] for a, _, *b in whole]

    older = [(kept, district), ("E05999998", district), ("E05999999", "E06999999")]
    save(
        demo_files,
        {"small_areas/old.csv": table(22, older, 1), "small_areas/new.csv": table(23, wards, 2)},
    )
    sandbox.set_python_vars(data_dir=str(demo_files))
    sandbox.run("raw_inventory", "raw_small_areas", "stg_small_areas")
    # The last is in a district that the newer file lacks.
    assert sandbox.rows(f"{PEOPLE} where year = 2030") == [
        (91 * (2 * len(wards) + 1), len(wards) + 1)
    ]


def test_a_plan_on_a_ward_that_is_gone_counts_for_its_district(sandbox, demo_files):
    [(ward, district)] = sandbox.rows(
        "select ward_code, area_code from main_staging.stg_lsoas where ward_code <> '' limit 1"
    )
    table = [["WD11CD", "LAD23CD", 2030], [ward, district, 5], ["E05999999", district, 7]]
    save(demo_files, {"housing/trajectory.csv": table})
    sandbox.set_python_vars(data_dir=str(demo_files))
    sandbox.run("raw_inventory", "raw_planned_homes", "stg_planned_homes")
    assert sandbox.rows(
        "select area_code, unknown_code, homes from main_staging.stg_planned_homes "
        "where variant = 'trajectory' order by homes"
    ) == [(ward, None, 5), (district, "E05999999", 7)]


def test_the_2022_based_households_follow_their_projection(
    planning_warehouse, shared_data, tmp_path
):
    """County Durham and Darlington, with no estimates, against ONS's own table 406."""
    [path] = shared_data.glob("reported/housing/2022*")
    files = {
        f"snpp/migration_category/{p.name}": p for p in shared_data.glob("recent/snpp_2022/*/*")
    }
    files["housing/households.xlsx"] = path
    folder = save(tmp_path / "data", {name: each.read_bytes() for name, each in files.items()})
    box = Sandbox(planning_warehouse, tmp_path)
    for name in ("households", "snpp"):
        box.connection.register("found", read_alone(folder, name))
        box.change(f"delete from {{raw_{name}}}; insert into {{raw_{name}}} from found")
    box.change("delete from {int_estimates__people}")
    box.run("stg_households", "stg_snpp", "int_snpp__coverage", "int_housing__headship")
    found = box.rows(
        "select area_code, year, sum(people * rates[age + 1]) from main_staging.stg_snpp "
        "join main_intermediate.int_housing__headship using (area_code) "
        "where measure = 'population' and year in (2022, 2025, 2030) group by all"
    )
    box.connection.close()
    _, _, _, header, *rows = (
        CalamineWorkbook.from_path(path).get_sheet_by_name("Table 406").to_python()
    )
    published = {row[0]: dict(zip(header, row, strict=True)) for row in rows}
    assert len(found) == 6
    for code, year, households in found:
        # Table 414 is rounded, and its bands are wider than those of ONS's own rates.
        gap = 4 if year == 2022 else 0.005 * households
        assert households == pytest.approx(published[code][year], abs=gap)
