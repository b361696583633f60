"""Getting one whole file over HTTP."""

import io
import zipfile
from typing import IO

import requests
from requests.adapters import HTTPAdapter
from tqdm import tqdm
from urllib3.util import Retry

from ukdemog.errors import UkdemogError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.files import ZIP_ERRORS
from ukdemog.readers.boundary.formats import is_web_page
from ukdemog.readers.boundary.rds import DAMAGE_ERRORS, unpack

RETRIES = 3
BACKOFF_SECONDS = 1.0
TIMEOUT_SECONDS = 60.0
_BLOCK_BYTES = 1 << 16


class _CutShort(Exception):
    pass


def download(url: str, file_name: str, into: IO[bytes]) -> None:
    """Fill `into` with the file and rewind it, or say why that cannot be done."""
    retry = Retry(
        total=RETRIES,
        backoff_factor=BACKOFF_SECONDS,
        status_forcelist=(429, 500, 502, 503, 504),
        raise_on_status=False,
        respect_retry_after_header=False,  # A server may ask for hours.
    )
    with requests.Session() as session:
        for scheme in ("http://", "https://"):
            session.mount(scheme, HTTPAdapter(max_retries=retry))
        # urllib3 retries only until the headers arrive, so a broken body is retried here.
        for _ in range(1 + RETRIES):
            try:
                _receive(session, url, file_name, into)
                _check_content(file_name, into)
            except _CutShort:
                continue
            into.seek(0)
            return
    raise UkdemogError(f"the download was cut short or damaged, {1 + RETRIES} times")


def _receive(session: requests.Session, url: str, file_name: str, into: IO[bytes]) -> None:
    into.seek(0)
    into.truncate()
    try:
        response = session.get(url, stream=True, timeout=TIMEOUT_SECONDS)
    except requests.RequestException as error:
        raise UkdemogError(f"no answer from the server ({type(error).__name__})") from None
    with response:
        if response.status_code != 200:
            raise UkdemogError(f"the server answered {response.status_code} {response.reason}")
        length = response.headers.get("Content-Length", "")
        size = int(length) if length.isdecimal() else None
        limits.check_file_size(file_name, size or 0)
        with tqdm(desc=file_name, total=size, unit="B", unit_scale=True, disable=None) as progress:
            try:
                for block in response.iter_content(_BLOCK_BYTES):
                    progress.update(into.write(block))
                    limits.check_file_size(file_name, into.tell())
            except requests.RequestException:
                raise _CutShort from None


def _check_content(file_name: str, file: IO[bytes]) -> None:
    file.seek(0)
    start = file.read(1024)
    if is_web_page(start):
        raise UkdemogError("the server sent a web page in place of the data")
    if not start or not _is_whole(file_name, file):
        raise _CutShort


def _is_whole(file_name: str, file: IO[bytes]) -> bool:
    """A server that states no length can stop early unnoticed, so the format has to tell."""
    if file_name.endswith(".csv"):
        file.seek(-1, io.SEEK_END)
        return file.read() in (b"\n", b"\r")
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
