"""The report in a headless browser: each control must bring up the warehouse's own figures."""

import pytest
from playwright.sync_api import expect

from support.browser import printed_pages
from support.reports import choose, drawn, expected, table_rows
from ukdemog.report.packing import pack, pack_columns

LOW_FERTILITY = "Low fertility, on the latest estimates"
MARKUP = '</script><!--<b>x</b><a href="#">&amp;%{y}'
AREA = "(select area_code from areas where area_name = '{}')"


def hospital(demo, code):
    query = "select provider_name || ' (' || provider_code || ')' from providers"
    return demo.execute(f"{query} where provider_code = ?", [code]).fetchone()[0]


def last_district(demo):
    query = "select max(area_name) from areas where area_level = 'district' and area_code ^@ 'E'"
    [(name,)] = demo.execute(query).fetchall()
    return name, AREA.format(name)


def test_the_pyramid_follows_the_scenario_and_the_keyboard(page, demo):
    choose(page, "pyramid", scenario="High fertility")
    page.press("#pyramid-year", "End")
    page.press("#pyramid-year", "ArrowLeft")
    for sex, side in (("male", -1), ("female", 1)):
        assert drawn(page, "pyramid-chart", sex.capitalize(), "x") == expected(
            demo,
            f"select {side} * population from national_projection"
            f" where scenario = 'hpp' and year = 2042 and sex = '{sex}' order by age",
        )


def test_the_pyramid_plays_pauses_and_stops_at_the_end(page):
    choose(page, "pyramid", scenario="Simple model")
    button, year = page.locator("#pyramid-play"), page.locator("#pyramid-year-shown")
    page.fill("#pyramid-year", "1991")
    button.press("Enter")
    expect(year).not_to_have_text("1991")
    expect(button).to_have_text("Pause")
    button.press("Enter")
    expect(button).to_have_text("Play")
    page.fill("#pyramid-year", "2099")
    button.click()
    expect(year).to_have_text("2100")
    expect(button).to_have_text("Play")


def test_a_district_shows_people_in_the_chosen_variant(page, demo):
    name, code = last_district(demo)
    variant = "Old age structure, on the latest estimates"
    choose(page, place=name, variant=variant)
    choose(page, "variants", ages="85 and over", measure="People")
    assert drawn(page, "variants-chart", variant) == expected(
        demo,
        f"select sum(population) from district_population where area_code = {code}"
        " and variant = 'updated_old_age_structure' and age >= 85 and year >= 2022"
        " group by year order by year",
    )
    expect(page.locator("#variants-ranking [aria-current] th")).to_have_text(variant)
    assert [len(table_rows(page, "variants-ranking"))] == expected(
        demo, "select count(*) from variants where base_variant = 'updated' or origin = 'published'"
    )


def test_a_hospital_is_the_people_whom_it_serves_with_its_shares(page, demo):
    updated = "Updated to the latest estimates"
    choose(page, place=hospital(demo, "DEMO0002"), variant=updated)
    choose(page, "variants", ages="All ages", measure="People")
    assert drawn(page, "variants-chart", updated) == expected(
        demo,
        "select population from hospital_catchments where provider_code = 'DEMO0002'"
        " and year >= (select min(start_year) from place_growth"
        " where place_code = 'DEMO0002' and variant = 'updated') order by year",
    )
    shares = demo.execute(
        "select area_name, share from catchment_shares join areas using (area_code)"
        " where provider_code = 'DEMO0002' order by share desc"
    ).fetchall()
    assert table_rows(page, "variants-shares") == [[name, f"{share:.1%}"] for name, share in shares]


def test_without_the_marts_by_place_a_weighted_catchment_gives_only_growth(
    load, altered_report, demo
):
    marts = ["catchment_population", "catchment_shares", "variants", "demand_growth"]
    page, trouble = load(altered_report(keep=[*marts, "activity_rates"]))
    choose(page, place="DEMO0001", variant=LOW_FERTILITY)
    expect(page.locator("#variants-measure option")).to_have_text(["Change"])
    rows = "where provider_code = 'DEMO0001' and variant = 'updated_low_fertility'"
    assert drawn(page, "variants-chart", LOW_FERTILITY) == expected(
        demo,
        "select 100 * sum(population) / first(sum(population)) over (order by year) - 100"
        f" from catchment_population {rows} and year >= 2022 group by year order by year",
        within=0.01,
    )
    assert "people" not in page.inner_text("#pyramid-summary")
    shown = {name: cells for name, *cells in table_rows(page, "demand-table")}
    [(base,)] = demo.execute(
        f"select base from demand_growth {rows} and activity_type = 'day cases' and year = 2043"
    ).fetchall()
    assert (shown["day cases"][2], shown["inpatient"][2]) == (f"{base:,.0f}", "index")
    expect(page.locator("#demand-summary")).to_contain_text("This is an index, not a count.")
    assert trouble == []


def test_the_search_turns_each_section_to_a_place_by_keyboard(page, demo):
    page.focus("#search")
    page.keyboard.type("demo0003")
    page.keyboard.press("Enter")
    expect(page.locator("#place")).to_be_focused()
    for section in ("variants", "demand"):
        expect(page.locator(f"#{section}-summary")).to_contain_text(hospital(demo, "DEMO0003"))
    page.focus("#search")
    page.keyboard.type("nowhere")
    expect(page.locator("#search-count")).to_contain_text("Places found: 0.")
    page.fill("#search", "MUDDLEcombe")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    for section in ("variants", "flows", "births"):
        expect(page.locator(f"#{section}-summary")).to_contain_text("Muddlecombe")


def test_a_hospital_is_marked_on_the_map(page, demo):
    choose(page, place=hospital(demo, "DEMO0001"))
    expect(page.locator("#variants-map .chosen[data-code=E06900001]")).to_have_count(1)


def test_the_map_shows_growth_over_the_years_that_all_districts_have(page, demo):
    choose(page, place="England", variant="Updated to the latest estimates")
    choose(page, "variants", ages="65 and over")
    expect(page.locator("#variants-map-title")).to_contain_text("2022 to 2043")
    growth = demo.execute(
        "select area_name, sum(population) filter (year = 2043)"
        " / sum(population) filter (year = 2022) - 1 as growth"
        " from district_population join areas using (area_code)"
        " where variant = 'updated' and age >= 65 group by all order by growth desc"
    ).fetchall()
    shown = dict(
        title.split(": ") for title in page.locator("#variants-map title").all_text_contents()
    )
    assert {name: float(text[:-1]) for name, text in shown.items()} == pytest.approx(
        {name: 100 * value for name, value in growth}, abs=0.06
    )
    assert [row[0] for row in table_rows(page, "variants-map-ends")] == [row[0] for row in growth]


def test_a_welsh_district_on_the_map_brings_up_a_variant_that_it_has(page):
    choose(page, place="Bumbleford", variant=LOW_FERTILITY)
    page.click("#variants-map [data-code=W06900007]")
    expect(page.locator("#variants-summary")).to_contain_text("Crumpetminster")
    expect(page.locator("#variants-summary")).to_contain_text("between 2022 and 2047")
    expect(page.locator("#variants-ranking [aria-current] th")).to_have_text(
        "Updated to the latest estimates"
    )


def test_methods_are_compared_on_the_origins_that_they_share(page, demo):
    choose(page, "accuracy", country="England", measure="85 and over")
    rows = "from projection_accuracy where country_code ^@ 'E' and measure = '85+'"
    shared = f"and origin in (select origin {rows} and method = 'published')"
    for trace, method, origins in (
        ("ONS", "published", ""),
        ("Updated", "updated", shared),
        ("Updated, all years", "updated", ""),
    ):
        assert drawn(page, "accuracy-chart", trace) == expected(
            demo,
            f"select sum(mape * forecasts) / sum(forecasts) {rows} and method = '{method}'"
            f" {origins} group by horizon_years order by horizon_years",
            within=0.0051,
        )


def test_packed_figures_come_back_with_gaps_and_no_build_up_of_rounding(page):
    values = [None, 10.4, 10.8, None, float("nan"), 11.2, -5e9, 5e9, 0]
    assert page.evaluate("(text) => unpack(text)", pack(values)) == [
        *(None, 10, 11, None, None, 11, -5e9, 5e9, 0)
    ]
    columns = pack_columns([1, 2, 3], [(3, 0.7, 2), (1, 0.5, 1)], 10)
    assert page.evaluate("(all) => all.map((text) => unpack(text, 10))", columns) == [
        [0.5, None, 0.7],
        [1, None, 2],
    ]


@pytest.mark.parametrize("axis", ["year", "age"])
@pytest.mark.parametrize(
    ("flow", "column"),
    [("Net international migration", "international_net"), ("Internal departures", "internal_out")],
)
def test_flows_before_and_after_fitting(page, demo, axis, flow, column):
    name, code = last_district(demo)
    choose(page, "flows", area=name, series="Admin-based, split by type", flow=flow)
    for trace, series in (("Published", "published"), ("Fitted", "abpe_split")):
        assert drawn(page, f"flows-by-{axis}", trace) == expected(
            demo,
            f"select sum({column}) from migration_components where area_code = {code}"
            f" and series = '{series}' and {column} is not null group by {axis} order by {axis}",
            within=1,
        )


def test_the_health_fan(page, demo):
    choose(page, "health", age=80, year=2040, life_table="Low life expectancy", sex="Male")
    rows = "from health_status_age where life_table_variant = 'lle' and sex = 'male'"
    for trace, column in (("Lower", "p05"), ("Median", "p50"), ("Upper", "p95")):
        assert drawn(page, "health-by-year", trace) == expected(
            demo, f"select {column} {rows} and age = 80 order by year", within=0.0051
        )
        assert drawn(page, "health-by-age", trace) == expected(
            demo, f"select {column} - age {rows} and year = 2040 order by age", within=0.0051
        )


def test_weights_before_and_after(page, demo):
    choose(page, "weights", breakdown="Ethnic group")
    for trace, column in (("Before", "original_weight"), ("After", "weight")):
        assert drawn(page, "weights-shares", trace, "x") == expected(
            demo,
            f"select 100 * sum({column}) / sum(sum({column})) over () from starting_population"
            " group by ethnicity order by coalesce(ethnicity, 'Unknown')",
            within=0.0051,
        )
        assert sum(drawn(page, "weights-spread", trace)) == pytest.approx(100, abs=1)


def test_the_nowcast_and_its_interval(page, demo):
    name, code = last_district(demo)
    choose(page, "births", area=name)
    for trace, column, kind in (
        ("Official", "annual_births", "actual"),
        ("Predicted", "annual_births", "predicted"),
        ("Lower", "interval_lower", "predicted"),
        ("Upper", "interval_upper", "predicted"),
    ):
        assert drawn(page, "births-chart", trace) == expected(
            demo,
            f"select {column} from births_nowcast"
            f" where area_code = {code} and type = '{kind}' order by date",
        )
    expect(page.locator("#births-summary")).to_contain_text("95% interval")


def test_backtest_accuracy_and_coverage(page, demo):
    choose(page, "backtest", level="Regions")
    for chart, method, score in (
        ("error", "naive", "mape"),
        ("error", "pooled", "mape"),
        ("coverage", "ets", "100 * coverage"),
    ):
        assert drawn(page, f"backtest-{chart}", method) == expected(
            demo,
            f"select {score} from births_accuracy"
            f" where area_level = 'region' and method = '{method}' order by horizon_months",
            within=0.051,
        )


def test_the_demo_mark_stays_in_view_and_is_on_every_chart(page):
    choose(page, place="Bumbleford")
    page.click("nav >> text=Input files")
    expect(page.locator("#inputs")).to_be_in_viewport()
    expect(page.locator("#demo-mark")).to_be_in_viewport()
    marks = page.locator(".chart .annotation-text").all_text_contents()
    assert marks == ["DEMO"] * page.locator(".chart").count()


def test_every_printed_page_is_marked_as_invented(page):
    sheets = printed_pages(page)
    assert len(sheets) >= page.locator("section").count()
    assert all("DEMO DATA" in sheet for sheet in sheets)


def test_controls_are_labelled_and_charts_have_axis_titles_and_no_share_button(page):
    choose(page, place="Bumbleford")
    assert page.locator("select, input").evaluate_all("(all) => all.every((c) => c.labels.length)")
    assert page.locator(".xtitle, .ytitle").count() == 2 * page.locator(".chart").count()
    assert page.locator(".modebar-btn").count() == 0


def test_a_phone_needs_no_sideways_scrolling(page):
    desktop = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 740})
    page.click("#inputs summary")
    expect(page.locator("html")).to_have_js_property("scrollWidth", 360)
    page.set_viewport_size(desktop)


def test_markup_in_names_stays_text(load, altered_report):
    page, trouble = load(
        altered_report(
            f"""
            update areas set area_name = '{MARKUP}' where area_code = {AREA.format("Bumbleford")};
            update variants set label = '{MARKUP}' where variant = 'updated';
            update national_projection set scenario = '{MARKUP}' where scenario = 'hhh';
            update providers set provider_name = '{MARKUP}!';
            update starting_population set ethnicity = '<b>x</b>&amp;' where ethnicity = 'White';
            insert into doubts values ('district', 'E06900001', null, 'jump', '{MARKUP}', null);
            update ukdemog_audit.files_read set path = '{MARKUP}';
            """
        )
    )
    choose(page, "pyramid", scenario=MARKUP)
    choose(page, "weights", breakdown="Ethnic group")
    expect(page.locator("#pyramid-summary")).to_contain_text(MARKUP)
    choose(page, place=MARKUP)
    for section in ("outlook", "variants", "pyramid", "demand", "flows", "births"):
        expect(page.locator(f"#{section}-summary")).to_contain_text(MARKUP)
    assert table_rows(page, "variants-shares")[0][0].startswith(f"{MARKUP}! (DEMO")
    expect(page.locator("#outlook-hospitals-notes")).to_contain_text(f"{MARKUP}!")
    expect(page.locator("#outlook-doubts")).to_contain_text(MARKUP)
    expect(page.locator("#variants-map .chosen")).to_contain_text(MARKUP)
    page.fill("#search", "<b>")
    expect(page.locator("#search-matches button").first).to_contain_text(MARKUP)
    expect(page.locator("#inputs tbody th").first).to_have_text(MARKUP)
    assert "<b>x</b>&amp;" in page.locator("#weights-shares .ytick").all_text_contents()
    page.locator("#variants-chart").evaluate(
        "(chart) => Plotly.Fx.hover(chart, [{curveNumber: chart.data.length - 1, pointNumber: 9}])"
    )
    expect(page.locator("#variants-chart .hovertext")).to_contain_text(MARKUP)
    assert page.locator("main b, main a, header b, header a").count() == 0
    assert trouble == []


def test_districts_alone_give_a_pyramid_and_variants(load, altered_report, demo):
    page, trouble = load(altered_report(keep=["district_population", "variants"]))
    expect(page.locator("nav a")).to_have_count(2)
    assert drawn(page, "pyramid-chart", "Female", "x") == expected(
        demo,
        "select sum(population) from district_population where variant = 'updated'"
        " and area_code = 'E06900001' and sex = 'female' and year = 2043"
        " group by least(age, 90) // 5 order by min(age)",
    )
    expect(page.locator("#variants-summary")).to_contain_text("people")
    assert trouble == []


def test_district_shares_give_head_counts_and_a_mean_over_sex_and_age(load, altered_report):
    page, trouble = load(
        altered_report(
            f"""
            delete from catchment_shares;
            insert into catchment_shares (provider_code, area_code, sex, age, share, method)
            select provider, {AREA.format("Bumbleford")}, sex, 0, share, 'district_share'
            from (
                values ('DEMO0001', 'male', 1), ('DEMO0001', 'female', 0.5),
                    ('DEMO0002', 'female', 0.5)
            ) as shares (provider, sex, share)
            """,
            keep=["catchment_population", "catchment_shares", "areas", "variants"],
        )
    )
    choose(page, place="DEMO0002")
    choose(page, "variants", measure="People")
    assert table_rows(page, "variants-shares") == [["Bumbleford", "25.0%"]]
    expect(page.locator("#variants")).not_to_contain_text("not a head count")
    assert trouble == []
