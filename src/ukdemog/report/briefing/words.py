"""Numbers as a reader wants them."""

_MINUS = "\N{MINUS SIGN}"


def count(value: float | None) -> str:
    """To the nearest hundred, or in a small place the nearest ten or one."""
    if value is None:
        return "n/a"
    digits = -2 if value >= 10_000 else -1 if value >= 1_000 else 0
    return f"{round(value, digits):,.0f}"


def signed(value: float) -> str:
    return f"{value:+.1f}".replace("-", _MINUS) if round(value, 1) else "0.0"


def rate(change: float) -> str:
    """As it was typed, such as `+0.25%`."""
    return f"{100 * change:+.3g}%".replace("-", _MINUS)


def percent(part: float, whole: float) -> str:
    return f"{100 * part / whole:.1f}%" if whole else "n/a"


def share(part: float) -> str:
    return "under 0.1%" if part < 0.0005 else percent(part, 1)


def growth(before: float | None, after: float | None) -> str:
    return f"{signed(100 * (after / before - 1))}%" if before and after is not None else "n/a"


def movement(before: float, after: float) -> str:
    """`up 3.2%`, `down 3.2%` or `unchanged`."""
    if not before:
        return "up from none" if after else "unchanged"
    size = percent(abs(after - before), before)
    return "unchanged" if size == "0.0%" else f"{'up' if after > before else 'down'} {size}"


def effect(points: float, unit: str = "") -> str:
    """`adds 3.2`, `takes off 3.2` or `adds nothing`."""
    if not round(points, 1):
        return "adds nothing"
    return f"{'adds' if points > 0 else 'takes off'} {abs(points):.1f}{unit}"


def verb(before: float, after: float) -> str:
    """`movement`, to follow "is projected to"."""
    text = movement(before, after).replace("unchanged", "stay the same")
    return text.replace("up from", "rise from").replace("up", "rise by").replace("down", "fall by")


def is_index(unit: str) -> bool:
    """A user's own unit, such as `index admissions a year`, is not one."""
    return unit.startswith("index, ") and unit.endswith(" = 100")


def has_decimals(unit: str) -> bool:
    return unit == "days" or is_index(unit)


def amount(value: float | None, unit: str) -> str:
    """Beds and homes are counted singly, and an index or a stay has one decimal."""
    if value is None or not (unit in ("beds", "homes") or has_decimals(unit)):
        return count(value)
    return f"{value:.1f}" if has_decimals(unit) else f"{value:,.0f}"


def is_visible(change: float, unit: str) -> bool:
    """Whether it survives rounding."""
    return bool(round(change, has_decimals(unit)))


def difference(value: float, unit: str) -> str:
    sign = ("+" if value > 0 else _MINUS) * is_visible(value, unit)
    return f"{sign}{amount(abs(value), unit)}"


def more_or_fewer(value: float, unit: str) -> str:
    if not is_visible(value, unit):
        return "No more or fewer"
    return f"{amount(abs(value), unit)} {'more' if value > 0 else 'fewer'}"


def band_name(band: str) -> str:
    names = {"all": "All ages", "households": "Households"}
    return names.get(band, f"Aged {band.replace('-', ' to ')}")


def up_to(horizon: int | None) -> str:
    """To follow a claim of accuracy. Nothing, where it is not known how far ahead that holds."""
    if not horizon:
        return ""
    return " one year ahead" if horizon == 1 else f" up to {horizon} years ahead"


def financial_year(start: int) -> str:
    return f"{start}-{(start + 1) % 100:02}"


def school_year(start: int) -> str:
    return financial_year(start).replace("-", "/")
