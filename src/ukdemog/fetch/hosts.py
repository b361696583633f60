"""Asking publishers as they wish to be asked, and going nowhere else on their word."""

import io
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from time import monotonic, sleep
from typing import IO, Any
from urllib.parse import urljoin, urlsplit

import requests

from ukdemog.errors import UkdemogError
from ukdemog.fetch.download import Ask, LongWait, ask, download, require_answer
from ukdemog.fetch.lookups import download_lookup
from ukdemog.fetch.sources import Source

_OWN_HOSTS = (
    r"([\w-]+\.)*ons\.gov\.uk",
    r"www\.gov\.uk|assets\.publishing\.service\.gov\.uk",
    r"(www|services1)\.arcgis\.com",
)
_MOST_REDIRECTS = 10
# ONS allows 15 requests in 10 seconds.
_PACED_HOST, _MOST_REQUESTS, _SECONDS = "www.ons.gov.uk", 12, 10
_LONGEST_WAIT_TOLD = timedelta(days=365)


class LeftAlone(UkdemogError):
    """The host has asked for a wait, so the file is not gone but only late."""


class Hosts:
    """The publishers, for the length of one command."""

    def __init__(self, mirror: str | None = None) -> None:
        self.mirror = mirror
        self._closed_until: dict[str, datetime] = {}
        self._asked: dict[str, list[float]] = defaultdict(list)
        self._pages: dict[str, Any] = {}

    def get_listed(self, source: Source, into: IO[bytes]) -> None:
        """A file at an address of the release's own."""

        def paced(url: str) -> requests.Response:
            self._pace(source.url)
            return ask(url)

        self._get(source, source.address(self.mirror), into, paced)

    def get_found(self, source: Source, into: IO[bytes]) -> None:
        """A file at an address that a publisher's page gave."""
        self._get(source, source.url, into, lambda url: self._follow(url)[1])

    def page(self, url: str) -> Any:
        """A page of JSON. Several files may share one, so its failure is kept too."""
        if url not in self._pages:
            try:
                with self._visiting(url), io.BytesIO() as body:
                    download(url, "page.json", body, lambda url: self._follow(url)[1])
                    self._pages[url] = json.load(body)
            except (ValueError, RecursionError):
                self._pages[url] = UkdemogError("its page is not JSON")
            except UkdemogError as error:
                self._pages[url] = error
        if isinstance(self._pages[url], UkdemogError):
            raise self._pages[url]
        return self._pages[url]

    def leads_to(self, url: str) -> str:
        """The address at the end of any redirects."""
        reached = [url]

        def follow(url: str) -> requests.Response:
            reached[0], response = self._follow(url)
            return response

        with self._visiting(url):
            require_answer(url, follow)
        return reached[0]

    def _get(self, source: Source, url: str, into: IO[bytes], how: Ask) -> None:
        with self._visiting(source.url):
            (download_lookup if source.is_paged else download)(url, source.file_name, into, how)

    def _follow(self, start: str) -> tuple[str, requests.Response]:
        """Each redirect is checked before it is followed."""
        url = start
        for _ in range(_MOST_REDIRECTS):
            _require_own_host(url, start)
            self._pace(url)
            mirrored = self.mirror and f"{self.mirror.rstrip('/')}/{url.partition('://')[2]}"
            response = ask(mirrored or url, follows_redirects=False)
            if not response.is_redirect:
                return url, response
            response.close()
            url = urljoin(url, response.headers["Location"])
        raise UkdemogError("the server redirects without end")

    @contextmanager
    def _visiting(self, url: str) -> Iterator[None]:
        host = urlsplit(url).netloc
        if host in self._closed_until:
            raise LeftAlone(f"not asked for, as {host} wants a wait. {self._when(host)}")
        try:
            yield
        except LongWait as wait:
            seconds = min(wait.seconds + 60, _LONGEST_WAIT_TOLD.total_seconds())
            self._closed_until[host] = datetime.now().astimezone() + timedelta(seconds=seconds)
            raise LeftAlone(f"{wait}. {self._when(host)}") from None

    def _when(self, host: str) -> str:
        time = self._closed_until[host]
        return f"Try again after {time:%H:%M} on {time.day} {time:%B}."

    def _pace(self, url: str) -> None:
        host = urlsplit(url).netloc
        times = self._asked[host]
        if host == _PACED_HOST and len(times) >= _MOST_REQUESTS:
            sleep(max(0, times[-_MOST_REQUESTS] + _SECONDS - monotonic()))
        times.append(monotonic())


def _require_own_host(url: str, start: str) -> None:
    # Matched as text: parsers disagree on the host of an address with a login or a backslash.
    for hosts in _OWN_HOSTS:
        if all(re.match(f"https://({hosts})/", each, re.ASCII) for each in (url, start)):
            return
    raise UkdemogError(f"it leads to {url!r}, which is not on the publisher's own hosts")
