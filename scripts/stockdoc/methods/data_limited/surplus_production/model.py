"""The model's parameters, its Stan data, and the quantities that its outputs give."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr

from stockdoc.config.parameters import Parameter
from stockdoc.config.priors import Prior
from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import labelled
from stockdoc.methods.data_limited.surplus_production.data import Data
from stockdoc.methods.data_limited.surplus_production.production import (
    LEAST_DEPLETION,
    LEAST_GROWTH,
    peak,
)
from stockdoc.methods.data_limited.surplus_production.settings import SHAPES, Settings

PROGRAM = "surplus_production"
STOCK_PARAMETERS = ("r", "k", "shape", "initial_depletion", "process_sd")  # in Stan's order
PARAMETERS = (*STOCK_PARAMETERS, "observation_sd", "catchability")
MODE_PASSES, SAMPLING_PASSES = 8, 4  # of the smoother
USUAL_DEPLETION = 0.7
K_IN_CATCHES = 12  # a first guess at K, in largest catches, that can surely yield them
GUESSES = {"r": 0.3, "shape": 2, "initial_depletion": USUAL_DEPLETION}
GUESSES |= {"process_sd": 0.1, "observation_sd": 0.3}
INSET = 1e-4  # from a bound, at which a prior's density may be 0


@dataclass(frozen=True)
class Element:
    """One parameter. With neither a prior nor a fixed value, it is flat on the log scale."""

    quantity: str
    group: str
    prior: Prior | None
    fixed: float | None
    start: float

    @property
    def setting(self) -> str:
        return f"indices.{self.group}.{self.quantity}" if self.group else self.quantity

    @property
    def ln_bounds(self) -> Array:
        with np.errstate(divide="ignore"):
            return np.log(self.prior.support if self.prior else (0, np.inf))

    def spec(self, ln_centre: float, width: float) -> list[float]:
        """The nine numbers of stan/functions/priors.stan."""
        spec = priors.parameter_spec(self.prior, 0, 1, log=True) if self.prior else [0.0] * 9
        return [*spec[:3], *self.ln_bounds, ln_centre, width, *spec[7:]]


def _element(quantity: str, group: str, given: Parameter | None, guess: float) -> Element:
    """The start is the guess, as far as the prior finds it plausible."""
    if given is None:
        return Element(quantity, group, None, None, guess)
    if given.fixed is not None:
        return Element(quantity, group, given.prior, given.fixed, given.fixed)
    assert given.prior
    plausible = priors.quantile(given.prior, (0.1, 0.9))
    start = given.start or float(np.clip(guess, *plausible))
    return Element(quantity, group, given.prior, None, start)


def unfished_index(data: Data, name: str) -> float:
    """A guess at q K."""
    seen = data.observations.loc[data.observations["fleet"] == name, "index"]
    return float(np.exp(np.log(seen).mean()) / USUAL_DEPLETION)


def elements(settings: Settings, data: Data) -> list[Element]:
    shape = settings.shape or Parameter(fixed=SHAPES[settings.curve])
    initial = settings.initial_depletion or Parameter(fixed=1)
    given = (settings.r, settings.k, shape, initial, settings.process_sd)
    guesses = GUESSES | {"k": K_IN_CATCHES * data.catch.max()}
    found = [
        _element(name, "", parameter, guesses[name])
        for name, parameter in zip(STOCK_PARAMETERS, given, strict=True)
    ]
    for name, index in data.indices.items():
        found += [_element("observation_sd", name, index.observation_sd, GUESSES["observation_sd"])]
    for name, index in data.indices.items():
        unfished = unfished_index(data, name)
        guess = unfished / found[1].start if index.catchability else unfished
        found.append(_element("catchability", name, index.catchability, guess))
    return found


def _times_k(data: Data) -> Array:
    """A flat catchability is estimated as q K, which the index measures whatever K is."""
    return np.array([index.catchability is None for index in data.indices.values()], float)


def stan_data(
    data: Data,
    parameters: Sequence[Element],
    ln_centres: Array,
    axes: Array,
    *,
    sampling: bool,
) -> dict[str, Any]:
    """`ln_centres` and `axes` turn theta into the free parameters."""
    seen, names = data.observations, [*data.indices]
    free = [i for i, each in enumerate(parameters) if each.fixed is None]
    centres, widths = np.zeros(len(parameters)), np.ones(len(parameters))
    centres[free], widths[free] = ln_centres, np.linalg.norm(axes, axis=1)
    timing = np.array([data.indices[name].timing for name in seen["fleet"]], float)
    # The start of the year after the last catch is the end of the last year.
    is_after = seen["year"].to_numpy() == data.now
    return {
        "n_years": len(data.catch),
        "n_indices": len(names),
        "n_seen": len(seen),
        "catches": data.catch.to_numpy(float),
        "fleet": np.array([names.index(name) + 1 for name in seen["fleet"]]),
        "year": np.minimum(seen["year"].to_numpy(int), data.years[-1]) - data.years[0] + 1,
        "timing": np.where(is_after, 1.0, timing),
        "ln_index": np.log(seen["index"].to_numpy(float)),
        "stated_sd": seen["sd"].to_numpy(float),
        "least_depletion": LEAST_DEPLETION,
        "least_growth": LEAST_GROWTH,
        "given": np.array([each.start for each in parameters], float),
        "times_k": _times_k(data),
        "n_free": len(free),
        "free": np.array(free) + 1,
        "spec": np.array([*map(Element.spec, parameters, centres, widths)]),
        "axes": axes,
        "sampling": int(sampling),
        "n_passes": SAMPLING_PASSES if sampling else MODE_PASSES,
    }


def reported(settings: Settings, data: Data, outputs: Mapping[str, Array]) -> xr.Dataset:
    """Every quantity, from outputs by chain and draw."""
    values, count = outputs["value"], len(STOCK_PARAMETERS)
    found: dict[str, Any] = {name: values[..., i] for i, name in enumerate(STOCK_PARAMETERS)}
    sds, catchabilities = np.split(values[..., count:], 2, axis=-1)
    k, f_msy = found["k"], found["r"] / found["shape"]
    at_msy = k * peak(found["shape"])
    found |= {"msy": f_msy * at_msy, settings.stock_at_msy: at_msy, "f_msy": f_msy}
    if m := data.natural_mortality:
        found["e_msy"] = -np.expm1(-f_msy - m) * f_msy / (f_msy + m)
    depletion = np.exp(outputs["state"])
    stock = k[..., None] * depletion
    f = data.catch.to_numpy() / stock[..., :-1]
    found |= {
        "observation_sd": (("index",), sds),
        "catchability": (("index",), catchabilities / k[..., None] ** _times_k(data)),
        settings.stock: (("year",), stock),
        "depletion": (("year",), depletion),
        settings.stock_status: (("year",), stock / at_msy[..., None]),
        "f": (("catch_year",), f),
        "f_over_f_msy": (("catch_year",), f / f_msy[..., None]),
        "process_deviation": (("catch_year",), outputs["deviation"]),
    }
    years = {"year": [*data.years, data.now], "catch_year": data.years}
    return labelled(found, years | {"index": [*data.indices]})
