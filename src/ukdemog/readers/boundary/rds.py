"""R's saveRDS format, as far as data frames need it. See "Serialization Formats" in R Internals.

The rdata package makes a Python object of every string, which takes gigabytes and many minutes
on the GLA's patient counts. Here text goes straight into Arrow dictionaries.
"""

import bz2
import gzip
import io
import lzma
import re
import struct
import zlib
from array import array
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.errors import InputError
from ukdemog.readers.boundary import limits

DAMAGE_ERRORS = (EOFError, OSError, struct.error, zlib.error, lzma.LZMAError)
_HAS_ATTRIBUTES, _HAS_TAG, _IS_LATIN1, _IS_UTF8 = 1 << 9, 1 << 10, 1 << 14, 1 << 15
_ENCODING = re.compile(rb"(?i)utf-?8|cp\d+|iso-?8859-\d+")
_DECOMPRESSORS: dict[bytes, Callable[[Any], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
    b"\x28\xb5\x2f\xfd": lambda file: pa.CompressedInputStream(file, "zstd"),
}
_DAY = 86_400
_DAYS = (-719_160, 2_932_894)  # From 1970 to the years 1 and 9999.
_NA_INTEGER = -(2**31)
_TWO_INTEGERS = struct.Struct(">ii")
_BLOCK_BYTES = 512
_MOST_REMEMBERED_BLOCKS = 50_000


class _Type(IntEnum):
    SYMBOL = 1
    PAIR = 2
    CHARACTERS = 9
    LOGICAL = 10
    INTEGER = 13
    REAL = 14
    STRINGS = 16
    LIST = 19
    POINTER = 22
    COMPACT = 238
    NULL = 254
    REFERENCE = 255


@dataclass
class _Object:
    value: Any = None
    attributes: dict[str, "_Object"] = field(default_factory=dict)

    def labels(self, attribute: str) -> list[str]:
        found = self.attributes.get(attribute)
        return [] if found is None else list(found.value.to_pylist())


def read_rds(path: str, data: bytes) -> pa.Table:
    try:
        frame = _Parser(path, unpack(path, data)).file()
        if "data.frame" not in frame.labels("class"):
            raise ValueError("it holds another kind of object")
        columns = [_column(column) for column in frame.value]
        limits.check_cells(path, sum(map(len, columns)))
        table = pa.table(columns, frame.labels("names"))
        table.validate()
        return table
    except DAMAGE_ERRORS:
        raise InputError(f"{path}: the file is truncated or damaged. Get it again.") from None
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        ArithmeticError,
        pa.ArrowException,
    ) as error:
        raise InputError(
            f"{path}: not a plain R data frame as saveRDS writes it ({error}). Save it as CSV."
        ) from None


def unpack(path: str, data: bytes) -> bytes:
    for magic, decompress in _DECOMPRESSORS.items():
        if data.startswith(magic):
            unpacked = io.BytesIO()
            with decompress(io.BytesIO(data)) as stream:
                while block := stream.read(1 << 22):
                    unpacked.write(block)
                    limits.check_expansion(path, len(data), unpacked.tell())
            return unpacked.getvalue()
    return data


def _column(column: _Object) -> pa.Array:
    values, classes = column.value, column.labels("class")
    if not isinstance(values, pa.Array) or "integer64" in classes:
        raise ValueError("a column holds lists or 64-bit integers")
    if "factor" in classes:
        levels = pa.array(column.labels("levels"), pa.string())
        return pa.DictionaryArray.from_arrays(pc.subtract(values, 1).cast(pa.int32()), levels)
    if "Date" in classes:
        return _whole(values, 1).cast(pa.int32()).cast(pa.date32())
    if "POSIXct" in classes:
        seconds = _whole(values, _DAY)
        zone = next(iter(column.labels("tzone")), "") or _local_zone(seconds)
        return seconds.cast(pa.timestamp("s", _known(zone)))
    return values


def _whole(times: pa.Array, per_day: int) -> pa.Array:
    whole = pc.floor(times).cast(pa.int64())
    ends = pc.min_max(whole).as_py().values()
    if any(not _DAYS[0] <= (end or 0) / per_day <= _DAYS[1] for end in ends):
        raise ValueError("a date is outside the years 1 to 9999")
    return whole


def _local_zone(seconds: pa.Array) -> str:
    """R means the writer's zone, and does not record it: the UK's, or UTC on a server."""
    is_utc_midnight = (np.asarray(seconds.drop_null()) % _DAY == 0).all()
    return "UTC" if is_utc_midnight else "Europe/London"


def _known(zone: str) -> str:
    try:
        return ZoneInfo(zone).key
    except (LookupError, ValueError, OSError):
        raise ValueError(f"its time zone, {zone[:40]!r}, is unknown") from None


class _Parser:
    def __init__(self, path: str, data: bytes) -> None:
        self.path, self.data, self.at = path, data, 0
        self.references: list[_Object] = []
        self.native_encoding: str | None = None
        self.depth = self.objects = self.expanded = 0

    def file(self) -> _Object:
        if bytes(self._take(2)) != b"X\n":
            raise ValueError("it is not in R's binary format")
        version = self._integer()
        self._take(8)  # The versions of R that wrote it and can read it.
        if version >= 3:
            name = bytes(self._take(self._integer()))
            self.native_encoding = name.decode() if _ENCODING.fullmatch(name) else None
        return self._object()

    def _take(self, size: int) -> memoryview:
        if not 0 <= size <= len(self.data) - self.at:
            raise EOFError
        self.at += size
        return memoryview(self.data)[self.at - size : self.at]

    def _integer(self) -> int:
        return int.from_bytes(self._take(4), "big", signed=True)

    def _object(self) -> _Object:
        self.depth += 1
        self.objects += 1
        limits.check_structure(self.path, self.depth, self.objects)
        found = self._contents(self._integer())
        self.depth -= 1
        return found

    def _contents(self, flags: int) -> _Object:
        if flags & 0xFF not in tuple(_Type):
            raise ValueError("it holds functions, environments or other such objects")
        kind = _Type(flags & 0xFF)
        match kind:
            case _Type.NULL:
                return _Object([])
            case _Type.REFERENCE:
                return self.references[(flags >> 8 or self._integer()) - 1]
            case _Type.SYMBOL:
                self.references.append(_Object(self._strings(1)[0].as_py()))
                return self.references[-1]
            case _Type.PAIR:
                return self._pairs(flags)
            case _Type.COMPACT:
                return self._compact()
            case _Type.POINTER:  # data.table and readr leave one among a frame's attributes.
                self.references.append(_Object())
                value = [self._object(), self._object()]
            case _:
                value = self._vector(kind)
        return _Object(value, self._attributes() if flags & _HAS_ATTRIBUTES else {})

    def _attributes(self) -> dict[str, _Object]:
        return dict(self._object().value)

    def _pairs(self, flags: int) -> _Object:
        """A linked list, as tags and their objects."""
        pairs = []
        while flags & 0xFF == _Type.PAIR:
            if flags & _HAS_ATTRIBUTES:
                self._attributes()
            tag = self._object().value if flags & _HAS_TAG else None
            pairs.append((tag, self._object()))
            flags = self._integer()
        self.at -= 4
        self._object()  # Whatever ends the list, which is usually NULL.
        return _Object(pairs)

    def _compact(self) -> _Object:
        """R stores 1:n, sorted vectors and numbers not yet turned to text in short forms."""
        form, state = self._object().value[0][1].value, self._object().value
        if form in ("compact_intseq", "compact_realseq"):
            length, first, step = state.to_pylist()
            if length < 0 or abs(step) != 1 or not abs(first) + length < 2**31:
                raise EOFError
            self._expand(int(length))
            numbers = first + step * np.arange(int(length))
            values = pa.array(numbers.astype(np.int32 if form == "compact_intseq" else float))
        elif form.startswith("wrap_") or form == "deferred_string":
            inner = state[0] if isinstance(state[0], _Object) else state[0][1]
            values = inner.value
            if form == "deferred_string":
                self._expand(len(values))
                values = values.cast(pa.string())
        elif form.startswith("arrow::array_"):  # The arrow package stores the plain vector.
            values = state
        else:
            raise ValueError(f"a column is stored as {form}")
        return _Object(values, self._attributes())

    def _expand(self, length: int) -> None:
        self.expanded += length
        limits.check_implied_values(self.path, len(self.data), self.expanded)

    def _vector(self, kind: _Type) -> Any:
        length = self._integer()
        if length < 0:
            raise EOFError
        limits.check_rows(self.path, length)
        if kind is _Type.LIST:
            return [self._object() for _ in range(length)]
        if kind is _Type.STRINGS:
            return self._strings(length)
        if kind is _Type.REAL:
            reals = np.frombuffer(self._take(8 * length), ">f8").astype(float)
            return pa.array(reals, mask=np.isnan(reals))
        whole = np.frombuffer(self._take(4 * length), ">i4").astype(np.int32)
        return pa.array(whole != 0 if kind is _Type.LOGICAL else whole, mask=whole == _NA_INTEGER)

    def _strings(self, length: int) -> pa.Array:
        """Long tables repeat themselves, so a block of bytes seen before is not parsed again."""
        codes = array("i")
        dictionary: dict[str, int] = {}
        seen: dict[bytes, tuple[array[int], int]] = {}
        while (wanted := length - len(codes)) > 0:
            start = self.at
            block = self.data[start : start + _BLOCK_BYTES]
            known = seen.get(block)
            if known and len(known[0]) <= wanted:
                codes += known[0]
                self.at += known[1]
                continue
            found = array("i", [self._string(dictionary)])
            while len(found) < wanted and self._next_string_ends_by(start + _BLOCK_BYTES):
                found.append(self._string(dictionary))
            if self.at - start <= _BLOCK_BYTES and len(seen) < _MOST_REMEMBERED_BLOCKS:
                seen[block] = found, self.at - start
            codes += found
        indices = np.array(codes, np.int32)
        return pa.DictionaryArray.from_arrays(
            indices, pa.array(dictionary, pa.string()), mask=indices < 0
        )

    def _next_string_ends_by(self, end: int) -> bool:
        size: int = _TWO_INTEGERS.unpack_from(self.data, self.at)[1]
        return self.at + _TWO_INTEGERS.size + max(size, 0) <= end

    def _string(self, dictionary: dict[str, int]) -> int:
        """The next string's place in the dictionary, or -1 for NA."""
        flags, size = _TWO_INTEGERS.unpack(self._take(_TWO_INTEGERS.size))
        if flags & 0xFF != _Type.CHARACTERS:
            raise EOFError
        if size == -1:
            return -1
        return dictionary.setdefault(self._decode(self._take(size), flags), len(dictionary))

    def _decode(self, text: memoryview, flags: int) -> str:
        """Unmarked text is in the writer's own encoding, which files before R 3.5 do not name."""
        known = "cp1252" if flags & _IS_LATIN1 else "utf-8" if flags & _IS_UTF8 else None
        try:
            return str(text, known or self.native_encoding or "utf-8")
        except UnicodeDecodeError:
            if known or self.native_encoding:
                raise
            return str(text, "cp1252")
