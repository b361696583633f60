"""Putting the words, styles, scripts and figures into one HTML text."""

from importlib.metadata import version
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined

from ukdemog.report.contents import Contents

SHARED_SCRIPTS = ("data", "controls", "charts")


def render(contents: Contents) -> str:
    environment = Environment(
        loader=PackageLoader("ukdemog.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    static = files("ukdemog.report") / "static"
    scripts = {
        section.name: script.read_text("utf-8")
        for section in contents.sections
        if (script := static / "sections" / f"{section.name}.js").is_file()
    }
    return environment.get_template("report.html.j2").render(
        contents=contents,
        version=version("ukdemog"),
        styles=(static / "report.css").read_text("utf-8"),
        libraries=_libraries() if scripts else [],
        scripts=scripts,
    )


def _libraries() -> list[str]:
    plotly = files("plotly") / "package_data" / "plotly.min.js"
    ours = [files("ukdemog.report") / "static" / f"{name}.js" for name in SHARED_SCRIPTS]
    return [script.read_text("utf-8") for script in (plotly, *ours)]
