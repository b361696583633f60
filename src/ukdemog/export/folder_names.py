"""Folder names for codes that come from users' files."""

import hashlib
import re
from collections import Counter
from collections.abc import Collection

_LONGEST = 40
_PLAIN = re.compile(rf"[A-Za-z0-9][A-Za-z0-9_-]{{0,{_LONGEST - 1}}}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def folder_names(codes: Collection[str]) -> dict[str, str]:
    """A name for each code that is safe and distinct, even where case is ignored."""
    spellings = Counter(code.lower() for code in codes)
    return {
        code: code if _is_plain(code) and spellings[code.lower()] == 1 else _stand_in(code)
        for code in codes
    }


def _is_plain(code: str) -> bool:
    return bool(_PLAIN.fullmatch(code)) and not _WINDOWS_DEVICE.fullmatch(code)


def _stand_in(code: str) -> str:
    """No plain code has a ~, so none can collide with this."""
    readable = "_".join(re.findall(r"[A-Za-z0-9]+", code))[:_LONGEST] or "code"
    return f"{readable}~{hashlib.sha256(code.encode()).hexdigest()[:12]}"
