"""`sqlfluff`, in less time: it reuses the demo's parse, and seldom collects garbage."""

import os
from pathlib import Path

from support import parsing
from support.builds import lend_shared_parse

if __name__ == "__main__":
    parsing.collect_seldom()
    from sqlfluff.cli.commands import cli

    lend_shared_parse(Path(os.environ["UKDEMOG_WAREHOUSE"]))
    with parsing.reused():
        cli(prog_name="sqlfluff")
