"""Asking a publisher whether it has a later edition than the one that the release lists."""

import re
from calendar import month_name
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ukdemog.errors import UkdemogError
from ukdemog.fetch.hosts import Hosts
from ukdemog.fetch.sources import PORTAL, Source

Finder = Callable[[Source, Hosts], Source | None]
_ONS = "https://www.ons.gov.uk"
_ONS_FILE = f"{_ONS}/file?uri="
_GOV_UK = "https://assets.publishing.service.gov.uk/"
_SEARCH = "https://www.arcgis.com/sharing/rest/search?q=orgid:ESMARspQHYMw9BZ9&f=json"
_SEARCH_PAGE_ROWS, _MOST_SEARCH_ROWS = 100, 10_000
_MONTHS = list(month_name)[1:]


def can_be_asked(source: Source) -> bool:
    return not source.is_fixed and _finder(source) is not None


def tells_only_of_replacements(source: Source) -> bool:
    """GOV.UK redirects from a file that was replaced, but not to one published beside it."""
    return _finder(source) is _at_gov_uk


def find_newer(source: Source, hosts: Hosts) -> Source | None:
    """None only where the publisher shows that it has none. Any doubt is an error."""
    finder = _finder(source)
    if finder is None:
        raise UkdemogError("its publisher has no list of editions that a program can read")
    try:
        return finder(source, hosts)
    except (LookupError, TypeError, AttributeError, ValueError):
        raise UkdemogError("its publisher's list of editions has changed shape") from None


def _finder(source: Source) -> Finder | None:
    finders = {_ONS_FILE: _at_ons, _GOV_UK: _at_gov_uk, PORTAL: _at_the_portal}
    return next((find for start, find in finders.items() if source.url.startswith(start)), None)


def _at_ons(source: Source, hosts: Hosts) -> Source | None:
    """A dataset's page mixes editions and variants, so a file is known by its name."""
    dataset, ours, _ = source.url.removeprefix(_ONS_FILE).rsplit("/", 2)
    uris = [entry["uri"] for entry in hosts.page(f"{_ONS}{dataset}/data")["datasets"]]
    for uri in uris:
        if not re.fullmatch(rf"{re.escape(dataset)}/[\w-]+", uri, re.ASCII):
            raise UkdemogError(f"its page lists {uri!r}, which is not an edition of that dataset")
    editions = [uri.rpartition("/")[2] for uri in uris]
    above = editions[: editions.index(ours)] if ours in editions else editions
    # Of one year, projections are variants, and estimates are revisions.
    later = [
        edition
        for edition in editions
        if _year(edition) > _year(ours)
        or (_year(edition) == _year(ours) and edition in above and "based" not in ours)
    ]
    stem, _, suffix = source.file_name.rpartition(".")
    name = re.sub(r"\d+", r"\\d*", re.escape(stem)) + rf"\d*\.{suffix}"
    year = max(map(_year, later), default=0)
    for edition in (edition for edition in later if _year(edition) == year):
        files = [e["file"] for e in hosts.page(f"{_ONS}{dataset}/{edition}/data")["downloads"]]
        for file in sorted(file for file in files if re.fullmatch(name, file, re.ASCII)):
            folder = f"npp/{year}" if source.input == "npp" else source.folder
            return replace(source, url=f"{_ONS_FILE}{dataset}/{edition}/{file}", folder=folder)
    if unclear := later or [edition for edition in above if not _year(edition)]:
        raise UkdemogError(
            f"ONS lists the edition {unclear[0]}, but no file that is plainly the next "
            f"{source.file_name}"
        )
    if ours not in editions:
        raise UkdemogError(f"ONS no longer lists the edition {ours}")
    return None


def _year(edition: str) -> int:
    """A name may also hold the year of its boundaries, or of a revision."""
    for pattern in (r"(20\d\d)based", r"mid(20\d\d)", r"20\d\d"):
        if years := re.findall(pattern, edition):
            return int(max(years))
    return 0


def _at_gov_uk(source: Source, hosts: Hosts) -> Source | None:
    url = hosts.leads_to(source.url)
    if url == source.url:
        return None
    if not re.fullmatch(r"\w[\w.-]*\.(ods|xlsx)", url.rpartition("/")[2], re.ASCII):
        raise UkdemogError(f"its address now leads to {url!r}, which is not a workbook")
    return replace(source, url=url)


def _at_the_portal(source: Source, hosts: Hosts) -> Source | None:
    ours = source.url.removeprefix(f"{PORTAL}/").partition("/")[0]
    service = re.compile(rf"{re.escape(PORTAL)}/(\w+)/FeatureServer", re.ASCII)
    matches = (service.match(item.get("url") or "") for item in _portal_items(hosts))
    found = {match[1] for match in matches if match and _shape(match[1]) == _shape(ours)}
    newest = max(found | {ours}, key=_vintage)
    if _vintage(newest) > _vintage(ours):
        saved_as = source.file_name.replace(ours, newest)
        return replace(source, url=source.url.replace(ours, newest), saved_as=saved_as)
    if ours not in found:
        raise UkdemogError(f"the portal's search does not show {ours}")
    return None


def _portal_items(hosts: Hosts) -> list[Any]:
    items: list[Any] = []
    while len(items) < _MOST_SEARCH_ROWS:
        page = hosts.page(f"{_SEARCH}&num={_SEARCH_PAGE_ROWS}&start={len(items) + 1}")
        items += page["results"]
        if len(items) >= page["total"]:
            return items
        if not page["results"]:
            break
    raise UkdemogError("the portal's search did not give all of its items")


def _shape(service: str) -> str:
    """The name without its dates. Small areas keep their census's, which other inputs share."""
    return re.sub(rf"(?<!SOA)(?<!SOA\d)\d|{'|'.join(_MONTHS)}", "#", service)


def _vintage(service: str) -> list[int]:
    months = [number for number, month in enumerate(_MONTHS) if month in service]
    return [*map(int, re.findall(r"\d+", service)), *months]
