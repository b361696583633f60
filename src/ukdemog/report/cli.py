"""The `report` command."""

from pathlib import Path

import click

from ukdemog.report import write_report


@click.command("report")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    default="report.html",
    show_default=True,
    help="The file to write.",
)
@click.option(
    "--warehouse",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The warehouse to read.  [default: UKDEMOG_WAREHOUSE, or ukdemog.duckdb]",
)
def command(output: Path, warehouse: Path | None) -> None:
    """Write the charts as one HTML file that works offline."""
    from ukdemog.warehouse import warehouse_path

    stale = write_report((warehouse or warehouse_path()).expanduser(), output.expanduser())
    if stale:
        click.echo(
            f"Left out as out of date: {', '.join(stale)}. To include them, run `ukdemog build` "
            "with your --data-dir and vars.",
            err=True,
        )
    click.echo(f"Wrote {output}.")
