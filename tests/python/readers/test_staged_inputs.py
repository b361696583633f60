"""What staging makes of inputs that only the lookups can set right."""

import pytest
from readers.saving import save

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
