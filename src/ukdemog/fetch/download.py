"""Getting one whole file over HTTP."""

import gzip
import io
import shutil
import tempfile
import time
import zipfile
import zlib
from collections.abc import Callable
from importlib.metadata import version
from typing import IO
from urllib.parse import urlsplit

import click
import requests
from tqdm import tqdm
from urllib3.exceptions import HTTPError, InvalidHeader
from urllib3.util import Retry

from ukdemog.errors import UkdemogError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.files import ZIP_ERRORS
from ukdemog.readers.boundary.formats import is_web_page
from ukdemog.readers.boundary.rds import DAMAGE_ERRORS, unpack

RETRIES = 3
BACKOFF_SECONDS = 1.0
TIMEOUT_SECONDS = 60.0
LONGEST_WAIT_SECONDS = 300
_BLOCK_BYTES = 1 << 16
_PASSING_STATUSES = (429, 500, 502, 503, 504)
_PROXY_ADVICE = (
    "Set HTTPS_PROXY to your network's proxy, as http://USER:PASSWORD@HOST:PORT, or unset it if "
    "there is none"
)
_GZIP = b"\x1f\x8b"
Ask = Callable[[str], requests.Response]


class LongWait(UkdemogError):
    """The server wants to be left for longer than we will wait."""

    def __init__(self, cause: str, seconds: float):
        super().__init__(cause)
        self.seconds = seconds


class _PassingFault(UkdemogError):
    """Worth another try, after `wait` seconds if the server said how many."""

    def __init__(self, cause: str = "the download was cut short or damaged", wait: float = 0):
        super().__init__(cause)
        self.wait = wait


def ask(url: str, *, follows_redirects: bool = True) -> requests.Response:
    """The errors never quote a proxy's address, which may hold a password."""
    headers = {"User-Agent": f"ukdemog/{version('ukdemog')}"}
    try:
        return requests.get(
            url,
            headers=headers,
            stream=True,
            timeout=TIMEOUT_SECONDS,
            allow_redirects=follows_redirects,
        )
    except (requests.exceptions.ProxyError, requests.exceptions.InvalidProxyURL) as error:
        cause = "wants a login" if " 407" in str(error) else "did not let the request through"
        raise UkdemogError(f"the proxy {cause}. {_PROXY_ADVICE}") from None
    except requests.RequestException as error:
        if "CERTIFICATE_VERIFY_FAILED" in str(error):
            raise UkdemogError(
                f"the certificate of {urlsplit(url).hostname} is not trusted. If your network "
                "inspects HTTPS, set REQUESTS_CA_BUNDLE to a PEM file of its root certificate"
            ) from None
        raise _PassingFault(
            f"no answer from the server ({type(error).__name__}; if your network has a proxy, "
            "set HTTPS_PROXY)"
        ) from None


def download(url: str, file_name: str, into: IO[bytes], ask: Ask = ask) -> None:
    """Fill `into` with the file and rewind it, or say why that cannot be done."""

    def attempt() -> None:
        _receive(ask(url), file_name, into)
        _check_content(file_name, into)

    _persist(attempt)
    into.seek(0)


def require_answer(url: str, ask: Ask) -> None:
    """As `download`, without taking the file."""

    def attempt() -> None:
        with ask(url) as response:
            _check_status(response)

    _persist(attempt)


def _persist(attempt: Callable[[], None]) -> None:
    for number in range(1 + RETRIES):
        try:
            return attempt()
        except _PassingFault as fault:
            if number == RETRIES:
                cause = f"{fault}, {1 + RETRIES} times"
                raise (LongWait(cause, fault.wait) if fault.wait else UkdemogError(cause)) from None
            if fault.wait:
                click.echo(f"Waiting {fault.wait:.0f} s, as the server asks.", err=True)
            time.sleep(max(fault.wait, BACKOFF_SECONDS * 2**number))


def _receive(response: requests.Response, file_name: str, into: IO[bytes]) -> None:
    into.seek(0)
    into.truncate()
    with response:
        _check_status(response)
        length = response.headers.get("Content-Length", "")
        size = int(length) if length.isdecimal() else None
        limits.check_file_size(file_name, size or 0)
        # Left to urllib3, a gzip stream that stopped early would pass for a shorter file.
        is_packed = response.headers.get("Content-Encoding", "").lower() == "gzip"
        bar = tqdm(desc=file_name, total=size, unit="B", unit_scale=True, disable=None, leave=False)
        with bar as progress:
            try:
                for block in response.raw.stream(_BLOCK_BYTES, decode_content=not is_packed):
                    progress.update(into.write(block))
                    limits.check_file_size(file_name, into.tell())
            except HTTPError:
                raise _PassingFault from None
    if is_packed:
        _unpack(file_name, into)
    into.seek(0)
    if file_name.endswith(".csv") and into.read(2) == _GZIP:
        _unpack(file_name, into)


def _unpack(file_name: str, file: IO[bytes]) -> None:
    with tempfile.TemporaryFile() as packed:
        file.seek(0)
        shutil.copyfileobj(file, packed)
        packed.seek(0)
        file.seek(0)
        file.truncate()
        try:
            with gzip.open(packed, "rb") as stream:
                while block := stream.read(_BLOCK_BYTES):
                    file.write(block)
                    limits.check_file_size(file_name, file.tell())
        except (gzip.BadGzipFile, EOFError, zlib.error):
            raise _PassingFault from None


def _check_status(response: requests.Response) -> None:
    answer = f"the server answered {response.status_code} {response.reason}"
    if response.status_code == 407:
        raise UkdemogError(f"the proxy wants a login. {_PROXY_ADVICE}")
    if response.status_code in _PASSING_STATUSES:
        wait = _asked_wait(response)
        if wait > LONGEST_WAIT_SECONDS:
            raise LongWait(f"{answer}, and asks for a wait of {wait / 60:.0f} minutes", wait)
        raise _PassingFault(answer, wait)
    if response.status_code != 200:
        raise UkdemogError(answer)


def _asked_wait(response: requests.Response) -> float:
    try:
        return Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    except InvalidHeader:
        return 0


def _check_content(file_name: str, file: IO[bytes]) -> None:
    file.seek(0)
    start = file.read(1024)
    if is_web_page(start):
        raise UkdemogError("the server sent a web page in place of the data")
    if not start or not _is_whole(file_name, file):
        raise _PassingFault


def _is_whole(file_name: str, file: IO[bytes]) -> bool:
    """A server that states no length can stop early unnoticed, so the format has to tell."""
    if file_name.endswith((".csv", "json")):
        file.seek(-1, io.SEEK_END)
        return file.read() in (b"\n", b"\r", b"}")
    file.seek(0)
    try:
        if file_name.endswith(".rds"):
            return unpack(file_name, file.read()).startswith(b"X\n")
        with zipfile.ZipFile(file) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
            limits.check_unpacked_size(file_name, size)
            return archive.testzip() is None
    except (*DAMAGE_ERRORS, *ZIP_ERRORS):
        return False
