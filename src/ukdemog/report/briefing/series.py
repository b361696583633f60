"""Figures by year. The page's charts, their downloads and the workbook are all made from these."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ukdemog.report.briefing.comparisons import Comparison
from ukdemog.report.briefing.hospital import Hospital, Measure
from ukdemog.report.briefing.outlook import UPDATED, Outlook, Yearly

_OTHER_STYLES = ("other", "second-other", "third-other")


@dataclass(frozen=True)
class Line:
    key: str
    """Its column in a download."""
    label: str
    style: str
    values: Yearly


@dataclass(frozen=True)
class Fan:
    key: str
    label: str
    style: str
    lower: Yearly
    upper: Yearly


@dataclass(frozen=True)
class Series:
    name: str
    title: str
    unit: str
    lines: list[Line]
    fans: list[Fan] = field(default_factory=list)
    last_tested_year: int | None = None

    @property
    def columns(self) -> list[Line]:
        """The lines, and the fans' edges."""
        edges = [
            Line(f"{fan.key}_{edge}", f"{fan.label}: {edge}", fan.style, values)
            for fan in self.fans
            for edge, values in (("lower", fan.lower), ("upper", fan.upper))
        ]
        return self.lines + edges

    @property
    def years(self) -> range:
        years = [year for line in self.columns for year in line.values]
        return range(min(years), max(years) + 1)


def people(outlook: Outlook, comparisons: Sequence[Comparison] = ()) -> Series | None:
    if not outlook.totals and (outlook.is_index or len(outlook.estimates) < 2):
        return None
    is_updated = outlook.variant == UPDATED
    start = min(outlook.now, outlook.jump_off or outlook.now)
    projection = {
        y: outlook.shown(n) for y, n in outlook.totals.items() if start <= y <= outlook.later
    }
    ons = {
        y: n for y, n in outlook.rebased(outlook.ons).items() if y <= outlook.later and is_updated
    }
    own_label = "Projection" if is_updated else outlook.ons_label or outlook.variant_label
    lines = [
        Line(
            "estimate",
            "Estimates",
            "estimates",
            {y: outlook.shown(n) for y, n in outlook.estimates.items()},
        ),
        Line("projection", own_label, "projection", projection),
        Line("ons_projection", outlook.ons_label, "ons", ons),
    ]
    for at, each in enumerate(comparisons):
        style = _OTHER_STYLES[at % len(_OTHER_STYLES)]
        lines.append(Line(f"variant_{each.variant}", each.label, style, each.rows[0].other))
    is_catchment = outlook.is_index and outlook.now
    title = f"Growth of the catchment, with {outlook.now} as 100" if is_catchment else "People"
    lines = [line for line in lines if line.values]
    return Series(
        "timeline", title, outlook.unit, lines, band_fans(outlook, "all"), outlook.last_tested_year
    )


def band_fans(outlook: Outlook, band: str) -> list[Fan]:
    """The full range, and within it the one if the nation follows ONS."""
    ranges = {
        y: r for (each, y), r in outlook.ranges.items() if each == band and y <= outlook.later
    }

    def edge(name: str) -> Yearly:
        found = {year: getattr(each, name) for year, each in ranges.items()}
        return {year: outlook.shown(value) for year, value in found.items() if value is not None}

    level = f"{outlook.level:g}% range"
    fans = [
        Fan("interval", level, "range", edge("lower"), edge("upper")),
        Fan(
            "local",
            f"{level} if the nation follows ONS",
            "local",
            edge("local_lower"),
            edge("local_upper"),
        ),
    ]
    return [fan for fan in fans if fan.lower]


def of_hospital(hospital: Hospital, measure: Measure, level: float) -> Series:
    """Its history runs into each scenario. Beds needed are shown with those that were open."""
    lines = [Line("published", "Published", "estimates", measure.history)]
    if measure.name.endswith("beds_needed"):
        past = {
            state: each.history
            for state in ("open", "occupied")
            if (each := hospital.measures.get(measure.name.replace("needed", state)))
        }
        lines = [
            Line("beds_open", "Open", "open", past.get("open", {})),
            Line("beds_needed", "Needed for those occupied", "estimates", measure.history)
            if measure.history
            else Line("beds_occupied", "Occupied", "estimates", past.get("occupied", {})),
        ]
    fans = []
    for (name, forecast), style in zip(
        measure.forecasts.items(), ("projection", *_OTHER_STYLES), strict=False
    ):
        label = hospital.practices[name]
        lines.append(Line(name, label, style, forecast.values))
        # One range is enough to read, and it is that of the figure to plan on.
        if forecast.lower and name == hospital.lead:
            title = f"{level:g}% range: {label.lower()}"
            fans.append(Fan(name, title, "range", forecast.lower, forecast.upper))
    return Series(
        measure.name, measure.label, measure.unit, [line for line in lines if line.values], fans
    )


def charted(hospital: Hospital, outlook: Outlook) -> list[Series]:
    measures = [each for each in hospital.on_the_page if each.name in ("beds_needed", "admissions")]
    return [of_hospital(hospital, measure, outlook.level) for measure in reversed(measures)]
