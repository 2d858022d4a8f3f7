"""Choose what the science advisory summary shows, from what each analysis offers."""

from collections.abc import Mapping
from typing import Any

from stockdoc.exhibits.model import ROLES

Analyses = Mapping[str, Mapping[str, Any]]  # their manifests, by name


def advisers(analyses: Analyses) -> list[str]:
    """Those that give a status or advice. One in an appendix does only if no other does."""
    found = [
        name
        for name, part in analyses.items()
        if (part["status"] or part["advice"]) and not part["experiment"]
    ]
    return [name for name in found if not analyses[name]["appendix"]] or found


def by_role(analyses: Analyses) -> dict[str, dict[str, list[str]]]:
    """The names of the exhibits in each role, by analysis."""
    offers = {name: analyses[name]["advice"] for name in advisers(analyses)}
    return {
        role: {name: offer[role] for name, offer in offers.items() if role in offer}
        for role in ROLES
    }


def titled(analyses: Analyses, exhibit: Mapping[str, Any]) -> Mapping[str, Any]:
    """No section says whose an exhibit is, so its caption must if several analyses advise."""
    names, name = advisers(analyses), exhibit["id"].partition(".")[0]
    if name not in names or len(names) == 1:
        return exhibit
    title, caption = analyses[name]["title"], exhibit["caption"]
    return exhibit if caption.startswith(title) else {**exhibit, "caption": f"{title}. {caption}"}
