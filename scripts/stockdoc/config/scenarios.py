"""A scenario is the analysis's own settings with some overridden."""

import math
import re
from collections.abc import Iterator
from functools import reduce
from itertools import product
from typing import Annotated, Any, Self

from pydantic import ConfigDict, Field, model_validator

from stockdoc.config.base import Model, Text
from stockdoc.config.priors import FAMILIES
from stockdoc.config.sources import long_form
from stockdoc.limits import MOST_SCENARIOS

DISTRIBUTIONS = {*FAMILIES, "mean_lognormal", "mean_beta"}
# An override that names one of these alternatives drops the other keys of its group.
ALTERNATIVES = (
    (
        DISTRIBUTIONS,
        {*DISTRIBUTIONS, "stretch", "sd_before_stretch", "lower", "upper", "start", "fixed"},
    ),
    ({"at", "before", "after"}, {"at", "before", "after"}),
)


class Grid(Model):
    """The part of a scenario that makes it several."""

    model_config = ConfigDict(extra="ignore")

    grid: dict[str, Annotated[list[Any], Field(min_length=1)]] = {}
    label: Text | None = None

    @model_validator(mode="after")
    def _is_not_huge(self) -> Self:
        if math.prod(map(len, self.grid.values())) > MOST_SCENARIOS:
            raise ValueError(f"a grid may make at most {MOST_SCENARIOS:,} scenarios")
        return self


def _merge(base: Any, override: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(override, dict)):
        return override
    merged = dict(base)
    # `beta` names both a family and a parameter; a family's value is a list, not more keys.
    chosen = {key for key, value in override.items() if isinstance(value, list | tuple | str)}
    for choices, group in ALTERNATIVES:
        if chosen & choices:
            merged = {key: value for key, value in merged.items() if key not in group}
    for key, value in override.items():
        if value is None and key in base:
            merged.pop(key, None)
        else:
            merged[key] = _merge(merged.get(key), value)
    return merged


def _merge_source(base: Any, override: Any) -> Any:
    base, override = long_form(base), long_form(override)
    if not isinstance(override, dict) or not base or {"file", "from"} & set(override):
        return override
    merged = _merge(base, override)
    if isinstance(override.get("edits"), list):
        merged["edits"] = [*base.get("edits", []), *override["edits"]]
    return merged


def nested(path: str, value: Any) -> Any:
    """The override that gives a dotted setting this value."""
    return reduce(lambda inner, part: {part: inner}, reversed(path.split(".")), value)


def slug(text: str) -> str:
    return re.sub("[^a-z0-9-]", "_", text.lower())


def expand_grid(
    name: str, scenario: dict[str, Any], given: Grid
) -> Iterator[tuple[str, dict[str, Any]]]:
    """One scenario for each combination of values, named and labelled after them."""
    grid, overrides = given.grid, {key: value for key, value in scenario.items() if key != "grid"}
    if not grid:
        yield name, overrides
        return
    label = given.label or Text(en=name, fr=name)
    for values in product(*grid.values()):
        settings, texts = overrides, [f"{v:g}" if isinstance(v, float) else str(v) for v in values]
        for key, value in zip(grid, values, strict=True):
            settings = _merge(settings, nested(key, value))
        en, fr = ", ".join(texts), "; ".join(text.replace(".", ",") for text in texts)
        labels = {"en": f"{label.en} {en}", "fr": f"{label.fr} {fr}"}
        yield slug("_".join([name, *texts])), settings | {"label": labels}


def apply_scenario(analysis: dict[str, Any], scenario: dict[str, Any]) -> dict[str, Any]:
    """Merge key by key. Lists are replaced and `null` removes a key.

    A new distribution replaces the whole prior, and a new file the whole input. Edits to an input
    follow the base's edits.
    """
    inherited = {key: value for key, value in analysis.items() if key != "label"}
    merged: dict[str, Any] = _merge(inherited, scenario)
    if isinstance(scenario.get("inputs"), dict):
        for name, override in scenario["inputs"].items():
            if override is not None:
                merged["inputs"][name] = _merge_source(analysis["inputs"].get(name), override)
    return merged
