"""The linear map from what a search or a sampler sees to parameters, deviations and free F."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import linalg

from stockdoc.config.priors import FAMILIES
from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import Bounds, Mode
from stockdoc.methods.age_structured.catch_at_age.catches import unfished
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

INSIDE = 1e-4  # spreads from a bound, where a density may be 0
PLATEAU_WIDTH = 0.15  # of ln_size in stan/functions/stock_size.stan


def _sigma_r(slots: Sequence[Slot], values: Sequence[float] | Array) -> float:
    """Near enough to scale a search, however a total variance is split."""
    known = {slot.quantity: value for slot, value in zip(slots, values, strict=False)}
    if "total_precision" in known:
        return float(np.sqrt((1 - known["observation_share"]) / known["total_precision"]))
    return float(known.get("sigma_r", 1))


@dataclass(frozen=True)
class Coordinates:
    """Values are `centre + basis @ theta`. With `widths`, Stan then bends them inside bounds."""

    slots: Sequence[Slot]
    centre: Array
    basis: Array
    catch_errors: int = 0  # the last values, which give any free F
    widths: Array | None = None
    centring: Array | None = None  # as in the Stan program
    ln_r0_pivot: float = 0
    summed: Array | None = None  # 1 for the deviations that the basis makes sum to zero

    @property
    def estimated(self) -> list[int]:
        """The slots that the first elements of theta belong to, until it is whitened."""
        return [i for i, slot in enumerate(self.slots) if slot.parameter.estimated]

    @property
    def size(self) -> int:
        return int(self.basis.shape[1])

    @property
    def names(self) -> list[str]:
        names = [self.slots[i].setting for i in self.estimated]
        names += ["recruitment.deviations"] * (self.size - len(names) - self.catch_errors)
        return names + ["fishing.method"] * self.catch_errors

    @property
    def deviations(self) -> slice:
        return slice(len(self.slots), len(self.centre) - self.catch_errors)

    @property
    def bounds(self) -> Bounds:
        low, high = np.full(self.size, -np.inf), np.full(self.size, np.inf)
        for column, i in enumerate(self.estimated):
            limits = (np.array(self.slots[i].bounds) - self.centre[i]) / self.basis[i, column]
            low[column], high[column] = limits[0] + INSIDE, limits[1] - INSIDE
        return low, high

    def columns(self, quantities: Sequence[str]) -> list[int]:
        """The elements of theta that belong to these, until it is whitened."""
        found = enumerate(self.slots[i].quantity for i in self.estimated)
        return [column for column, quantity in found if quantity in quantities]

    @property
    def size_weights(self) -> Array:
        """A mean of the deviations, each counting as far as the data inform it."""
        shares = np.zeros(len(self.centre))
        shares[self.deviations] = 0 if self.centring is None else self.centring
        return np.asarray(shares / max(shares.sum(), 1))

    def _position(self, quantity: str) -> int:
        return [slot.quantity for slot in self.slots].index(quantity)

    def informed(self, mode: Mode) -> Array:
        """The share of its variance that each deviation shows at the mode, or 0.5 if unknown."""
        errors = self.standard_errors(mode)[self.deviations]
        sigma_r = _sigma_r(self.slots, self.centre + self.basis @ mode.theta)
        return np.nan_to_num(np.clip(1 - (errors / sigma_r) ** 2, 0, 1), nan=0.5)

    def standard_errors(self, mode: Mode) -> Array:
        return np.asarray(np.sqrt(((self.basis @ mode.covariance) * self.basis).sum(axis=1)))

    def for_sampling(self, mode: Mode, basis: Array) -> "Coordinates":
        """In this basis about the mode, with each bound bent over about one standard error."""
        errors, typical = self.standard_errors(mode), np.abs(self.basis).max(axis=1)
        widths = np.where(errors > 0, errors, typical)[: len(self.slots)]
        centre = self.centre + self.basis @ mode.theta
        found = replace(
            self, centre=centre, basis=basis, widths=widths, centring=self.informed(mode)
        )
        pivot = centre[self._position("ln_r0")] + found.size_weights @ centre
        return replace(found, ln_r0_pivot=float(pivot))

    def whitened(self, mode: Mode) -> "Coordinates":
        """So that the normal approximation at the mode is standard. What was held is unscaled."""
        covariance = mode.covariance + np.diag(np.diag(mode.covariance) == 0)
        root = np.linalg.cholesky(covariance) if mode.converged else np.eye(self.size)
        return replace(self, centre=self.centre + self.basis @ mode.theta, basis=self.basis @ root)

    def block(self) -> dict[str, Any]:
        widths = np.ones(len(self.slots)) if self.widths is None else self.widths
        centring = 0 * self.centre[self.deviations] if self.centring is None else self.centring
        if self.summed is not None:
            # Centring moves a deviation after the basis has given it, which would undo the sum.
            centring = centring * (1 - self.summed)
        return {
            "n_theta": self.size,
            "centre": self.centre,
            "basis": self.basis,
            "centring": centring,
            "size_weight": self.size_weights,
            "ln_r0_pivot": self.ln_r0_pivot,
            "ln_r0_width": PLATEAU_WIDTH,
            "spec": [*map(_spec, self.slots, widths)],
            "has_prior": [int(bool(slot.parameter.prior)) for slot in self.slots],
            "is_bounded": [
                int(self.widths is not None and slot.parameter.estimated) for slot in self.slots
            ],
        }


def _spec(slot: Slot, width: float) -> list[float]:
    """As stan/functions/priors.stan has it. The centre is where the reported prior term is 0."""
    if not (prior := slot.parameter.prior):
        return [0.0] * 9
    a, b = prior.arguments
    means = {"normal": a, "beta": prior.span[0] + np.ptp(prior.span) * a / ((a + b) or 1)}
    centre = means.get(prior.family, float(priors.quantile(prior, 0.5)))
    return [FAMILIES.index(prior.family) + 1, a, b, *prior.support, centre, width, *prior.span]


def _generous_ln_r0(settings: Settings, data: Data, slots: Sequence[Slot]) -> float:
    """A stock large enough to yield the catches easily, since a search can only come down."""
    life, mortality = data.biology, np.mean([s.start() for s in slots if s.quantity == "m"])
    grown = unfished(life, float(mortality)) * life.maturity[0]
    needed = 0
    for name, fishery in settings.fisheries.items():
        per_fish = 1 if fishery.in_numbers else life.mid_weight.mean(axis=0)
        catch = data.catch[name]
        needed += (5 * catch.max() + 6 * catch.mean() / mortality) / (grown * per_fish).sum()
    return float(np.log(needed))


def starting(
    settings: Settings, data: Data, slots: Sequence[Slot], *, sum_to_zero: bool
) -> Coordinates:
    guesses = dict.fromkeys(
        ("ln_r0", "ln_mean", "ln_initial"), _generous_ln_r0(settings, data, slots)
    )
    if (r0 := settings.recruitment.ln_r0).start is not None or not r0.estimated:
        guesses = dict.fromkeys(guesses, slots[1].start())
    starts = [slot.start(guesses.get(slot.quantity)) for slot in slots]
    estimated = [slot.parameter.estimated for slot in slots]
    scalars = np.diag([slot.spread() for slot in slots])[:, estimated]
    is_main, summed = data.deviations.is_main, None
    if sum_to_zero and is_main.any():
        deviations, summed = linalg.null_space(is_main[None]), is_main
    else:
        deviations = np.eye(len(is_main))
    errors = np.eye(data.catch_error_count(settings))
    parts = (scalars, deviations * _sigma_r(slots, starts) / 2, errors)
    basis = linalg.block_diag(*(part for part in parts if len(part)))
    centre = np.pad(starts, (0, len(basis) - len(starts)))
    return Coordinates(slots, centre, basis, len(errors), summed=summed)
