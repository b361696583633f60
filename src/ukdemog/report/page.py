"""Putting the words, styles, scripts and figures into one HTML text."""

import base64
import gzip
import json
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from ukdemog.report.briefing import words
from ukdemog.report.contents import Contents

SHARED_SCRIPTS = ("data", "controls", "view", "search", "charts")
_FORMATS = (
    "amount",
    "band_name",
    "count",
    "difference",
    "financial_year",
    "growth",
    "share",
    "signed",
)
_STATIC = files("ukdemog.report") / "static"


def render(contents: Contents) -> str:
    scripts = {
        section.name: script.read_text("utf-8")
        for section in contents.sections
        if (script := _STATIC / "sections" / f"{section.name}.js").is_file()
    }
    libraries = [(_STATIC / f"{name}.js").read_text("utf-8") for name in SHARED_SCRIPTS]
    figures = {each.name: each.for_script for each in contents.sections if each.name in scripts}
    text = json.dumps(
        figures | {"choices": contents.choices}, separators=(",", ":"), allow_nan=False
    )
    plotly = files("plotly") / "package_data" / "plotly.min.js"
    return _render(
        "report",
        contents=contents,
        compressed={"plotly": _compress(plotly.read_bytes()), "figures": _compress(text.encode())}
        if scripts
        else {},
        libraries=libraries if scripts else [],
        scripts=scripts,
    )


def render_briefing(parts: dict[str, Any]) -> str:
    formats = {name: getattr(words, name) for name in _FORMATS}
    return _render("briefing", **formats, **parts)


def _render(page: str, **values: object) -> str:
    environment = Environment(
        loader=PackageLoader("ukdemog.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["css_text"] = lambda text: "".join(f"\\{ord(c):06x}" for c in text)
    styles = "\n".join((_STATIC / f"{name}.css").read_text("utf-8") for name in ("shared", page))
    template = environment.get_template(f"{page}.html.j2")
    return template.render(version=version("ukdemog"), styles=styles, **values)


def _compress(content: bytes) -> str:
    """`inflate` in static/data.js undoes it."""
    return base64.b64encode(gzip.compress(content, compresslevel=6, mtime=0)).decode()
