"""The units of yields and stock sizes, and which of them can be averaged together."""

from collections.abc import Container
from typing import Literal

from stockdoc.config.method import MethodSettings
from stockdoc.methods.age_structured.catch_at_age.settings import Settings as CatchAtAge

Unit = Literal["fish", "thousands", "kg", "tonnes"]
COUNTS, WEIGHTS = {"fish": 1, "thousands": 1000}, {"kg": 1, "tonnes": 1000}
SIZES = ("msy", "k", "dcac", "n_msy", "b_msy", "ssb_msy", "ssb0")  # these always have a unit


def factor(given: str, wanted: str) -> float | None:
    """What converts one unit into another, if anything does. A rate's unit is blank."""
    for kind in (COUNTS, WEIGHTS, {"": 1}):
        if given in kind and wanted in kind:
            return kind[given] / kind[wanted]
    return None


def counted(name: str, wanted: str, offered: Container[str]) -> str:
    """A model may give a quantity by weight, and also in numbers under a longer name."""
    return f"{name}_numbers" if wanted in COUNTS and f"{name}_numbers" in offered else name


def foreseen(model: MethodSettings) -> dict[str, str]:
    """The units that a population model's settings promise, by quantity."""
    if isinstance(model, CatchAtAge):
        numbers = ("msy_numbers", "n_msy") * model.fishing.is_continuous
        return dict.fromkeys(("msy", "ssb_msy", "ssb0"), "tonnes") | dict.fromkeys(numbers, "fish")
    unit = getattr(model, "catch_unit", "")
    at_msy = "n_msy" if unit in COUNTS else "b_msy"
    return dict.fromkeys(("msy", "k", "dcac", at_msy), unit) if unit else {}


def clash(model: str, name: str, given: str, quantity: str, wanted: str) -> str:
    """Why a model's quantity cannot join an average, and what to do."""
    if not wanted:
        return f"'{model}' gives {name} in {given}. Give `quantities.{quantity}` a `unit`."
    if not given:
        return (
            f"'{model}' gives {name} with no unit, but its average is in {wanted}. State it in "
            f"the column `unit`, or in `models.{model}.units`."
        )
    return (
        f"'{model}' gives {name} in {given}, which cannot be averaged with {wanted}. Fit every "
        f"model in one kind of unit, or leave this one out of `quantities.{quantity}.models`."
    )
