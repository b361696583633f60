"""Reading a briefing's page, its downloads and its workbook."""

import base64
import csv
import html
import re

import pytest
from python_calamine import CalamineWorkbook

_HOW = r"How (?:many (?!people))?(\w+)"


def text_of(file):
    return " ".join(html.unescape(file.read_text(encoding="utf-8")).split())


def answers(file):
    """The sentences under the opening box, by the word after "How", or after "How many"."""
    details = text_of(file).split('id="details"')[1]
    return dict(re.findall(rf"<dt>{_HOW}.*?</dt><dd>(.*?)</dd>", details))


def headlines(file):
    """The opening box, keyed alike. A question that is asked twice keeps its first answer."""
    box = text_of(file).split('id="details"')[0]
    found = re.findall(rf"<dt>{_HOW}.*?</dt>(.*?)</div>", box)
    return {key: re.sub("<.*?>", "", text).strip() for key, text in reversed(found)}


def download(file, name):
    content = re.search(rf'-{name}\.csv" href="data:text/csv;[^,]+,([^"]+)', text_of(file))[1]
    return list(csv.DictReader(base64.b64decode(content).decode("utf-8-sig").splitlines()))


def numbers(sentence):
    """In order, with the sign that the words give."""
    signed = re.sub(r"(down|fall by|takes off) |\N{MINUS SIGN}", "-", sentence.replace("mid-", ""))
    return [float(n.replace(",", "")) for n in re.findall(r"-?\d[\d,]*(?:\.\d)?", signed)]


def rounded(people):
    return pytest.approx(people, abs=50 if people >= 10_000 else 5 if people >= 1000 else 0.5)


def per_cent(fraction):
    return pytest.approx(100 * fraction, abs=0.05)


def sheets(file):
    workbook = CalamineWorkbook.from_path(file)
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}


def across(sheet, title, label):
    """A line of figures by year, from the block with this title."""
    block = sheet[next(at for at, row in enumerate(sheet) if row[0].startswith(title)) :]
    years, values = (next(row for row in block if row[0] == name) for name in ("Year", label))
    return {
        int(year): value for year, value in zip(years[1:], values[1:], strict=True) if value != ""
    }
