"""The `fetch` command."""

from pathlib import Path

import click

from ukdemog.fetch import sources
from ukdemog.fetch.folder import Outcome, fetch


@click.command("fetch")
@click.argument("names", nargs=-1, type=click.Choice(sources.NAMES, case_sensitive=False))
@click.option(
    "--data-dir",
    type=click.Path(file_okay=False, path_type=Path),
    default="data",
    show_default=True,
    help="The data folder to fill.",
)
@click.option(
    "--snpp-edition",
    type=click.Choice(sources.SNPP_EDITIONS),
    default=sources.DEFAULT_SNPP_EDITION,
    show_default=True,
    help="Base year of the subnational projections. A data folder holds only one.",
)
@click.option("--overwrite", is_flag=True, help="Replace files that are already there.")
@click.option("--list", "only_list", is_flag=True, help="Show the addresses and download nothing.")
@click.option("--check", is_flag=True, help="Say which inputs have a newer edition, and get none.")
@click.option(
    "--newest", is_flag=True, help="Get newer editions too, if the folder builds with them."
)
@click.option("--mirror", metavar="URL", help="Download each file from URL/<its name> instead.")
def command(
    names: tuple[str, ...],
    data_dir: Path,
    snpp_edition: str,
    overwrite: bool,
    only_list: bool,
    check: bool,
    newest: bool,
    mirror: str | None,
) -> None:
    """Download the public input files: those named, or all but the largest."""
    if mirror is not None and not mirror.lower().startswith(("http://", "https://")):
        raise click.BadParameter("must start with http:// or https://", param_hint="--mirror")
    if only_list + check + newest > 1:
        raise click.UsageError("Give only one of --list, --check and --newest.")
    if check:
        _check(data_dir.expanduser(), names, snpp_edition, mirror)
        return
    if only_list:
        for source in sources.choose(names, snpp_edition):
            click.echo(f"{source.name}: {source.path}\n  from {source.address(mirror)}")
        _say_what_to_get_by_hand()
        return
    outcomes = fetch(
        data_dir.expanduser(),
        names,
        snpp_edition=snpp_edition,
        overwrite=overwrite,
        mirror=mirror,
        newest=newest,
        report=_show,
    )
    _say_what_to_get_by_hand()
    failed = [outcome.path for outcome in outcomes if outcome.status == "failed"]
    refused = [outcome.path for outcome in outcomes if outcome.status == "refused"]
    if len(failed + refused) < len(outcomes):
        folder = f'"{data_dir}"' if " " in str(data_dir) else data_dir
        rest = ", which will do without what is missing" if failed else ""
        click.echo(f"\nNext{rest}: ukdemog build --data-dir {folder}")
    if failed or refused:
        raise click.ClickException(f"Could not fetch {', '.join(failed + refused)}.")


def _check(data_dir: Path, names: tuple[str, ...], snpp_edition: str, mirror: str | None) -> None:
    from ukdemog.fetch.checking import check

    statuses = set()
    for standing in check(data_dir, names, snpp_edition=snpp_edition, mirror=mirror):
        click.echo(f"{standing.status:8}{standing.name}: {standing.held}\n{'':8}{standing.detail}")
        statuses.add(standing.status)
    if "newer" in statuses:
        click.echo("\nTo get the newer editions, run this again with --newest in place of --check.")


def _show(outcome: Outcome) -> None:
    detail = f": {outcome.detail}" if outcome.detail else ""
    is_bad = outcome.status in ("failed", "refused")
    click.echo(f"{outcome.status:8}{outcome.path}{detail}", err=is_bad)


def _say_what_to_get_by_hand() -> None:
    click.echo("\nGet the other inputs by hand, for the outputs that you need:")
    for folder, where in sources.BY_HAND.items():
        click.echo(f"  {folder:14}{where}")
