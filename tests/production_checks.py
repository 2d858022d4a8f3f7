"""The surplus production model written again from its equations, in plain NumPy."""

import numpy as np
from scipy import stats

from production_stocks import simulate, surplus, two_indices
from stockdoc.methods.data_limited.surplus_production import model


def expected(states, catch, r, k, shape):
    """The log of each next depletion, before process error."""
    stock = k * np.exp(states[:-1])
    factor = 1 + surplus(stock, r, k, shape) / stock
    factor = np.where(factor < 0.75, 0.75**2 / (1.5 - factor), factor)
    left = (stock * factor - catch) / k
    return np.log((left + np.hypot(left, 0.002)) / 2)


def log_likelihood(data, states, r, k, shape, initial, process_sd, sds, catchabilities):
    """Of the states and the indices. `sds` and `catchabilities` are by index."""
    means = np.r_[np.log(initial), expected(states, data.catch.to_numpy(), r, k, shape)]
    total = stats.norm.logpdf(states, means, process_sd).sum()
    for (name, index), sd, q in zip(data.indices.items(), sds, catchabilities, strict=True):
        rows = data.observations[data.observations["fleet"] == name]
        when = rows["year"].to_numpy() - data.years[0] + index.timing
        mean = np.log(q * k) + np.interp(when, np.arange(len(states)), states)
        total += stats.norm.logpdf(np.log(rows["index"]), mean, np.hypot(rows["sd"], sd)).sum()
    return total


def with_everything(curve):
    """Every kind of parameter, a year with no catch, and a stock that starts far above K."""
    tables, _ = simulate(years=14)
    tables["catch"].loc[4, "catch"] = 0
    indices = {
        "survey": {"observation_sd": 0, "catchability": {"lognormal": [-6, 0.4]}},
        "cpue": {"timing": 0.3, "observation_sd": {"precision_gamma": [2, 0.05]}},
    }
    shape = {"shape": {"gamma": [6, 4]}} if curve == "pella_tomlinson" else {}
    priors = {"r": {"uniform": [0.6, 1.2]}, "initial_depletion": {"normal": [1.8, 0.1]}}
    return two_indices(tables, curve=curve, indices=indices, **shape, **priors)


def log_posterior(settings, data, values, states):
    """For `with_everything`, as a density of the parameters' logarithms and the states."""
    r, k, shape, initial, sd, _, cpue_sd, survey_q, cpue_qk = values
    prior = np.log(r) + stats.norm.logpdf(initial, 1.8, 0.1) + np.log(initial)
    prior += stats.norm.logpdf(np.log([k, sd, survey_q]), [9.6, -2.5, -6], [1, 0.6, 0.4]).sum()
    prior += stats.gamma.logpdf(cpue_sd**-2, 2, scale=1 / 0.05) - 2 * np.log(cpue_sd)
    if settings.curve == "pella_tomlinson":
        prior += stats.gamma.logpdf(shape, 6, scale=1 / 4) + np.log(shape)
    else:
        shape = {"schaefer": 2, "fox": 1}[settings.curve]
    observed = ([0, cpue_sd], [survey_q, cpue_qk / k])
    return prior + log_likelihood(data, states, r, k, shape, initial, sd, *observed)


def assert_density_agrees(engine, settings, data, sampling):
    """The Jacobian of Stan's coordinates is found by differences, not taken from Stan."""
    parameters, rng = model.elements(settings, data), np.random.default_rng(0)
    free = np.array([each.fixed is None for each in parameters])
    centres = np.log([each.start for each in parameters if each.fixed is None])
    axes = 0.03 * np.eye(free.sum()) + 0.005 * np.tri(free.sum())
    block = model.stan_data(data, parameters, centres, axes, sampling=sampling)
    size = free.sum() + len(data.years) + 1

    def density(theta):
        steps = 1e-3 * np.eye(size)
        found = engine.outputs(
            block, theta + np.r_[0 * steps[:1], steps, -steps], ["value", "state"]
        )
        points = np.c_[np.log(found["value"][:, free]), found["state"]]
        volume = np.linalg.slogdet(points[1 : size + 1] - points[size + 1 :])[1]
        return log_posterior(settings, data, found["value"][0], found["state"][0]) + volume

    thetas = rng.uniform(-1, 1, (3, size))
    values, gradients = engine.objective(block)(thetas)
    assert np.ptp(values) > 0.5
    assert np.ptp(values - [*map(density, thetas)]) < 1e-5
    for direction in rng.standard_normal((2, size)):
        slope = (
            density(thetas[0] + 1e-4 * direction) - density(thetas[0] - 1e-4 * direction)
        ) / 2e-4
        np.testing.assert_allclose(gradients[0] @ direction, slope, rtol=1e-4, atol=1e-4)
