"""Errors that are the user's to fix, shown without a traceback."""

from collections.abc import Iterable


class UkdemogError(Exception):
    """A problem whose message says what to do."""


class InputError(UkdemogError):
    """An input that is broken or ambiguous."""


def listing(items: Iterable[object], most: int = 8) -> str:
    texts = [str(item) for item in items]
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more
