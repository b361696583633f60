import numpy as np
import pytest

from ukdemog.methods.cohort import by_age_at_year_end
from ukdemog.methods.updating import (
    Change,
    Outlook,
    Weights,
    project,
    step_cohorts,
    without_shocks,
)

WEIGHTS = Weights(0.5, 0.8, 1)
YEARS, DISTRICTS = 3, 2


def flat(*leading, people=100.0):
    return np.full((*leading, 2, 91), people)


def steady(*leading, **ends):
    """A reference in which every cohort under 90 stays as it is, but for the ages given."""
    end = flat(*leading)
    for name, people in ends.items():
        end[..., int(name.removeprefix("age_"))] = people
    return Change(flat(*leading), end)


def unknown(*leading):
    return Change(flat(*leading, people=np.nan), flat(*leading, people=np.nan))


def run(history=None, published=None, national=None, births=np.nan, jump_off=None):
    outlook = Outlook(
        published or unknown(YEARS, DISTRICTS),
        national or unknown(YEARS),
        np.full((YEARS, DISTRICTS), births),
    )
    jump_off = flat(DISTRICTS) if jump_off is None else jump_off
    return project(jump_off, history or unknown(2, DISTRICTS), outlook, WEIGHTS)


def test_growth_is_by_number_and_decline_by_proportion():
    moved = step_cohorts(np.full(3, 50.0), np.array([100, 100, 0.0]), np.array([130, 80, 0.0]))
    assert moved.tolist() == [80, 40, 50]


def test_the_trend_starts_at_half_and_fades():
    people = run(steady(2, DISTRICTS, age_60=140), steady(YEARS, DISTRICTS))
    assert people[:, 0, 0, 60] == pytest.approx([120, 116, 112.8])


def test_the_trend_fades_at_each_ages_own_speed():
    weights = Weights(0.5, 0.8, 1, fading=np.array([1, 2, 0, -1]))
    assert weights.after(0) == pytest.approx([0.5] * 4)
    assert weights.after(1) == pytest.approx([0.4, 0.32, 0.5, 0.625])
    assert weights.after(9)[-1] == 1


def test_either_guide_serves_alone():
    assert run(history=steady(2, DISTRICTS, age_60=140))[:, 0, 0, 60] == pytest.approx(140)
    assert run(published=steady(YEARS, DISTRICTS, age_60=90))[:, 0, 0, 60] == pytest.approx(90)
    assert run(national=steady(YEARS, age_60=150))[:, 0, 0, 60] == pytest.approx(125)
    assert np.isnan(run()).all()


def test_the_oldest_take_in_those_of_89():
    jump_off = flat(DISTRICTS)
    jump_off[..., 89] = 300
    assert run(published=steady(YEARS, DISTRICTS), jump_off=jump_off)[0, 0, 0, 90] == 200


def test_districts_keep_their_proportions_under_the_control():
    published = steady(YEARS, DISTRICTS)
    published.end[:, 0, :, 60] = 300
    people = run(published=published, national=steady(YEARS, age_60=120))
    assert people[0, :, 0, 60] == pytest.approx([165, 55])


def test_age_0_follows_the_women_unless_there_is_a_nowcast():
    published = steady(YEARS, DISTRICTS)
    jump_off = flat(DISTRICTS)
    jump_off[..., 14] = 400
    assert run(published=published, jump_off=jump_off)[0, 0, :, 0] == pytest.approx(110)
    assert run(published=published, births=0.9)[:, 0, 0, 0] == pytest.approx([90, 81, 72.9])


def test_infants_are_divided_between_the_sexes_as_the_nations_are():
    jump_off = flat(DISTRICTS)
    jump_off[..., 0] = [[130, 70], [80, 120]]
    history = steady(2, DISTRICTS)
    history.end[:, 0, :, 0] = [120, 80]
    infants = run(history, jump_off=jump_off)[..., 0]
    assert infants == pytest.approx(np.broadcast_to([105, 95], infants.shape))


def test_districts_share_one_trend_in_fertility():
    history = steady(2, DISTRICTS)
    history.end[:, 0, :, 0] = 120
    assert run(history)[0, ..., 0] == pytest.approx(110)


def test_a_shock_is_no_trend_unless_it_is_all_there_is():
    history = steady(2, DISTRICTS)
    history.end[0, 0] *= 1.3
    history.end[:, 1] *= 1.3
    assert without_shocks(history, 0.1).is_known.tolist() == [[False, True], [True, True]]


def test_empty_cells_stay_finite():
    nobody = Change(flat(YEARS, DISTRICTS, people=0.0), flat(YEARS, DISTRICTS, people=0.0))
    people = run(nobody, nobody, steady(YEARS), jump_off=flat(DISTRICTS, people=0.0))
    assert (people == 0).all()


def test_half_of_migrants_are_a_year_older_by_the_years_end():
    assert by_age_at_year_end(np.array([10.0, 20, 2])).tolist() == [5, 15, 12]
