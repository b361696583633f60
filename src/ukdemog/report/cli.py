"""The `report` command."""

from pathlib import Path
from typing import Any

import click

from ukdemog.report import write_briefing, write_report


@click.command("report")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The .html file, or .xlsx for a briefing.  [default: report.html, or briefing-CODE.html]",
)
@click.option(
    "--warehouse",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The warehouse to read.  [default: UKDEMOG_WAREHOUSE, or ukdemog.duckdb]",
)
@click.option(
    "--place",
    metavar="CODE",
    help="Write a short briefing on this district, area, ward or hospital. A name will do.",
)
@click.option(
    "--year", type=int, help="The year that a briefing looks ahead to.  [default: 20 years on]"
)
@click.option(
    "--compare", metavar="VARIANT", multiple=True, help="Show this variant too. It may be repeated."
)
@click.option(
    "--practice", metavar="SCENARIO", help="A scenario of practice, for a hospital or an NHS area."
)
@click.option("--activity", metavar="TYPE", help="The type of activity that leads.")
@click.option("--ages", metavar="BAND", multiple=True, help="Add a band, such as 4, 5-9 or 75+.")
def command(
    output: Path | None, warehouse: Path | None, place: str | None, year: int | None, **choices: Any
) -> None:
    """Write the charts, or a briefing on one place, as HTML that works offline."""
    from ukdemog.warehouse import warehouse_path

    warehouse = (warehouse or warehouse_path()).expanduser()
    if place is not None:
        written = write_briefing(warehouse, place, output and output.expanduser(), year, **choices)
        click.echo(f"Wrote {written}.")
        _say_how_the_name_was_read(warehouse, place)
        return
    if given := [name for name, value in {"year": year, **choices}.items() if value]:
        raise click.UsageError(f"--{given[0]} applies only to a briefing. Give --place too.")
    output = output or Path("report.html")
    stale = write_report(warehouse, output.expanduser())
    if stale:
        click.echo(
            f"Left out as out of date: {', '.join(stale)}. To include them, run `ukdemog build`.",
            err=True,
        )
    click.echo(f"Wrote {output}.")


def _say_how_the_name_was_read(warehouse: Path, place: str) -> None:
    from ukdemog.places.finding import find_place
    from ukdemog.source import open_source

    with open_source(warehouse) as source:
        find_place(source, place)
    for notice in source.notices:
        click.echo(f"Note: {notice}", err=True)
