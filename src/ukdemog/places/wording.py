"""The ways in which people write a place's name.

The report hands these patterns to its search box, so each must mean the same in JavaScript.
"""

import re
import unicodedata

# Each pattern, and what it is read as.
SPELLINGS = (
    ("['’\u0300-\u036f]", ""),
    ("&", " and "),
    (r"\bic[bs]\b", "integrated care board"),
    (r"\bsaint\b", "st"),
)
# The words that may be added to a name, or left out of it, by kind of place.
_TITLES = {
    "District": (
        "((london|royal|metropolitan) )?borough( of)?|(metropolitan )?district( of)?"
        "|(city|county|council)( of)?|corporation|unitary authority"
    ),
    "County": "county( of)?|council",
    "Combined authority": "mayoral|combined( county)?|authority",
    "Region": "region|authority",
    "NHS region": "nhs( england)?|region",
    "Integrated care board": "nhs|integrated care (board|system)",
    "Hospital": "nhs|foundation|trust|ft",
    "Ward": "ward",
}
# Official names that ONS's lookups lack.
OTHER_NAMES = {"E12000007": "Greater London", "E06000010": "Hull"}


def titles_of(kind: str) -> str:
    return rf"\b(the|{_TITLES.get(kind, 'council')})\b"


def words_of(text: str) -> str:
    """Case, accents and punctuation make no difference."""
    text = unicodedata.normalize("NFKD", text).lower()
    for pattern, reading in SPELLINGS:
        text = re.sub(pattern, reading, text)
    return " ".join(re.findall(r"\w+", text))


def without_titles(words: str, kind: str) -> str:
    return " ".join(re.sub(titles_of(kind), " ", words).split())
