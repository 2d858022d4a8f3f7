"""The model's parameters, and the data of stan/brownie.stan."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from stockdoc.config.priors import Prior
from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import Mode
from stockdoc.inference.posterior import Context
from stockdoc.methods.tagging.brownie.data import Data
from stockdoc.methods.tagging.brownie.settings import Settings

PROGRAM = "brownie"
START = {"f": 0.05, "availability": 1.0, "m": 0.2, "tag_retention": 0.8}


@dataclass(frozen=True)
class Element:
    """One element of the program's `value`."""

    quantity: str
    value: float  # where the search for the mode starts, or what it is held at
    is_free: bool  # in that search
    prior: Prior | None  # None if it is held in the posterior too
    limits: tuple[float, float] = (0, np.inf)
    group: str = ""
    year: int | None = None

    @property
    def name(self) -> str:
        where = self.year or self.group
        return f"{self.quantity}[{where}]" if where else self.quantity


def parameters(settings: Settings, data: Data) -> list[Element]:
    """A year or a lag with no recapture is held at 0, which a search in logs could not reach."""

    def rate(quantity: str, recaptures: int, **keys: Any) -> Element:
        prior, is_free = getattr(settings.priors, quantity), bool(recaptures)
        return Element(quantity, START[quantity] * is_free, is_free, prior, **keys)

    unmixed = data.recaptures_by("lag").iloc[: settings.availability_lags]
    found = [rate("f", count, year=year) for year, count in data.recaptures_by("year").items()]
    found += [rate("availability", count, group=str(lag)) for lag, count in unmixed.items()]
    for name, given in (
        ("m", settings.natural_mortality),
        ("tag_retention", settings.tag_retention),
    ):
        if given.fixed is not None:
            found.append(Element(name, given.fixed, False, None))
        else:
            assert given.prior
            start = given.start or float(np.clip(START[name], *given.prior.support))
            found.append(Element(name, start, True, given.prior, given.prior.support))
    return found


def stan_data(
    settings: Settings, data: Data, elements: Sequence[Element], covariance: Array | None = None
) -> dict[str, Any]:
    """For the mode, or with a rough covariance of the elements' logs, for the posterior."""
    if covariance is None:
        specs = {i: [0.0] * 9 for i, each in enumerate(elements) if each.is_free}
        axes = np.eye(len(specs))
    else:
        spreads = np.sqrt(np.diag(covariance))
        specs = {
            i: priors.parameter_spec(each.prior, np.log(each.value), spreads[i], log=True)
            for i, each in enumerate(elements)
            if each.prior
        }
        correlation = covariance / np.outer(spreads, spreads)
        axes = np.asarray(np.linalg.cholesky(correlation[np.ix_([*specs], [*specs])]), float)
    releases, recaptures = data.releases, data.cells["recaptures"].to_numpy(float)
    seen = np.flatnonzero(recaptures)
    return {
        "n_years": len(data.years),
        "n_lags": settings.availability_lags,
        "n_cohorts": len(releases),
        "n_cells": len(recaptures),
        "n_seen": len(seen),
        "release_year": releases.index.to_numpy() - data.years[0] + 1,
        "seen": seen + 1,
        "recaptures": recaptures[seen],
        "never_seen": (releases - data.recaptures_by("release_year")).to_numpy(float),
        "reporting_rate": float(settings.reporting_rate),
        "delay": int(settings.losses == "delayed"),
        "given": np.array([each.value for each in elements], float),
        "n_free": len(specs),
        "free": np.array(list(specs)) + 1,
        "spec": np.array(list(specs.values())),
        "axes": axes,
        "sampling": int(covariance is not None),
    }


@dataclass(frozen=True)
class Maximum:
    mode: Mode
    values: Array  # of every element
    covariance: Array  # of their logs, which is 0 for those held
    probability: Array  # by cell
    nll: float


def maximise(
    settings: Settings, data: Data, elements: Sequence[Element], context: Context
) -> Maximum:
    block = stan_data(settings, data, elements)
    free = block["free"] - 1
    with np.errstate(divide="ignore"):
        low, high = np.log([elements[i].limits for i in free]).T
    mode = context.mode(PROGRAM, block, np.log(block["given"][free]), (low, high))
    found = context.outputs(PROGRAM, block, mode.theta[None], ["value", "probability", "nll"])
    covariance = np.zeros((len(elements), len(elements)))
    covariance[np.ix_(free, free)] = mode.covariance
    return Maximum(
        mode, found["value"][0], covariance, found["probability"][0], found["nll"].item()
    )
