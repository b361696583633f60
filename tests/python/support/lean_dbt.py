"""`dbt`, without the work that no test looks at. The demo is built by the plain one."""

import sys
from pathlib import Path
from unittest.mock import patch

if __name__ == "__main__":
    sys.path.append(str(Path(__file__).parents[1]))
    from support import parsing, templates

    parsing.collect_seldom()
    from dbt.cli.main import cli
    from dbt_common.events.base_types import EventLevel
    from dbt_common.events.event_manager import EventManager

    fire = EventManager.fire_event

    def fire_unless_debug(manager, event, level=None, *more, **named):
        if (level or event.level_tag()) != EventLevel.DEBUG:
            fire(manager, event, level, *more, **named)

    with (
        parsing.reused(),
        templates.compiled_once(),
        patch.object(EventManager, "fire_event", fire_unless_debug),
    ):
        # Two builds at a time fill two cores, so more threads would only wait for each other.
        threads = ["--threads", "1"] if sys.argv[1] in ("build", "run", "seed", "test") else []
        cli([*sys.argv[1:], *threads, "--log-level-file", "none"], prog_name="dbt")
