"""The released name of `ukdemog.building`, which tools took for generated output."""

import sys

from ukdemog.building import build_safely, scratch, summary
from ukdemog.building.scratch import scratch_copy
from ukdemog.building.summary import summarise

__all__ = ["build_safely", "scratch", "scratch_copy", "summarise", "summary"]
sys.modules.update({f"{__name__}.scratch": scratch, f"{__name__}.summary": summary})
