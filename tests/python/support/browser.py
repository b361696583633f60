"""Fixtures for pages in headless Chromium."""

import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def browser():
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        pytest.skip("needs chromium or chrome on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=QUIET_FLAGS)


@pytest.fixture(scope="module")
def load(browser):
    """Opens an HTML file, and gives the page with a growing list of its errors and requests."""

    def open_page(file):
        page = browser.new_page()
        trouble = []
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error.message))
        page.on("request", lambda sent: sent.url == file.as_uri() or trouble.append(sent.url))
        page.goto(file.as_uri())
        # The report unpacks its chart library after the page has loaded.
        page.evaluate("async () => typeof plotlyReady === 'undefined' || await plotlyReady")
        return page, trouble

    return open_page


def printed_pages(page):
    """The text of each sheet of A4."""
    if not shutil.which("pdftotext"):
        pytest.skip("needs poppler's pdftotext on PATH")
    text = subprocess.check_output(["pdftotext", "-", "-"], input=page.pdf(format="A4"))
    return [" ".join(sheet.split()) for sheet in text.decode().split("\f")[:-1]]
