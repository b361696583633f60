"""A hospital's briefing follows the people whom it serves, whatever `catchment_method` is."""

from collections.abc import Iterator
from contextlib import contextmanager

from ukdemog.report.by_place import SERVED_VIEWS
from ukdemog.report.places import Place
from ukdemog.source import Source


@contextmanager
def people_served(source: Source, place: Place) -> Iterator[bool]:
    """Within this, those marts give a hospital's head count. False where they are left alone."""
    views = {mart: source.working_table(view) for mart, view in SERVED_VIEWS.items()}
    is_built = all(map(source.is_built, views)) and None not in views.values()
    if place.place_type != "provider" or not is_built:
        yield False
        return
    for mart, view in views.items():
        value = ", adjusted as value" if mart == "place_totals" else ""
        source.connection.execute(
            f"create temp view {mart} as select * replace ('provider' as place_type){value} "
            f"from {view} where place_type = 'served'"
        )
    try:
        yield True
    finally:
        for mart in views:
            source.connection.execute(f"drop view temp.{mart}")
