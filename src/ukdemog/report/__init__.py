"""Self-contained HTML pages: the report on a warehouse's marts, and a briefing on one place.

Each section of the report is three files of one name: its queries in `sections/`, its words in
`templates/sections/` and its charts in `static/sections/`. `contents.SECTIONS` lists them.
"""

from collections.abc import Sequence
from pathlib import Path

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError


def write_report(warehouse: Path, output: Path) -> list[str]:
    """Write the report, and return the names of the marts left out for being stale."""
    # Imported here so that the command line starts without DuckDB and Jinja.
    from ukdemog.report.contents import read_contents
    from ukdemog.report.page import render

    _spare_the_warehouse(warehouse, output)
    with atomic_output(output) as temporary:
        contents = read_contents(warehouse)
        temporary.write_text(render(contents), encoding="utf-8")
    return contents.stale_marts


def write_briefing(
    warehouse: Path,
    place: str,
    output: Path | None = None,
    year: int | None = None,
    *,
    compare: Sequence[str] = (),
    practice: str | None = None,
    activity: str | None = None,
    ages: Sequence[str] = (),
) -> Path:
    """Write the briefing on a place, given by code or name, and return where it went.

    It is a workbook if `output` ends in .xlsx.
    """
    from ukdemog.report.briefing import read_briefing
    from ukdemog.report.briefing.choices import Choices
    from ukdemog.report.page import render_briefing
    from ukdemog.source import open_source

    with open_source(warehouse) as source:
        parts = read_briefing(
            source, place, year, Choices((*compare,), practice, activity, (*ages,))
        )
    output = output or Path(f"briefing-{parts['stem']}.html")
    _spare_the_warehouse(warehouse, output)
    with atomic_output(output) as temporary:
        if output.suffix.lower() == ".xlsx":
            from ukdemog.report.briefing import workbook

            workbook.write(parts, temporary)
        else:
            temporary.write_text(render_briefing(parts), encoding="utf-8")
    return output


def _spare_the_warehouse(warehouse: Path, output: Path) -> None:
    if output.exists() and warehouse.exists() and output.samefile(warehouse):
        raise UkdemogError(f"Cannot write the report to {output}: that is the warehouse.")
