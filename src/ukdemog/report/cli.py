"""The `report` command."""

from pathlib import Path

import click

from ukdemog.report import write_briefing, write_report


@click.command("report")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write.  [default: report.html, or briefing-CODE.html]",
)
@click.option(
    "--warehouse",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The warehouse to read.  [default: UKDEMOG_WAREHOUSE, or ukdemog.duckdb]",
)
@click.option(
    "--place",
    metavar="CODE",
    help="Write a short briefing on this district, larger area or hospital. A name will do.",
)
@click.option(
    "--year", type=int, help="The year that a briefing looks ahead to.  [default: 20 years on]"
)
def command(
    output: Path | None, warehouse: Path | None, place: str | None, year: int | None
) -> None:
    """Write the charts, or a briefing on one place, as HTML that works offline."""
    from ukdemog.warehouse import warehouse_path

    warehouse = (warehouse or warehouse_path()).expanduser()
    if place is not None:
        written = write_briefing(warehouse, place, output and output.expanduser(), year)
        click.echo(f"Wrote {written}.")
        return
    if year is not None:
        raise click.UsageError("--year applies only to a briefing. Give --place too.")
    output = output or Path("report.html")
    stale = write_report(warehouse, output.expanduser())
    if stale:
        click.echo(
            f"Left out as out of date: {', '.join(stale)}. To include them, run `ukdemog build`.",
            err=True,
        )
    click.echo(f"Wrote {output}.")
