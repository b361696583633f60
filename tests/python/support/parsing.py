"""Letting dbt reuse a parse under other vars or another path, neither of which alters ours.

A parse takes longer than most tests' builds. Run as a script, this is `dbt` with that reuse.
"""

import gc
from contextlib import contextmanager
from unittest.mock import patch

FILE = "partial_parse.msgpack"


@contextmanager
def reused():
    from dbt.parser.manifest import ManifestLoader

    is_reusable = ManifestLoader.is_partial_parsable

    def whatever_the_vars(loader, saved):
        for name in ("vars_hash", "profile_hash"):
            setattr(saved.state_check, name, getattr(loader.manifest.state_check, name))
        return is_reusable(loader, saved)

    with patch.object(ManifestLoader, "is_partial_parsable", whatever_the_vars):
        yield


if __name__ == "__main__":
    gc.set_threshold(200_000, 20, 20)  # As `ukdemog build` does, to save time.
    from dbt.cli.main import cli

    with reused():
        cli(prog_name="dbt")
