"""Letting dbt reuse a parse under other vars or for another warehouse, as ours allows.

A parse takes longer than most tests' builds.
"""

import atexit
import gc
from contextlib import contextmanager
from unittest.mock import patch

FILE = "partial_parse.msgpack"


def collect_seldom():
    """As `ukdemog build` does. Parsers make many objects, and Python keeps scanning them."""
    gc.set_threshold(200_000, 20, 20)
    atexit.register(gc.freeze)


@contextmanager
def reused():
    from dbt.parser.manifest import ManifestLoader

    is_reusable = ManifestLoader.is_partial_parsable

    def whatever_the_vars(loader, saved):
        for name in ("vars_hash", "profile_hash"):
            setattr(saved.state_check, name, getattr(loader.manifest.state_check, name))
        database = loader.root_project.credentials.database
        for node in saved.nodes.values():
            if node.relation_name:
                node.relation_name = node.relation_name.replace(node.database, database, 1)
            node.database = database
        return is_reusable(loader, saved)

    with patch.object(ManifestLoader, "is_partial_parsable", whatever_the_vars):
        yield
