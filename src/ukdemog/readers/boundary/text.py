"""Decoding bytes, and the tidy forms in which text is compared."""

import codecs
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from ukdemog.errors import InputError

MISSING_MARKERS = frozenset(
    {"", ":", "c", "x", "z", "-", ".", "..", "*", "na", "n/a", "#n/a", "nan", "null", "no data"}
    | {"[c]", "[x]", "[z]"}
)
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]*encoding=[\"']([\w.-]+)")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def tidy(text: str) -> str:
    """The text with single spaces, none at its ends, and accents composed."""
    return " ".join(unicodedata.normalize("NFC", text.replace("\0", "")).split())


def fold(text: str) -> str:
    """The form in which labels are compared: case and spacing make no difference."""
    return tidy(unicodedata.normalize("NFKC", text)).casefold()


def keyword(text: str) -> str:
    """As `fold`, for a label whose final stop makes no difference either."""
    return fold(text).rstrip(".")


def identifier(text: str) -> str:
    """The form in which headers and file names are compared: `Area code` is `area_code`."""
    unmarked = re.sub(r"\[note ?\d+\]", "", fold(text))
    return re.sub(r"[\W_]+", "_", unmarked).strip("_")


def without_footnote_marks(names: Sequence[str]) -> list[str]:
    """`ward_code_1` is `ward_code`. In a run such as `age_1, age_2` the number is no mark."""
    stems = [re.sub(r"(?<=[a-z])_?[1-9](_[1-9])*$", "", name) for name in names]
    runs = Counter(name.rstrip("_0123456789") for name in names)
    return [stem if runs[stem] == 1 else name for stem, name in zip(stems, names, strict=True)]


def is_missing_label(text: str) -> bool:
    """A marker or a spreadsheet's error in place of a name. A single letter may be a name."""
    cell = fold(text)
    is_error = re.fullmatch(r"#(ref!|value!|name\?|div/0!|num!|null!)", cell)
    return bool(is_error) or (cell in MISSING_MARKERS and cell not in ("c", "x", "z"))


def to_utf8(path: str, data: bytes) -> tuple[bytes, bool]:
    """The data as UTF-8, and whether Windows-1252 had to be assumed."""
    encoding = _wide_encoding(data) or _declared_encoding(data)
    try:
        if encoding:
            return data.decode(encoding).encode(), False
        data = data.removeprefix(codecs.BOM_UTF8)
        if not data.isascii():
            data.decode()
        return data, False
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(f"{path}: the {encoding} text is truncated or damaged.") from None
        line = data.count(b"\n", 0, error.start) + 1
    if data.decode(errors="ignore").isascii():
        try:
            return data.decode("cp1252").encode(), True
        except UnicodeDecodeError:
            pass
    raise InputError(
        f"{path}, line {line}: the encoding is neither UTF-8 nor Windows-1252 throughout. "
        "Save the file as CSV UTF-8."
    )


def _declared_encoding(data: bytes) -> str | None:
    match = _DECLARED_ENCODING.match(data)
    try:
        # A declaration that reads as ASCII is not in UTF-16, whatever it says.
        if match and match[0].decode(match[1].decode()).isascii():
            return match[1].decode()
    except (LookupError, UnicodeError):
        pass
    return None


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark shows as a zero byte beside each ASCII letter.
    if data[1:8:2] == b"\0" * 4:
        return "utf-16-le"
    return "utf-16-be" if data[0:8:2] == b"\0" * 4 else None
