"""Where the searches for the mode begin.

A wide prior says little about where its parameter lies: nine tenths of a uniform from 0 to 1 are
above 0.1, though a catchability may be 0.001. A search from there can end in a collapsed stock.
So the other searches begin at stocks of several sizes that suit the catches and the indices.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from stockdoc.inference.engine import Array
from stockdoc.methods.data_limited.surplus_production import model
from stockdoc.methods.data_limited.surplus_production.data import Data
from stockdoc.methods.data_limited.surplus_production.model import GUESSES, K_IN_CATCHES, Element

SIZES = (1, 1 / 3, 4)  # times the first guess at K
GROWTH_RATES = (0.05, 0.8)  # the least and the greatest that are tried


def _allowed(parameter: Element, guess: float) -> float:
    if parameter.fixed is not None:
        return parameter.fixed
    return float(np.clip(guess, *np.exp(parameter.ln_bounds)))


def _suited_to(k: float, data: Data, parameters: Sequence[Element]) -> Array:
    """A smaller stock must grow faster to have yielded the same catches."""
    growth = GUESSES["r"] * K_IN_CATCHES * data.catch.max() / k
    guesses = GUESSES | {"k": k, "r": float(np.clip(growth, *GROWTH_RATES))}
    values = []
    for each in parameters:
        if each.quantity == "catchability":
            unfished = model.unfished_index(data, each.group)
            guesses["catchability"] = unfished / k if each.prior else unfished
        if each.fixed is None:
            values.append(_allowed(each, guesses[each.quantity]))
    return np.array(values)


def ln_starts(data: Data, parameters: Sequence[Element]) -> Iterator[Array]:
    """Logarithms of the free parameters. The first are those that the priors find plausible."""
    yield np.log([each.start for each in parameters if each.fixed is None])
    k = next(each for each in parameters if each.quantity == "k")
    sizes = [_allowed(k, size * K_IN_CATCHES * data.catch.max()) for size in SIZES]
    for size in dict.fromkeys(sizes):
        yield np.log(_suited_to(size, data, parameters))
