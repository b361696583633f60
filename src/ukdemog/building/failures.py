"""Why a build failed, in our own words where we have them."""

import re
import textwrap
from pathlib import Path
from typing import Any

import duckdb

from ukdemog.errors import UkdemogError
from ukdemog.warehouse import open_warehouse

# What dbt puts before a refusal from a Python model, a checks model or a macro.
_PREAMBLE = re.compile(
    r"ukdemog\.glue\.context\.Refused: |Invalid Input Error: |^Compilation Error.*\n"
)
_MACRO_TRAIL = re.compile(r"\n\s*> (in|called by) .*")


def explain_exception(error: BaseException) -> str:
    text = _MACRO_TRAIL.sub("", str(error))
    is_ours = "checked_settings" in str(error) or "open_audit" in str(error)
    return (_own_words(text) if is_ours else None) or text.strip() or repr(error)


def explain_results(outcome: Any, scratch: Path) -> str:
    results = getattr(outcome, "results", [outcome])
    failed = [result for result in results if result.status in ("error", "fail")]
    findings = _findings(scratch)
    faults, refusals = [], []
    for result in failed:
        name, message = result.node.name, result.message or ""
        if found := findings.get(result.node.unique_id):
            faults.append("\n    ".join([f"The test {name} failed. It found:", *found]))
        elif refusal := _own_words(message):
            refusals.append(refusal)
        else:
            faults.append(f"{name} failed: {message.strip()}")
    return "\n".join(dict.fromkeys([*faults, *refusals])) or "dbt was interrupted."


def _own_words(message: str) -> str | None:
    if not (start := _PREAMBLE.search(message)) or "Traceback" in message:
        return None
    first, _, rest = message[start.end() :].partition("\n")
    return f"{first}\n{textwrap.dedent(rest)}".strip()


def _findings(scratch: Path) -> dict[str, list[str]]:
    try:
        with open_warehouse(scratch) as connection:
            return dict(
                connection.execute("select node, findings from ukdemog_audit.tests").fetchall()
            )
    except (UkdemogError, duckdb.Error):
        return {}
