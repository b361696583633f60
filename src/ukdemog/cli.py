"""The `ukdemog` command: thin companions to dbt."""

import io
import sys
from pathlib import Path
from typing import Any

import click

from ukdemog.changes.cli import command as changes
from ukdemog.errors import UkdemogError
from ukdemog.export.cli import command as export
from ukdemog.fetch.cli import command as fetch
from ukdemog.report.cli import command as report


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # A pipe on Windows cannot encode every path or place name.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except (UkdemogError, OSError) as error:
            if isinstance(error, BrokenPipeError):
                raise
            raise click.ClickException(str(error)) from None


@click.group(cls=_Commands)
@click.version_option(package_name="ukdemog")
def main() -> None:
    """UK demographic modelling with dbt and DuckDB.

    The warehouse is the file named by UKDEMOG_WAREHOUSE, or else ukdemog.duckdb.
    """


main.add_command(changes, "changes")
main.add_command(export, "export")
main.add_command(fetch, "fetch")
main.add_command(report, "report")


@main.command(context_settings={"ignore_unknown_options": True})
@click.option(
    "--data-dir", metavar="PATH", help="Your input folder. Default: the last one, else the demo."
)
@click.option("--vars", "dbt_vars", metavar="YAML", help="dbt's vars, in place of the last ones.")
@click.option("--demo", is_flag=True, help="Build the fictional demo, even over your own tables.")
@click.option("--full", is_flag=True, help="Rebuild everything, whether or not it has changed.")
@click.option("--verbose", is_flag=True, help="Show dbt's log.")
@click.argument("dbt_arguments", nargs=-1, type=click.UNPROCESSED)
def build(
    data_dir: str | None, dbt_vars: str | None, dbt_arguments: tuple[str, ...], **switches: bool
) -> None:
    """Build what has changed, on a copy that replaces the warehouse only if every test passes.

    Other arguments, such as --select +district_population, go to `dbt build`.
    """
    from ukdemog.building import build_safely

    build_safely(data_dir, dbt_vars, dbt_arguments, **switches)


@main.command()
def docs() -> None:
    """Write the dbt docs site, with every table and column, as one page."""
    from ukdemog.docs_site import write_site

    click.echo(f"Open {write_site()}")


@main.command()
@click.argument("directory", type=click.Path(file_okay=False, path_type=Path))
@click.option("--update", is_flag=True, help="Bring an earlier release's project up to this one.")
def init(directory: Path, update: bool) -> None:
    """Write a working dbt project into DIRECTORY."""
    from ukdemog.scaffold import write_project
    from ukdemog.scaffold.update import update_project

    if update:
        click.echo(update_project(directory))
    else:
        write_project(directory)
        click.echo(f"Wrote a dbt project to {directory}. Go there and run `ukdemog build`.")


@main.command()
@click.argument("directory", type=click.Path(file_okay=False, path_type=Path))
@click.option("--size", default="small", show_default=True, help="small, england or tenfold.")
def demo(directory: Path, size: str) -> None:
    """Write the fictional input files into DIRECTORY, as examples of the layouts."""
    from ukdemog.demo import write_demo

    write_demo(directory, size)
    click.echo(f"Wrote fictional input files to {directory}.")
