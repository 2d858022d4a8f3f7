"""Compare a Stan engine's catch-at-age density with that of `age_model`."""

from dataclasses import replace

import numpy as np
from scipy import stats

from age_model import Model, log_prior
from stockdoc.methods.age_structured.catch_at_age import at_mode
from stockdoc.methods.age_structured.catch_at_age.coordinates import starting
from stockdoc.methods.age_structured.catch_at_age.fit import mode_block, posterior_block
from stockdoc.methods.age_structured.catch_at_age.stan_data import stan_data


def _softplus(x, width):
    return width * np.logaddexp(0, x / width)


def _bent(x, low, high, width):
    inside = low + _softplus(x - low, width) if np.isfinite(low) else x
    return inside - _softplus(x - high, width) if np.isfinite(high) else inside


def admb_log_factor(x, low, high):
    """The logistic slope that ADMB adds, over the slope of the arctangent that it uses."""
    z = np.tan(np.pi * ((x - low) / (high - low) - 0.5))
    return stats.logistic.logpdf(z) - stats.cauchy.logpdf(z)


class Case:
    """The Stan data for the mode or the posterior, and the density that they should give."""

    def __init__(self, settings, data, sampling):
        self.settings, self.data, self.sampling = settings, data, sampling
        self.slots = data.slots(settings)
        constrained = settings.recruitment.sum_to_zero
        self.space = starting(settings, data, self.slots, sum_to_zero=constrained)
        block, given = stan_data(settings, data, self.slots), data.deviations.adjustment
        self.adjustment = (
            np.ones(len(data.deviations.years)) if sampling or given is None else given
        )
        if sampling:
            widths = np.array([slot.spread() for slot in self.slots])
            centring, pivot = 0.7 * self.adjustment, self.space.centre[1] - 0.6
            self.space = replace(self.space, widths=widths, centring=centring, ln_r0_pivot=pivot)
            self.block = posterior_block(settings, data, block, self.space)
        else:
            self.block = mode_block(block, self.space, self.adjustment)

    def model(self, theta):
        x, values, self.log_jacobian = self.space.centre + self.space.basis @ theta, {}, 0
        for i, slot in enumerate(self.slots):
            values[slot.key] = x[i]
            if self.sampling and slot.parameter.estimated:
                width = self.space.widths[i]
                steps = x[i] + width * np.array([0, -1e-4, 1e-4])
                if slot.quantity == "ln_r0":
                    pivot = self.space.ln_r0_pivot - np.mean(
                        x[len(self.slots) :] if len(x) > len(self.slots) else 0
                    )
                    steps = pivot - np.log(_softplus(1 + pivot - steps, self.block["ln_r0_width"]))
                values[slot.key], below, above = _bent(steps, *slot.bounds, width)
                self.log_jacobian += np.log(above - below)
        years = self.data.deviations.years
        by_year = (
            dict(zip(years, v, strict=True)) for v in (x[len(self.slots) :], self.adjustment)
        )
        centring = dict(zip(years, self.block["centring"], strict=True))
        return Model(self.settings, self.data, values, *by_year, centring)

    def log_density(self, theta):
        model = self.model(theta)
        total = model.log_likelihood() + self.log_jacobian
        for slot in self.slots:
            if slot.parameter.prior:
                total += log_prior(slot.parameter.prior, model.values[slot.key])
        deviations, sigma = (
            np.array([*model.deviations.values()]),
            model.values.get(("sigma_r", ""), 1),
        )
        if self.sampling and (bounds := self.settings.recruitment.admb_nuts_bounds):
            total += admb_log_factor(deviations, *bounds).sum()
        count = self.adjustment.sum()
        return total - (deviations**2).sum() / (2 * sigma**2) - count * np.log(sigma)

    def assert_agrees(self, engine, lower_r0_by=0, directions=4):
        """Differences of the density, since each side drops its own constants."""
        rng, objective, offsets = np.random.default_rng(0), engine.objective(self.block), []
        for _ in range(2):
            theta = np.clip(rng.normal(0, 0.7, self.space.size), *self.space.bounds)
            theta[0] -= lower_r0_by / self.space.basis[1, 0]
            (value,), (gradient,) = objective(theta[None])
            offsets.append(value - self.log_density(theta))
            axes = (
                np.eye(len(theta))
                if directions is None
                else rng.normal(size=(directions, len(theta)))
            )
            for axis in axes:
                ahead, behind = (self.log_density(theta + step * axis) for step in (1e-5, -1e-5))
                slope = (ahead - behind) / 2e-5
                np.testing.assert_allclose(gradient @ axis, slope, rtol=1e-5, atol=1e-4)
        assert np.ptp(offsets) < 1e-6
        model = self.model(theta)
        terms = [name for name in at_mode.VARIABLES if name.startswith("nll_")]
        found = engine.outputs(self.block | {"report": 1}, theta[None], ["log_jacobian", *terms])
        total = sum(found[name].sum() for name in terms)
        np.testing.assert_allclose(found["log_jacobian"] - total, value)
        found = engine.outputs(self.block, theta[None], ["ssb", "harvest", "deviation"])
        np.testing.assert_allclose(
            found["ssb"][0], [model.ssb[y] for y in sorted(model.ssb)], rtol=1e-9
        )
        np.testing.assert_allclose(found["harvest"][0].sum(axis=1), [*model.harvest.values()])
        np.testing.assert_allclose(found["deviation"][0, :-1], [*model.deviations.values()][:-1])
        return model
