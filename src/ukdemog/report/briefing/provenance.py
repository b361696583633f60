"""All that a colleague needs to make the same figures again."""

import hashlib
import json
from dataclasses import dataclass

from ukdemog.changes import history
from ukdemog.report.briefing.tables import Column, Table
from ukdemog.source import Source

_SHORT = 12


@dataclass(frozen=True)
class Provenance:
    files: dict[str, str]
    """Each path's SHA-256."""
    vars: dict[str, str]
    code: dict[str, str]
    number: int | None
    """In the warehouse's history of `outlook`."""

    @property
    def identity(self) -> str:
        """The same wherever the same files, vars and code are built."""
        return _digest([self.files, self.vars, self.code])

    @property
    def name(self) -> str:
        kept = f" (build {self.number} in this warehouse’s history)" if self.number else ""
        return f"{self.identity}{kept}"

    def tables(self) -> list[Table]:
        build = {"Identity": self.name, **self.code}
        return [
            _table("The build", "Part", "Value", build),
            _table("Its files", "File", "SHA-256", self.files),
            _table("Its vars", "Var", "Value", self.vars),
        ]


def read_provenance(source: Source) -> Provenance:
    files = source.rows("select distinct path, sha256 from ukdemog_audit.files_read order by 1")
    values: dict[str, str] = {}
    for used in source.column("select vars from ukdemog_audit.builds order by built_at"):
        values |= json.loads(used or "{}")
    values.pop("data_dir", None)
    kept, outlook = history.builds(source), source.marts.get("outlook")
    is_kept = kept and outlook and not outlook.is_stale and outlook.is_demo == kept[-1].is_demo
    return Provenance(
        dict(files), dict(sorted(values.items())), _code(source), kept[-1].id if is_kept else None
    )


def _code(source: Source) -> dict[str, str]:
    """A warehouse from an earlier release recorded less."""
    query = "select model, fingerprint from ukdemog_audit.builds"
    found: dict[str, str] = dict(source.rows(query))
    code = {"Version": found.get("the version"), "Library": found.get("the library", "")[:_SHORT]}
    if history.builds(source):
        models = source.rows(
            "select name, value from ukdemog_audit.history_inputs "
            "where build_id is null and kind = 'code' order by name"
        )
        code["Models"] = _digest(models)
    return {part: value for part, value in code.items() if value}


def _digest(parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:_SHORT]


def _table(title: str, key: str, value: str, entries: dict[str, str]) -> Table:
    columns = [Column(heading, heading, "text") for heading in (key, value)]
    return Table(title, columns, [*map(list, entries.items())])
