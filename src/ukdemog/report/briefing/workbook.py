"""A briefing as an Excel workbook, made from the same tables and series as its page."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ukdemog.report.briefing import series, tables
from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.briefing.series import Line, Series
from ukdemog.report.briefing.sheets import Book
from ukdemog.report.briefing.tables import Column, Table
from ukdemog.report.briefing.words import band_name


def write(parts: dict[str, Any], path: Path) -> None:
    place, outlook, members = parts["place"], parts["outlook"], parts["members"]
    demand, hospital, comparisons = parts["demand"], parts["hospital"], parts["comparisons"]
    with Book(path, f"{place.name} ({place.code})", is_demo=parts["is_demo"]) as book:
        summary = book.sheet("Summary")
        summary.paragraphs([each.paragraph for each in parts["headlines"]])
        summary.paragraphs(parts["details"], "In more detail")
        if hospital:
            summary.table(tables.scenarios(outlook, hospital))
            summary.paragraphs(_doubted(*((m.label, m.doubt) for m in hospital.on_the_page)))
            if hospital.bridge:
                summary.table(tables.bridge(outlook, hospital))
            if hospital.trusts:
                summary.paragraphs([("Which trusts?", hospital.trusts)])
            beds, activity = book.sheet("Beds"), book.sheet("Admissions")
            charted = {each.name: each for each in series.charted(hospital, outlook)}
            for measure in sorted(hospital.measures.values(), key=lambda m: m.name not in charted):
                if measure.forecasts:
                    figures = series.of_hospital(hospital, measure, outlook.level)
                    sheet = beds if measure.is_beds else activity
                    sheet.years(figures, has_chart=measure.name in charted)
                    sheet.paragraphs(_doubted((measure.label, measure.doubt)))
        if timeline := series.people(outlook, comparisons):
            people = book.sheet("People")
            people.years(timeline, has_chart=True)
            if outlook.households:
                homes = {year: outlook.households[year] for year in outlook.years}
                people.years(_plain("Households", "households", [("Projection", homes)]))
                people.paragraphs(_doubted(("Households", parts["households_doubt"])))
            if components := parts["components"]:
                people.table(tables.components(components))
                people.paragraphs(
                    _doubted(("Births", parts["births_doubt"]), ("Deaths", components.doubt))
                )
        if outlook.variant:
            summary.table(tables.bands(outlook))
            _ages(book, outlook)
        if pupils := parts["pupils"]:
            summary.table(pupils.table)
            sheet = book.sheet("Pupils")
            for name, group in pupils.groups.items():
                sheet.years(pupils.series(name), has_chart=name == group.phase)
            sheet.paragraphs([("Rests on", pupils.basis), ("Record", pupils.record)])
            sheet = book.sheet("Pupils by year group")
            for table in pupils.by_area:
                sheet.table(table)
        if demand:
            rates = [("", text) for text in [parts["explanations"].get("rates")] if text]
            sheet = book.sheet("Demand")
            sheet.paragraphs(rates)
            lines = [
                (
                    f"{t.label} ({'index' if t.is_index else t.unit})",
                    {y: t.shown(n) for y, n in t.by_year.items()},
                )
                for t in demand.types
            ]
            unit = (
                f"an index is 100 in {outlook.now}"
                if any(t.is_index for t in demand.types)
                else "types overlap, so do not sum them"
            )
            sheet.years(_plain(lines[0][0], "", lines[:1]), has_chart=True)
            sheet.years(_plain("Every type of activity", unit, lines))
            sheet = book.sheet("Why demand changes")
            sheet.paragraphs(rates)
            sheet.table(tables.causes(outlook, demand))
        if comparisons:
            summary.table(tables.compared(outlook, comparisons))
            sheet = book.sheet("Variants")
            for each in comparisons:
                for row in each.rows:
                    sheet.years(
                        _plain(
                            row.label, row.unit, [("Projection", row.own), (each.label, row.other)]
                        )
                    )
        book.sheet("Districts").table(tables.districts(place, outlook, members))
        if wards := parts["wards"]:
            sheet = book.sheet("Wards")
            sheet.paragraphs([("", wards.best_fit)] * bool(wards.best_fit))
            sheet.table(wards.table(outlook))
        assumptions = book.sheet("Assumptions")
        assumptions.paragraphs(
            [(each.label, each.homes) for each in comparisons if each.homes]
            + [("", text) for text in [*parts["explanations"].values(), *parts["caveats"]]]
        )
        assumptions.table(
            Table("Settings", _texts("Setting", "Value"), [*map(list, parts["settings"])])
        )
        sources = book.sheet("Sources")
        sources.table(
            Table("Sources", _texts("Source", "Date", "File"), [*map(list, parts["sources"])])
        )
        sources.paragraphs([("", parts["credit"])])
        for part in parts["provenance"].tables():
            sources.table(part)


def _ages(book: Book, outlook: Outlook) -> None:
    def people(ages: range, *sexes: str) -> dict[int, float]:
        sexes = sexes or ("female", "male")
        return {year: outlook.shown(outlook.people(year, ages, sexes)) for year in outlook.years}

    sheet = book.sheet("Ages")
    for band, ages in outlook.bands.items():
        figures = _plain(band_name(band), outlook.unit, [("Projection", people(ages))])
        has_chart = band in (outlook.asked or ("85+",))
        sheet.years(replace(figures, fans=series.band_fans(outlook, band)), has_chart=has_chart)
    for sex in ("female", "male"):
        groups = [(band_name(name), people(ages, sex)) for name, ages in tables.AGE_GROUPS.items()]
        sheet.years(_plain(f"{sex.capitalize()}s", outlook.unit, groups))


def _doubted(*doubts: tuple[str, str]) -> list[tuple[str, str]]:
    return [(label, doubt) for label, doubt in doubts if doubt]


def _plain(title: str, unit: str, lines: Sequence[tuple[str, dict[int, float]]]) -> Series:
    return Series(
        title, title, unit, [Line(label, label, "projection", values) for label, values in lines]
    )


def _texts(*headings: str) -> list[Column]:
    return [Column(heading, heading, "text") for heading in headings]
