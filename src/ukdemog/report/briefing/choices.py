"""What a user may ask of a briefing, checked against the warehouse."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ukdemog.errors import UkdemogError, listing

_TOP_AGE = 100


@dataclass(frozen=True)
class Choices:
    compare: tuple[str, ...] = ()
    practice: str | None = None
    activity: str | None = None
    ages: tuple[str, ...] = ()


def parse_ages(text: str) -> tuple[str, range]:
    """A band's name, such as `4`, `4-10` or `75+`, and its ages."""
    match = re.fullmatch(r"(\d{1,3}) ?(?:(\+)|(?:-|\N{EN DASH}|to) ?(\d{1,3}))?", text.strip())
    low, high = (
        (int(match[1]), _TOP_AGE if match[2] else int(match[3] or match[1])) if match else (1, 0)
    )
    if not low <= high <= _TOP_AGE:
        raise UkdemogError(
            f"--ages takes an age or a band up to 100, such as 4, 5-9 or 75+, not '{text}'."
        )
    name = f"{low}+" if high == _TOP_AGE else str(low) if low == high else f"{low}-{high}"
    return name, range(low, high + 1)


def pick(option: str, wanted: str, offered: Iterable[str], place: str) -> str:
    """The offered name that was meant, in any case."""
    names = list(offered)
    for found in (
        [n for n in names if n == wanted],
        [n for n in names if n.lower() == wanted.lower()],
    ):
        if found:
            return found[0]
    choices = f"Choose from {listing(names, 60)}." if names else "It has none to choose from."
    raise UkdemogError(f"--{option} '{wanted}' is not known for {place}. {choices}")
