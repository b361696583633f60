"""The `changes` command."""

import click


@click.command("changes")
@click.option("--place", metavar="NAME", help="One place's figures, by its name or code.")
@click.option("--year", type=int, help="That year's figures. Default: the year that moved most.")
@click.option("--since", type=int, metavar="BUILD", help="Compare with an earlier build's figures.")
@click.option("--list", "only_list", is_flag=True, help="List the builds that are kept.")
def command(place: str | None, year: int | None, since: int | None, only_list: bool) -> None:
    """Say which files, vars and figures the last build changed."""
    from ukdemog.changes.telling import describe, list_builds
    from ukdemog.source import open_source
    from ukdemog.warehouse import warehouse_path

    with open_source(warehouse_path()) as source:
        lines = list_builds(source) if only_list else describe(source, place, since, year)
    click.echo("\n".join(lines))
