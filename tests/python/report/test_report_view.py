"""One place and one variant move the whole report, and no section shows another in their stead."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from support.browser import printed_pages
from support.reports import choose, drawn, expected, figures, table_rows

COUNTY, ICB, TRUST = "E10900001", "E54900001", "DEMO0001"
WHAT_IF = "updated_high_population"
# Each figure of `outlook` in the what-if, from the marts that hold it.
IN_WHAT_IF = f"""
    select place_code, measure, year, value as figure from (
        select variant, place_code, measure, year, value from place_totals
        where place_code = $1 and place_type = (select min(place_type) from outlook
            where place_code = $1 and place_type <> 'provider')
        union select variant, place_code, measure, year, adjusted
        from main_intermediate.int_measures__totals where (place_type, place_code) = ('served', $1)
        union select variant, provider_code, measure, year, value from hospital_forecast
        where practice = 'central'
        union select variant, area_code, measure, year, value from area_hospital_forecast
        where practice = 'central'
        union select variant, area_code, phase || '_pupils', year, pupils from pupil_totals
        union select variant, area_code, 'reception_pupils', year, pupils from pupil_forecast
        where year_group = 0
        union select variant, area_code, 'year_7_pupils', year, pupils from pupil_forecast
        where year_group = 7
    )
    where variant = '{WHAT_IF}'
"""


def show(page, place, variant="updated"):
    query = "(code) => [...view.places.values(), ...view.variants].find((x) => x.code === code)"
    choose(page, place=page.evaluate(query, place)["label"])
    choose(page, variant=page.evaluate(query, variant)["label"])


def outlook_rows(page):
    subjects = ("hospitals", "people", "pupils")
    rows = [row for subject in subjects for row in table_rows(page, f"outlook-{subject}")]
    return {name.removesuffix(" (days)"): cells for name, *cells in rows}


def reload(page, fragment=None):
    with page.expect_event("load"):
        page.evaluate("(hash) => hash ? (location.hash = hash) : location.reload()", fragment)
    page.evaluate("plotlyReady")


@pytest.mark.parametrize(
    ("code", "subject"),
    [(TRUST, "hospitals"), (ICB, "hospitals"), (COUNTY, "pupils"), ("E06900001", "pupils")],
)
def test_every_row_of_outlook_is_shown_with_the_variants_difference(page, demo, code, subject):
    show(page, code, WHAT_IF)
    expect(page.locator(f"#outlook-{subject}")).to_be_visible()
    shown = outlook_rows(page)
    rows = demo.execute(
        f"""
        select label, unit, value, interval_lower, interval_upper, figure, measure
        from outlook left join ({IN_WHAT_IF}) using (place_code, measure, year)
        where place_code = $1
        qualify year = max(year) over (partition by measure)
        """,
        [code],
    ).fetchall()
    assert {*shown} == {label for label, *_ in rows}
    for label, unit, *later, figure, measure in rows:
        within = 0.0501 if unit == "days" else 0.501
        now, end, change, what_if = shown[label]
        assert figures(end) == pytest.approx([x for x in later if x is not None], abs=within)
        assert figures(what_if) == pytest.approx([figure - later[0], figure], abs=within)
        heading = page.locator("table.outlook", has_text=label).first.locator("thead th").nth(1)
        [(start,)] = demo.execute(
            "select value from outlook where (place_code, measure, year) = ($1, $2, $3)",
            [code, measure, int(heading.inner_text()[:4])],
        ).fetchall()
        assert figures(now)[0] == pytest.approx(start, abs=within)
        assert figures(change) == pytest.approx([100 * (later[0] / start - 1)], abs=0.0501)


def test_the_outlook_charts_a_measure_with_its_range(page, demo):
    show(page, TRUST)
    choose(page, "outlook", measure="General and acute beds needed")
    rows = f"from outlook where (place_code, measure) = ('{TRUST}', 'beds_needed') order by year"
    for trace, column in (("Updated", "value"), ("Upper", "interval_upper")):
        assert drawn(page, "outlook-chart", trace) == expected(demo, f"select {column} {rows}")


def test_a_district_says_where_its_beds_and_pupils_are(page):
    show(page, "E07900002")
    expect(page.locator("#outlook-hospitals")).to_be_hidden()
    expect(page.locator("#outlook-pupils-notes")).to_contain_text("North Bumbleshire")
    page.click("#outlook-hospitals-notes >> text=Bumbleford Hospitals")
    expect(page.locator("#outlook-summary")).to_contain_text("General and acute beds needed")


@pytest.mark.parametrize(("code", "place_type"), [(COUNTY, "area"), ("E07900002", "district")])
def test_the_pyramid_demand_and_totals_follow_the_place_and_variant(page, demo, code, place_type):
    choose(page, "pyramid", scenario="High fertility")
    expect(page.locator("#pyramid-summary")).to_contain_text("England, ")
    show(page, code, WHAT_IF)
    name = page.locator("#place option:checked").inner_text()
    expect(page.locator("#pyramid-chart-title")).to_have_text(f"{name} by age and sex, 2043")
    here = f"place_type = '{place_type}' and place_code = '{code}' and year = 2043"
    assert drawn(page, "pyramid-chart", "Female", "x") == expected(
        demo,
        f"select sum(population) from place_population where {here} and variant = '{WHAT_IF}'"
        " and sex = 'female' group by least(age, 90) // 5 order by min(age)",
    )
    choose(page, "variants", ages="All ages")
    [(more,)] = demo.execute(
        f"select sum(if(variant = 'updated', -value, value)) from place_totals where {here}"
        f" and measure = 'all' and variant in ('updated', '{WHAT_IF}')"
    ).fetchall()
    for section in ("variants", "outlook"):
        expect(page.locator(f"#{section}-summary")).to_contain_text(f"{more:,.0f} more")
    label, change, against, base, *causes = table_rows(page, "demand-table")[0]
    [row] = demo.execute(
        f"""
        select
            100 * (its.value / its.base - 1), 100 * (its.value / usual.value - 1),
            100 * its.from_size / its.base, 100 * its.from_age_structure / its.base,
            100 * its.from_health / its.base, its.base
        from (from place_growth where {here} and variant = '{WHAT_IF}') as its
        join (from place_growth where {here} and variant = 'updated') as usual using (measure)
        join measures using (measure)
        where label = $1 and kind = 'activity'
        """,
        [label],
    ).fetchall()
    assert figures(change, against, *causes) == pytest.approx(row[:5], abs=0.0501)
    assert base == f"{row[5]:,.0f}"


def test_a_hospitals_demand_is_that_of_its_briefing(page, demo):
    show(page, TRUST, WHAT_IF)
    shown = {name: cells for name, *cells in table_rows(page, "demand-table")}
    assert figures(shown["day cases"][0]) == expected(
        demo,
        "select 100 * (value / base - 1) from main_intermediate.int_growth__causes"
        f" where (place_type, place_code, variant) = ('served', '{TRUST}', '{WHAT_IF}')"
        " and measure = 'day cases' and year = 2043",
        within=0.0501,
    )


@pytest.mark.parametrize("code", [COUNTY, ICB, TRUST])
@pytest.mark.parametrize("section", ["births", "flows"])
def test_a_section_that_lacks_the_place_shows_no_other(page, code, section):
    show(page, "E06900001")
    show(page, code)
    name = page.locator("#place option:checked").inner_text()
    expect(page.locator(f"#{section}-summary")).to_contain_text(f"no figures here for {name}")
    expect(page.locator(f"#{section} .chart").first).to_be_hidden()
    assert page.input_value(f"#{section}-area") == ""
    page.locator(f"#{section}-summary button", has_text="Muddlecombe").click()
    expect(page.locator(f"#{section} .chart").first).to_be_visible()
    expect(page.locator("#outlook-summary")).to_contain_text("Muddlecombe")


def test_demand_does_not_stay_on_the_last_place(page):
    show(page, TRUST)
    show(page, "W06900007", WHAT_IF)
    for section in ("variants", "pyramid", "demand"):
        expect(page.locator(f"#{section}-summary")).to_contain_text("no figures here for Crumpet")
        expect(page.locator(f"#{section} figure").first).to_be_hidden()
    assert outlook_rows(page)["People"][-1] == "n/a"


def test_a_long_label_is_named_in_full(page, demo):
    [(variant, label)] = demo.execute(
        "select variant, label from variants where base_variant = 'updated' and origin = 'derived'"
        " order by len(label) desc limit 1"
    ).fetchall()
    assert len(label) > 30
    show(page, COUNTY, variant)
    expect(page.locator("#variants-chart-key li").first).to_have_text(label)


def test_a_view_survives_a_reload_and_a_link_shows_no_stand_in(page):
    show(page, TRUST, WHAT_IF)
    choose(page, "variants", ages="85 and over")
    choose(page, "births", area="Muddlecombe")
    page.click("nav >> text=Hospital demand")
    before = page.locator(".summary").all_inner_texts()
    assert f"place={TRUST}" in page.url
    reload(page)
    assert page.locator(".summary").all_inner_texts() == before
    expect(page.locator("#demand-title")).to_be_in_viewport()

    markup = "<b>x</b>"
    reload(page, f"place={quote(markup)}&variant=constructor&section=%22")
    for section in ("outlook", "variants", "pyramid", "demand", "births"):
        expect(page.locator(f"#{section}-summary")).to_contain_text(
            f"no figures here for “{markup}"
        )
    assert page.locator("main b").count() == 0
    assert f"no figures here for “{markup}" in printed_pages(page)[0]
    choose(page, place="Bumbleford")
    expect(page.locator("#variants-summary")).to_contain_text("Updated to the latest estimates")


def test_doubts_stand_beside_their_figures_and_a_closed_trust_says_so(load, altered_report):
    page, trouble = load(
        altered_report(
            f"""
            update providers set closed_on = '2021-09-30' where provider_code = '{TRUST}';
            insert into doubts values
                ('provider', '{TRUST}', null, 'closed', 'It closed.', null),
                ('provider', '{TRUST}', 'beds_needed', 'jump', 'It doubled.', 2022),
                ('provider', '{TRUST}', 'beds_open', 'odd_quarter', 'One was odd.', 2022)
            """
        )
    )
    show(page, ICB)
    expect(page.locator("#outlook-hospitals-notes")).to_contain_text("have a doubt: 1")
    page.fill("#search", "Bumbleford Hospitals")
    expect(page.locator("#search-matches button").first).to_contain_text("closed in 2021")
    page.press("#search", "Enter")
    for section in ("outlook", "variants", "pyramid", "demand"):
        expect(page.locator(f"#{section}-summary")).to_contain_text("closed in 2021")
    expect(page.locator("#outlook-summary")).to_contain_text("Take care")
    expect(page.locator("#outlook-doubts")).to_have_text("Take care. It closed.")
    figure, doubt, *_ = table_rows(page, "outlook-hospitals")
    assert figure[0] == "General and acute beds needed"
    assert doubt == ["Take care with the 2022/23 figure behind this. It doubled."]
    expect(page.locator("#outlook-hospitals-notes")).to_contain_text("beds open")
    assert trouble == []


def test_a_specialist_has_no_demand_at_englands_rates_and_leads_with_maternity(
    load, altered_report
):
    page, trouble = load(
        altered_report(
            f"""
            update hospital_bases set basis = basis || ', scaled to its own episodes by age'
            where provider_code in ('{TRUST}', 'DEMO0002');
            update outlook set value = 20 * value
            where place_code = '{TRUST}' and measure = 'maternity_beds_needed';
            insert into outlook select * replace (2019 as year) from outlook
            where (place_code, measure, year) = ('{TRUST}', 'admissions', 2022)
            """
        )
    )
    show(page, TRUST)
    expect(page.locator("#demand-summary")).to_contain_text("its own mix of ages")
    assert [row[0] for row in table_rows(page, "demand-table")] == ["day cases"]
    expect(page.locator("#outlook-summary")).to_contain_text("Maternity beds needed")
    expect(page.locator("#outlook-hospitals")).to_contain_text("Admissions, forecast from 2019/20")
    show(page, "DEMO0002")
    expect(page.locator("#demand-summary")).to_contain_text("so it is left out. See the outlook.")
    expect(page.locator("#demand-table")).to_be_hidden()
    expect(page.locator("#outlook-summary")).not_to_contain_text("Maternity")
    assert trouble == []


def test_outlook_alone_fills_its_section(load, altered_report):
    page, trouble = load(altered_report(keep=["outlook"]))
    choose(page, place=TRUST)
    assert table_rows(page, "outlook-hospitals")[0][0] == "General and acute beds needed"
    assert trouble == []


def test_a_phone_breaks_no_figure_of_the_outlook(page):
    desktop = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 740})
    show(page, "E92000001", WHAT_IF)
    lines = page.locator(".outlook td.number").evaluate_all(
        """(cells) => cells.map((cell) => {
            const range = new Range();
            range.selectNode(cell.firstChild);
            return range.getClientRects().length;
        })"""
    )
    expect(page.locator("html")).to_have_js_property("scrollWidth", 360)
    page.set_viewport_size(desktop)
    assert {*lines} == {1}
