"""Place names that nobody could take for real ones."""

from itertools import product

_STEMS = (
    *("Bumble", "Muddle", "Noodle", "Wobble", "Pickle", "Dither", "Crumpet", "Teapot", "Waffle"),
    *("Doodle", "Snooze", "Custard", "Trifle", "Kipper", "Biscuit", "Drizzle", "Mitten"),
    *("Toffee", "Gherkin", "Parsnip", "Dawdle"),
)
_ENDINGS = (
    *("ford", "combe", "bury", "wick", "mouth", "thorpe", "minster", "dale", "bridge", "haven"),
    *("field", "worth", "mere", "stead", "borough", "gate"),
)
_QUALIFIERS = ("", "Upper", "Lower", "Great", "Little", "Old", "New", "Nether", "Far", "Market")


def district_name(index: int) -> str:
    # The counts of stems and endings share no factor, so stepping both gives every pair once.
    town = _STEMS[index % len(_STEMS)] + _ENDINGS[index % len(_ENDINGS)]
    return f"{_QUALIFIERS[index // (len(_STEMS) * len(_ENDINGS))]} {town}".strip()


def itl2_name(index: int) -> str:
    landscape, stem = list(product(("Vale", "Downs"), _STEMS))[index]
    return f"{stem} {landscape}"


def region_name(index: int) -> str:
    return f"Greater {_STEMS[-1 - index]}shire"


def county_name(index: int) -> str:
    side, stem = list(product(("North", "South"), _STEMS))[index]
    return f"{side} {stem}shire"
