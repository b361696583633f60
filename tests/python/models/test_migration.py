import numpy as np
import pandas as pd
import pytest

from ukdemog.methods.flows import split_total

FLOWS = ["international_in", "international_out", "internal_in", "internal_out"]


@pytest.mark.parametrize(
    ("folder", "area"), [("real", "E06000023"), ("other_editions", "E12000007")]
)
def test_stepwise_gives_the_glas_flows(sandbox, shared_data, tmp_path, folder, area):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "mye").symlink_to(shared_data / folder / "mye")
    sandbox.set_python_vars(flow_method="stepwise")
    sandbox.rebuild("migration_components", data_dir=tmp_path / "data")

    theirs = pd.read_csv(shared_data / "expected" / "migration_stepwise.csv")
    theirs = theirs[theirs["area_code"] == area].reset_index(drop=True)
    ours = theirs.drop(columns=FLOWS).merge(
        sandbox.connection.sql("from migration_components").df(), how="left"
    )
    gaps = (ours[FLOWS] - theirs[FLOWS]).abs().max(axis=1, skipna=False).round(9)
    assert (gaps == 0).groupby(theirs["series"]).mean().min() >= 0.98
    assert (gaps <= 1).all()
    assert sandbox.failing_tests("migration") == []


def test_confidence_comes_from_the_rule_or_else_the_default(demo):
    cells = demo.sql(
        """
        select area_code, age, mye.international_in, mye.internal_in,
            fit.international_in as fitted, fit.international_in + fit.internal_in as total
        from migration_components as fit
        inner join main_raw.raw_mye as mye using (area_code, sex, age, year)
        where series = 'upc_by_type' and mye.internal_in is not null
        """
    ).df()
    has_rule = (cells["area_code"] == "E06900001") & cells["age"].between(18, 24)

    def split(confidence):
        given = (cells[name].to_numpy() for name in ("international_in", "internal_in", "total"))
        return split_total(*given, confidence, method="exact")[0]

    np.testing.assert_array_equal(cells["fitted"], split(np.where(has_rule, 0.4, 0.8)))
    assert (cells["fitted"] != split(0.8)).any()


def test_published_data_that_does_not_balance_only_warns_and_says_where(sandbox):
    sandbox.change(
        "update {raw_mye} set deaths = deaths + 7, internal_in = internal_in + 2 "
        "where area_code = 'E07900002' and sex = 'male' and age = 61 and year = 2020"
    )
    sandbox.rebuild("migration_components")
    assert sandbox.failing_tests("migration") == []
    assert sorted(message for (message,) in sandbox.findings("published_components_balance")) == [
        "mye/: E07900002, 2020: internal in less out is not net in 1 cell(s). "
        "The worst is male, age 61, by 2.0.",
        "mye/: E07900002, 2020: population does not follow from its components in 1 cell(s). "
        "The worst is male, age 61, by 7.0.",
    ]
