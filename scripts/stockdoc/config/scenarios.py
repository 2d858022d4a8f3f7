"""A scenario is the analysis's own settings with some overridden."""

from typing import Any

from stockdoc.config.priors import FAMILIES
from stockdoc.config.sources import long_form

# An override that names one of these alternatives drops the other keys of its group.
ALTERNATIVES = (
    (set(FAMILIES), {*FAMILIES, "lower", "upper"}),
    ({"at", "before", "after"}, {"at", "before", "after"}),
)


def _merge(base: Any, override: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(override, dict)):
        return override
    merged = dict(base)
    # `beta` names both a family and a parameter; a family's value is a list, not more keys.
    chosen = {key for key, value in override.items() if isinstance(value, list | str)}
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
