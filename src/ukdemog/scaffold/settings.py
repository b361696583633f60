"""Carrying a user's changes to dbt_project.yml over to a new release's."""

import io
from typing import Any

from ruamel.yaml import YAML

_ABSENT = object()


def carry_over(released: dict[str, Any], theirs: bytes, ours: bytes) -> bytes:
    """Our new file, with each setting that they have changed since it was released."""
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 1000
    yaml.representer.add_representer(
        type(None), lambda writer, _: writer.represent_scalar("tag:yaml.org,2002:null", "null")
    )
    merged = yaml.load(ours)
    _apply(released, yaml.load(theirs), merged)
    text = io.BytesIO()
    yaml.dump(merged, text)
    return text.getvalue()


def _apply(released: dict[str, Any], theirs: dict[str, Any], merged: dict[str, Any]) -> None:
    """A setting that they deleted comes back, as our models need it."""
    for key, value in theirs.items():
        before = released.get(key, _ABSENT)
        if isinstance(value, dict) and isinstance(merged.get(key), dict):
            _apply(before if isinstance(before, dict) else {}, value, merged[key])
        elif value != before:
            merged[key] = value
