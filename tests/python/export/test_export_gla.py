import pandas as pd


def test_headers_and_labels_match_the_glas(export, real_warehouse, shared_data, out):
    export(real_warehouse, "gla")
    written = pd.read_csv(out / "gla/actual_and_predicted_births.csv")
    expected = pd.read_csv(shared_data / "expected/actual_and_predicted_births.csv")
    expected["geography"] = expected["geography"].replace("LAD21", "LAD23")
    assert list(written) == list(expected)
    assert set(written["geography"]) == set(expected["geography"])
    both = written.merge(expected, on=["gss_code", "date"], suffixes=("", "_gla"))
    assert len(both) > 0.9 * len(expected)
    for column in ("geography", "sex", "type"):
        assert both[column].tolist() == both[f"{column}_gla"].tolist()
    assert written.loc[written["type"] == "actual", "interval_lower"].isna().all()


def test_ratios_are_the_marts_with_the_boundary_years_label(export, altered, demo, out):
    warehouse = altered(
        """update ukdemog_audit.model_status set vars = '{"boundary_year": "2025"}'"""
    )
    export(warehouse, "gla")
    written = pd.read_csv(out / "gla/birth_gp_ratios.csv")
    measures = ["ratio", "ratio_lower", "ratio_upper", "ratio_type", "gp_count", "actual_births"]
    assert list(written) == ["gss_code", "gss_name", "geography", "sex", "date", *measures]
    assert set(written["geography"]) == {"LAD25", "ITL221", "RGN21", "CTRY21"}
    expected = demo.sql("from births_ratios order by area_code, date").df()
    pd.testing.assert_frame_equal(written[measures], expected[measures])
