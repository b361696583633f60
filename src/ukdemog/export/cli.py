"""The `export` command."""

from pathlib import Path

import click

from ukdemog.export.request import FORMATS, LAYOUTS, Request, destination


@click.command("export")
@click.argument("names", nargs=-1, metavar="[NAME]...")
@click.option(
    "--format",
    "file_format",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="The file format.  [default: the output file's suffix, or csv]",
)
@click.option(
    "--output",
    "-o",
    metavar="PATH",
    default="exports",
    show_default=True,
    help="A folder, or for a single mart a .csv, .parquet or .xlsx file.",
)
@click.option(
    "--warehouse",
    type=click.Path(path_type=Path),
    help="The warehouse to read.  [default: $UKDEMOG_WAREHOUSE, or ukdemog.duckdb]",
)
@click.option(
    "--provider",
    "providers",
    metavar="CODE",
    multiple=True,
    help="For nhp and nhp-model: only this provider. Repeat it for several.",
)
@click.option("--cap-age-90", is_flag=True, help="For nhp: add the ages above 90 into age 90.")
@click.option(
    "--start-year",
    "start_years",
    metavar="YEAR",
    type=int,
    multiple=True,
    help="For nhp-model: only this start year.  [default: 2023 and 2024]",
)
@click.option(
    "--place",
    "places",
    metavar="CODE",
    multiple=True,
    help="Only this place's rows. A name will do. Repeat it for several.",
)
@click.option("--variant", "variants", metavar="NAME", multiple=True, help="Only this variant.")
@click.option("--year", "years", metavar="YEAR", type=int, multiple=True, help="Only this year.")
@click.option(
    "--names/--no-names",
    "has_names",
    default=None,
    help="Put a name beside each code.  [default: where rows are picked]",
)
def command(
    names: tuple[str, ...],
    file_format: str | None,
    output: str,
    warehouse: Path | None,
    providers: tuple[str, ...],
    cap_age_90: bool,
    start_years: tuple[int, ...],
    places: tuple[str, ...] = (),
    variants: tuple[str, ...] = (),
    years: tuple[int, ...] = (),
    has_names: bool | None = None,
) -> None:
    """Write marts or layouts as CSV, Parquet or xlsx.

    NAME is a mart, a model of your own, or one of the layouts nhp-model, nhp, myeb2 and gla. Give
    none to list them.
    """
    # Slow to import, which `--help` should not be.
    from ukdemog.export.run import export, what_there_is
    from ukdemog.warehouse import warehouse_path

    if (providers or cap_age_90) and not {"nhp", "nhp-model"} & {*names}:
        raise click.UsageError("--provider and --cap-age-90 apply only to the nhp layouts.")
    if start_years and "nhp-model" not in names:
        raise click.UsageError("--start-year applies only to the nhp-model layout.")
    is_filtered = bool(places or variants or years)
    if (is_filtered or has_names) and LAYOUTS.keys() & {*names}:
        raise click.UsageError("--place, --variant, --year and --names apply only to marts.")
    if names == ("nhp-model",) and file_format not in (None, "parquet"):
        raise click.UsageError("The New Hospital Programme's model reads only Parquet.")
    warehouse = (warehouse or warehouse_path()).expanduser()
    if not names:
        click.echo(what_there_is(warehouse))
        return
    names = tuple(dict.fromkeys(names))
    is_one_mart = len(names) == 1 and names[0] not in LAYOUTS
    target = destination(output, file_format, is_one_mart)
    has_names = is_filtered if has_names is None else has_names
    request = Request(
        names, target, providers, cap_age_90, start_years, places, variants, years, has_names
    )
    outcome = export(warehouse, request)
    for name, paths in outcome.files.items():
        if len(paths) > 1:
            click.echo(f"Wrote {len(paths)} files in {request.destination.folder / name}")
        else:
            click.echo(f"Wrote {paths[0]}")
    for notice in outcome.notices:
        click.echo(f"Note: {notice}", err=True)
