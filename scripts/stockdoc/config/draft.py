"""A draft has short chains, a stamp on every page, and a results folder of its own.

The environment carries the choice, because every job inherits it, on a cluster too.
"""

import os
from pathlib import Path

from stockdoc.config.method import MethodSettings

VARIABLE = "STOCKDOC_DRAFT"
IS_DRAFT = os.environ.get(VARIABLE, "") not in ("", "0")
FULL_RESULTS = Path("results")
DRAFT_RESULTS = FULL_RESULTS / "_draft"  # no assessment's name starts with _
LONGEST = {"chains": 2, "warmup": 150, "draws": 200, "retry": False}


def shortened(settings: MethodSettings) -> MethodSettings:
    if not (sampler := getattr(settings, "sampler", None)):
        return settings
    short = {name: min(getattr(sampler, name), most) for name, most in LONGEST.items()}
    return settings.model_copy(update={"sampler": sampler.model_copy(update=short)})
