"""Compiling each of dbt's Jinja templates once for all test processes, and not in every run."""

import hashlib
import marshal
import os
import sys
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch


@contextmanager
def compiled_once():
    import jinja2
    from dbt_common.clients.jinja import MacroFuzzEnvironment

    if not (builds := os.environ.get("UKDEMOG_TEST_BUILDS")):
        yield
        return
    (store := Path(__file__).parents[3] / builds / "templates").mkdir(parents=True, exist_ok=True)
    compile_afresh = MacroFuzzEnvironment.compile

    def compile_or_load(environment, source):
        kind = (type(environment).__name__, environment.undefined is jinja2.Undefined)
        key = ascii((sys.version, jinja2.__version__, kind, source))
        path = store / hashlib.sha256(key.encode()).hexdigest()
        try:
            return marshal.loads(path.read_bytes())
        except (FileNotFoundError, EOFError):  # Another process may be part way through it.
            code = compile_afresh(environment, source)
            path.write_bytes(marshal.dumps(code))
            return code

    with patch.object(MacroFuzzEnvironment, "compile", compile_or_load):
        yield
