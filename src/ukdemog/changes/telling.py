"""The changes between two builds, in words."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import pairwise

from ukdemog.changes import history
from ukdemog.changes.history import Build, Change, Counts, Figure, Move
from ukdemog.changes.reach import Lineage
from ukdemog.errors import UkdemogError, listing
from ukdemog.places.finding import find_place
from ukdemog.source import Source

_MOST_MOVES, _MOST_FILES = 10, 20
_NO_HISTORY = (
    "This warehouse has no history of `outlook` yet. It starts with the first `ukdemog build` "
    "that fills that table, which needs estimates/ and npp/."
)


def describe(
    source: Source, place: str | None = None, since: int | None = None, year: int | None = None
) -> list[str]:
    """The last build that moved a figure, against the one before it or the build `since`."""
    *earlier, after = _kept(source)
    before = next((build for build in reversed(earlier) if since in (None, build.id)), None)
    if since is not None and before is None:
        choices = (
            f"Choose from {listing(b.id for b in earlier)}." if earlier else "It is the first."
        )
        raise UkdemogError(f"No build {since} is kept from before build {after.id}. {choices}")
    notices = _notices(source, after)
    if before is None:
        return [f"Only {_name(after)} is kept, so there is nothing to compare it with.", *notices]
    changes = history.changed_inputs(source, before, after)
    lines = [f"From {_name(before)} to {_name(after)}.", *notices, "", "What changed"]
    if before.folder != after.folder:
        lines.append(f"  folder  {before.folder or 'the demo'} -> {after.folder or 'the demo'}")
    lines += [*_input_lines(changes), ""]
    if place is not None:
        return lines + _place_lines(source, before, after, changes, place, year) + source.notices
    lines.append(f"{_counted(history.count_moves(source, before, after))}.")
    if moves := history.largest_moves(source, before, after, _MOST_MOVES, year):
        words = _Words(source, moves)
        rows = [(words.place(m.place_code), words.label(m), str(m.year), _shift(m)) for m in moves]
        lines += ["", "The largest moves, one for each place", *_aligned(rows)]
    return lines


def list_builds(source: Source) -> list[str]:
    kept = _kept(source)
    causes = [
        _named(history.changed_inputs(source, before, after), 3) for before, after in pairwise(kept)
    ]
    rows = zip(map(_name, kept), ["the first that is kept", *causes], strict=True)
    return [*_aligned(list(rows)), *_notices(source, kept[-1])]


def two_lines(source: Source, started: datetime) -> list[str]:
    """For the end of a build that moved figures, and otherwise nothing."""
    kept = history.builds(source)
    if len(kept) < 2 or kept[-1].built_at.replace(tzinfo=UTC) < started:
        return []
    before, after = kept[-2:]
    causes = Lineage(source).reaching_any(history.changed_inputs(source, before, after))
    counted = _counted(history.count_moves(source, before, after))
    most = [
        f"The largest move is {words.place(m.place_code)}, {words.label(m)}, {m.year}: {_shift(m)}."
        for m in history.largest_moves(source, before, after, 1)
        for words in [_Words(source, [m])]
    ]
    return [
        f"{counted}, after a change to {_named(causes, 3)}.",
        " ".join([*most, "Run `ukdemog changes` for more."]),
    ]


class _Words:
    """Names are today's, so a place or measure that has gone is shown by its code."""

    def __init__(self, source: Source, moves: Sequence[Move]) -> None:
        rows = source.is_built("outlook") and source.rows(
            "select distinct place_code, place_name, measure, label from outlook "
            "where list_contains($1, place_code)",
            [move.place_code for move in moves],
        )
        self._places = {code: name for code, name, _, _ in rows or ()}
        self._labels = {(code, measure): label for code, _, measure, label in rows or ()}

    def place(self, code: str) -> str:
        return f"{self._places[code]} ({code})" if self._places.get(code) else code

    def label(self, move: Move) -> str:
        return str(self._labels.get((move.place_code, move.measure), move.measure))


def _kept(source: Source) -> list[Build]:
    if not (kept := history.builds(source)):
        raise UkdemogError(_NO_HISTORY)
    return kept


def _notices(source: Source, last: Build) -> list[str]:
    outlook = source.marts.get("outlook")
    notices = ["These figures are the FICTIONAL DEMO."] if last.is_demo else []
    if outlook and outlook.is_demo and not last.is_demo:
        notices.append("The warehouse now holds the demo, which is no part of your history.")
    elif outlook and outlook.is_stale:
        notices.append("`outlook` is stale. Run `ukdemog build` to see what later changes do.")
    elif later := history.changed_inputs(source, last, None):
        notices.append(f"A later change to {_named(later, 3)} moved no figure of `outlook`.")
    return notices


def _place_lines(
    source: Source,
    before: Build,
    after: Build,
    changes: list[Change],
    wanted: str,
    year: int | None,
) -> list[str]:
    code = wanted if history.has_place(source, wanted) else find_place(source, wanted).code
    found = history.at_place(source, before, after, code, year)
    if not found:
        raise UkdemogError(
            f"Neither build has a figure for {code}{f' in {year}' if year else ''}. `outlook` has "
            "districts, larger areas and hospitals, in the years of the projection."
        )
    words, lineage = _Words(source, [found[0][0]]), Lineage(source)
    # Any place that is not known to be a district or an area may have a catchment.
    query = "from outlook where place_code = $1 and place_type <> 'provider' limit 1"
    is_trust = not (source.is_built("outlook") and source.rows(query, code))
    when = f"in {year}" if year else "each figure in the year that it moved most"
    lines = [f"{words.place(code)}, {when}"]
    for move in (move for move, has_moved in found if has_moved):
        reaching = lineage.reaching(changes, move.measure, is_trust=is_trust)
        lines.append(f"  {words.label(move)}, {move.year}: {_shift(move)}")
        if (ranges := [_range(move.before), _range(move.after)]) != ["none"] * 2:
            lines.append(f"    range: {' -> '.join(ranges)}")
        lines.append(f"    can be reached by: {_named(reaching, 6)}")
    if still := [words.label(move) for move, has_moved in found if not has_moved]:
        lines.append(f"  Unchanged: {'; '.join(still)}.")
    return lines


def _input_lines(changes: Sequence[Change]) -> list[str]:
    files = [change for change in changes if change.kind == "file"]
    rows = [
        ("file", f"{c.name}: {'removed' if not c.after else 'changed' if c.before else 'added'}")
        for c in files[:_MOST_FILES]
    ]
    if more := len(files) - len(rows):
        rows.append(("file", f"and {more} more, which outlook_history_inputs lists"))
    rows += [
        ("var", f"{c.name}: {c.before or 'not a var'} -> {c.after or 'not a var'}")
        for c in changes
        if c.kind == "var"
    ]
    code = [change for change in changes if change.kind == "code"]
    rows += [("code", f"ukdemog {c.before} -> {c.after}") for c in code if c.name == "the version"]
    if parts := [change.name for change in code if change.name != "the version"]:
        rows.append(("code", listing(parts, 4)))
    return [f"  {kind:8}{text}" for kind, text in rows] or [f"  {_named([], 0)}"]


def _named(changes: Sequence[Change], most: int) -> str:
    """A zip stands for its members, and a change of several pieces of code counts as one."""
    code = [change.name for change in changes if change.kind == "code"]
    names = [
        f"the var {c.name}" if c.kind == "var" else re.sub(r"(?i)(\.zip)/.*", r"\1", c.name)
        for c in changes
        if c.kind != "code"
    ]
    names += ["ukdemog's code"] if len(code) > 1 else [f"the code ({name})" for name in code]
    return listing(dict.fromkeys(names), most) or "something that is not a file, a var or our code"


def _counted(counts: Counts) -> str:
    parts = {"moved": counts.moved, "new": counts.added, "gone": counts.gone}
    said = ", ".join(f"{number:,} {what}" for what, number in parts.items() if number)
    places = f"{counts.places:,} place{'s' * (counts.places != 1)}"
    return (
        f"Figures of `outlook`: {said}, in {places}" if said else "No figure of `outlook` differs"
    )


def _name(build: Build) -> str:
    time = build.built_at
    return f"build {build.id} ({time.day} {time:%B %Y, %H:%M} UTC)"


def _shift(move: Move) -> str:
    if move.before is None or move.after is None:
        return " -> ".join(_number(f.value) if f else "none" for f in (move.before, move.after))
    before, after = move.before.value, move.after.value
    percent = f" ({100 * (after / before - 1):+.2f}%)" if before else ""
    return f"{_number(before)} -> {_number(after)}{percent}"


def _range(figure: Figure | None) -> str:
    if figure is None or figure.lower is None or figure.upper is None:
        return "none"
    return f"{_number(figure.lower)} to {_number(figure.upper)}"


def _number(value: float) -> str:
    return f"{value:,.{0 if abs(value) >= 1000 else 1 if abs(value) >= 20 else 2}f}"


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [f"  {'  '.join(map(str.ljust, row, widths))}".rstrip() for row in rows]
