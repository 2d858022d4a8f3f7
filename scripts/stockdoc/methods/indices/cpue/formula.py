"""Formulas such as `year * month + depth`. They are parsed, never run as code."""

import re
from collections.abc import Iterable
from itertools import combinations

Term = tuple[str, ...]  # the variables of a main effect or an interaction
YEAR = "year"
NAME = r"[^\W\d_]\w*"


def term_of(variables: Iterable[str]) -> Term:
    return tuple(sorted(set(variables), key=lambda name: (name != YEAR, name)))


def name_of(term: Term) -> str:
    return ":".join(term)


def parse(formula: str) -> list[Term]:
    """Main effects come first. `1` is the intercept alone, which every model has."""
    terms: list[Term] = []
    for part in (part.strip() for part in formula.split("+")):
        if part == "1":
            continue
        if not re.fullmatch(rf"{NAME}(\s*[*:]\s*{NAME})*", part):
            raise ValueError(
                f"cannot read '{part}'. Join names with +, : and *, as in year * month + depth, "
                "and give bands, polynomials and logs under `variables`"
            )
        crossed = [re.findall(NAME, each) for each in part.split("*")]
        for size in range(1, len(crossed) + 1):
            terms += [term_of(n for names in c for n in names) for c in combinations(crossed, size)]
    return sorted(dict.fromkeys(terms), key=len)


def lacking(term: Term, present: Iterable[Term]) -> list[Term]:
    """The simpler terms that an interaction needs, and that are not present."""
    parts = combinations(term, len(term) - 1) if len(term) > 1 else ()
    return sorted(set(parts) - set(present))
