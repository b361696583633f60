from fractions import Fraction

import flows as benchmark
import numpy as np
import pandas as pd
import plain_stepwise
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from ukdemog.errors import InputError
from ukdemog.methods.flows import METHODS, fit, fit_net, split_total
from ukdemog.readers import InputFolder, read

both_methods = pytest.mark.parametrize("method", METHODS)
SIZES = [(3, 1500), (40, 1000), (2_000, 100), (400_000, 8)]
ROUNDING = 1e-9


def random_cells(size, count):
    """Two flows, a net target, a total and a confidence: whole, fractional and zero."""
    rng = np.random.default_rng(size)

    def counts():
        values = rng.uniform(0, size, count)
        values = np.where(rng.random(count) < 0.6, np.rint(values), values)
        return np.where(rng.random(count) < 0.1, 0, values)

    confidence = np.where(
        rng.random(count) < 0.5,
        rng.choice([0.01, 0.5, 1, 2, 100], count),
        10 ** rng.uniform(-2, 2, count),
    )
    return counts(), counts(), counts() - counts(), 2 * counts(), confidence


def log_poisson(counts, mean):
    """Less a constant, and summed outward from the mean so that large flows keep their digits."""
    mean = max(mean, 0.5)
    peak = int(mean)
    steps = np.log(mean / np.arange(1, max(counts.max(), peak) + 1, dtype=np.longdouble))
    below = -np.cumsum(steps[:peak][::-1])[::-1]
    return np.concatenate([below, [0], np.cumsum(steps[peak:])])[counts]


def last_best(log_likelihoods):
    return np.flatnonzero(log_likelihoods >= log_likelihoods.max() - 1e-11)[-1]


def brute_force_net(inflow, outflow, target):
    if inflow - outflow == target:
        return inflow, outflow
    whole = round(target)
    outs = max(0, -whole) + np.arange(int(max(inflow, outflow)) + 5)
    out = outs[last_best(log_poisson(outs + whole, inflow) + log_poisson(outs, outflow))]
    if whole >= 0 and out + target >= 0:
        return out + target, out
    return out + whole, out + whole - target


def brute_force_split(international, domestic, total, confidence):
    if international + domestic == total:
        return international, domestic
    whole = round(total)
    firsts = np.arange(whole + 1)
    first = last_best(
        confidence * log_poisson(firsts, international) + log_poisson(whole - firsts, domestic)
    )
    second = whole - first
    return (total - second, second) if first >= second else (first, total - first)


def cell_by_cell(function, *columns, **settings):
    return np.array([function(*cell, **settings) for cell in zip(*columns, strict=True)]).T


def one_cell(function, *cell, **settings):
    return tuple(flow.item() for flow in function(*([value] for value in cell), **settings))


@pytest.mark.parametrize(("size", "count"), SIZES)
def test_exact_net_fit_equals_brute_force(size, count):
    inflow, outflow, target, _, _ = random_cells(size, count)
    expected = cell_by_cell(brute_force_net, inflow, outflow, target)
    fitted = fit_net(inflow, outflow, target, method="exact")
    assert_allclose(fitted, expected, rtol=0, atol=ROUNDING)


@pytest.mark.parametrize(("size", "count"), SIZES)
def test_exact_split_equals_brute_force(size, count):
    first, second, _, total, confidence = random_cells(size, count)
    expected = cell_by_cell(brute_force_split, first, second, total, confidence)
    fitted = split_total(first, second, total, confidence, method="exact")
    assert_allclose(fitted, expected, rtol=0, atol=ROUNDING)


def test_exact_ties_take_the_larger_inflow_despite_rounding():
    tenths = np.arange(5, 130)
    first, second = (grid.ravel() for grid in np.meshgrid(tenths, tenths))
    is_tie = first * second % 100 == 0
    first, second = first[is_tie], second[is_tie]
    # One outflow is as likely as none where 1 x (1 + target) equals the means' product.
    target = first * second // 100 - 1
    _, outflow = fit_net(first / 10, second / 10, target, method="exact")
    assert_array_equal(outflow[first - second != 10 * target], 1)


def test_exact_split_at_confidence_one_is_the_binomials_larger_mode():
    cells = [(a, b, t) for a in range(1, 15) for b in range(1, 15) for t in range(40) if a + b != t]
    international, _ = split_total(*np.transpose(cells), 1, method="exact")
    assert_array_equal(international, [int(Fraction((t + 1) * a, a + b)) for a, b, t in cells])


@pytest.mark.parametrize("size", [3, 40, 400_000])
def test_exact_split_at_confidence_one_is_proportional_within_a_person(size):
    first, second, _, total, _ = random_cells(size, 20_000)
    international, _ = split_total(first, second, total, 1, method="exact")
    share = np.maximum(first, 0.5) / (np.maximum(first, 0.5) + np.maximum(second, 0.5))
    assert np.abs(international - share * total).max() <= 1


@pytest.mark.parametrize("jump_scale", [2, 3.5, 10])
@pytest.mark.parametrize(("size", "count"), SIZES)
def test_stepwise_equals_the_plain_version(size, count, jump_scale):
    first, second, target, total, confidence = random_cells(size, count)
    for vectorised, plain, cells in [
        (fit_net, plain_stepwise.fit_net, (first, second, target)),
        (split_total, plain_stepwise.split_total, (first, second, total, confidence)),
    ]:
        fitted = vectorised(*cells, method="stepwise", jump_scale=jump_scale)
        expected = cell_by_cell(plain, *cells, jump_scale=jump_scale)
        assert_allclose(fitted, expected, rtol=0, atol=ROUNDING)


@pytest.mark.parametrize("size", [5, 300_000, 7_000_000])
def test_stepwise_ties_move_the_second_flow_at_any_size(size):
    # Losing one from a whole mean costs nothing, whichever flow loses it.
    fitted = one_cell(split_total, size, 3 * size, 4 * size - 1, 3, method="stepwise")
    assert fitted == (size, 3 * size - 1)


@pytest.mark.parametrize(
    ("method", "jump_scale"), [("exact", 10), *(("stepwise", scale) for scale in (1, 1.3, 10))]
)
@pytest.mark.parametrize("size", [1, 40, 400_000])
def test_targets_are_met_and_no_flow_is_negative(method, jump_scale, size):
    first, second, target, total, confidence = random_cells(size, 3000)
    settings = {"method": method, "jump_scale": jump_scale}
    inflow, outflow = fit_net(first, second, target, **settings)
    international, domestic = split_total(first, second, total, confidence, **settings)
    assert_allclose(inflow - outflow, target, rtol=0, atol=ROUNDING)
    assert_allclose(international + domestic, total, rtol=0, atol=ROUNDING)
    assert not np.signbit([inflow, outflow, international, domestic]).any()


@both_methods
def test_flows_that_meet_the_target_but_for_rounding_are_unchanged(method):
    first, second = [0, 0.3, 12.1, 400_000.7], [0, 0.1, 0, 0.1]
    net, total = [0, 0.2, 12.1, 400_000.6], [0, 0.4, 12.1, 400_000.8]
    assert_array_equal(fit_net(first, second, net, method=method), [first, second])
    assert_array_equal(split_total(first, second, total, 3, method=method), [first, second])


@both_methods
@pytest.mark.parametrize(
    ("function", "cell", "expected"),
    [
        (fit_net, (9, 4, 5.25), (9.25, 4)),
        (fit_net, (4, 9, -5.25), (4, 9.25)),
        (fit_net, (4, 4, -0.25), (3.75, 4)),
        (fit_net, (0, 0, -0.25), (0, 0.25)),
        (split_total, (4, 9, 13.25, 1), (4, 9.25)),
        (split_total, (4, 4, 7.75, 1), (3.75, 4)),
        (split_total, (0, 0, 0.25, 1), (0.25, 0)),
        (split_total, (40, 7, 0, 100), (0, 0)),
    ],
)
def test_the_larger_flow_takes_the_fraction(method, function, cell, expected):
    assert one_cell(function, *cell, method=method) == expected


@both_methods
def test_the_floor_is_the_mean_of_an_empty_flow(method):
    assert one_cell(split_total, 0, 10, 40, 1, method=method, floor=10) == (20, 20)


@both_methods
def test_chunks_do_not_show_and_inputs_are_untouched(method, monkeypatch):
    first, second, _, total, confidence = cells = random_cells(40, 500)
    whole = split_total(first, second, total, confidence, method=method)
    monkeypatch.setattr(fit, "CHUNK_CELLS", 7)
    assert_array_equal(split_total(first, second, total, confidence, method=method), whole)
    assert_array_equal(cells, random_cells(40, 500))


@both_methods
def test_no_cells_give_no_flows(method):
    assert np.shape(fit_net([], [], [], method=method)) == (2, 0)
    assert np.shape(split_total([], [], [], [], method=method)) == (2, 0)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"method": "quick"}, "exact or stepwise"),
        ({"jump_scale": 0.9}, "jump_scale"),
        ({"jump_scale": np.inf}, "jump_scale"),
        ({"jump_scale": np.nan}, "jump_scale"),
        ({"floor": 0}, "floor"),
        ({"international": [np.nan]}, "international flow"),
        ({"international": np.ma.array([1.0], mask=[True])}, "missing"),
        ({"domestic": [-1]}, "domestic flow"),
        ({"domestic": [1, 2]}, "one number for each cell"),
        ({"total": [-0.1]}, "total flow"),
        ({"total": [1e17]}, "total flow"),
        ({"confidence": [0]}, "above 0"),
        ({"confidence": np.inf}, "confidence"),
    ],
)
def test_a_bad_split_is_refused(change, message):
    good = {"international": [1], "domestic": [2], "total": [5], "confidence": [1]}
    with pytest.raises(InputError, match=message):
        split_total(**{**good, "method": "stepwise", **change})


@pytest.mark.parametrize("target", [np.nan, np.inf, -np.inf, None])
def test_a_net_target_that_is_no_number_is_refused(target):
    with pytest.raises(ValueError, match="net target"):
        fit_net([1], [2], [target], method="stepwise")


def assert_agrees_with_the_gla(fitted, expected):
    difference = np.abs(np.transpose(fitted) - expected.to_numpy()).max(axis=1)
    assert (difference < ROUNDING).mean() >= 0.98
    assert difference.max() <= 1 + ROUNDING


def test_stepwise_split_gives_the_glas_figures(shared_data):
    cells = pd.read_csv(shared_data / "expected" / "split_stepwise.csv")
    given = cells.base_international, cells.base_domestic, cells.target_total, cells.confidence
    fitted = split_total(*given, method="stepwise")
    assert_agrees_with_the_gla(fitted, cells[["international", "domestic"]])


def test_stepwise_net_fit_gives_the_glas_figures(shared_data):
    folders = [InputFolder(shared_data / name) for name in ("real", "other_editions")]
    published = pd.concat([read(folder, "mye").to_pandas() for folder in folders])
    expected = pd.read_csv(shared_data / "expected" / "migration_stepwise.csv")
    expected = expected[expected.series == "upc_international"]
    cells = expected[["area_code", "sex", "age", "year"]].merge(published, how="left")
    target = cells.international_net + cells.unattrib
    fitted = fit_net(cells.international_in, cells.international_out, target, method="stepwise")
    assert_agrees_with_the_gla(fitted, expected[["international_in", "international_out"]])


def test_the_benchmark_compares_like_with_like(capsys):
    benchmark.main(districts=1)
    stepwise_rows = [row for row in capsys.readouterr().out.splitlines() if "| stepwise |" in row]
    assert [row.endswith("| 100.00% |") for row in stepwise_rows] == [True, True]
