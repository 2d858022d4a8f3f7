"""Simulation-based calibration (Talts et al. 2018) of whole fits: `make calibrate`.

If a stock is drawn from the priors, the rank of each true value among correct posterior draws is
uniform. A fit that fails its checks keeps its ranks.
"""

import itertools

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from scipy import stats

import prior_stocks
from projects import ROOT
from stockdoc.config.method import methods
from stockdoc.inference.programs import program_source
from stockdoc.inference.stanli_engine import compile_program

FOLDER = ROOT / "results/calibration"
STOCKS = 200
SAMPLER = {"chains": 2, "draws": 500}
THINNING = 10
FALSE_ALARMS = 0.01  # for each model, over all its quantities
BINS = 10


def rank(rng, draws, truth):
    """From 0 to 1, with ties broken at random. An undefined value is above all others."""
    draws, truth = (np.nan_to_num(x, nan=np.inf, posinf=np.inf) for x in (draws, truth))
    below, ties = (draws < truth).sum(), (draws == truth).sum()
    return (below + rng.uniform(0, ties + 1)) / (len(draws) + 1)


def p_value(ranks):
    """Of a shift, and of a wrong spread, which shows as a shift once the ranks are folded."""
    tests = (stats.kstest(x, "uniform").pvalue for x in (ranks, abs(2 * ranks - 1)))
    return min(2 * min(tests), 1)


@pytest.mark.parametrize(
    ("shift", "spread", "passes"), [(0, 1, True), (0.4, 1, False), (0, 0.6, False), (0, 1.6, False)]
)
def test_a_shifted_narrow_or_wide_posterior_is_caught(shift, spread, passes):
    rng = np.random.default_rng(0)
    ranks = [rank(rng, rng.normal(shift, spread, 100), rng.normal()) for _ in range(STOCKS)]
    assert (p_value(np.array(ranks)) > FALSE_ALARMS) == passes


def fitted_ranks(project, model):
    """A row for each stock that has a posterior, without end."""
    built = {}
    for seed in itertools.count():
        rng = np.random.default_rng(seed)
        if not (stock := getattr(prior_stocks, model)(rng, project)):
            continue
        analysis, tables, truth = stock
        for program in {*methods()[analysis["method"]].settings.stan_programs} - {*built}:
            built[program] = project.folder / f"{program}.mir"
            compile_program(program_source(program), built[program])
        project.configure(analysis | {"sampler": SAMPLER, "scenarios": {f"s{seed}": {}}}, tables)
        result = project.fit(f"s{seed}", executables=built)  # the name sets the sampler's seed
        if "posterior" not in result.groups:
            continue
        row = {"seed": seed, "divergent": result.about["divergent"]}
        for (name, *where), value in truth.items():
            variable = result.posterior[name]
            draws = variable.sel(dict(zip(variable.dims[2:], where, strict=False)))
            label = " ".join(map(str, (name, *where)))
            row[label] = rank(rng, draws.to_numpy().ravel()[::THINNING], value)
        yield row


def plot(model, ranks, p_values):
    rows = -(-len(p_values) // 5)
    figure = Figure((9, 0.4 + 1.3 * rows), 100, layout="constrained")
    figure.suptitle(f"{model}: ranks of the truth in {len(ranks)} stocks", x=0.01, ha="left")
    low, high = stats.binom.interval(0.99, len(ranks), 1 / BINS)
    for i, (name, p) in enumerate(p_values.items(), 1):
        axes = figure.add_subplot(rows, 5, i, xticks=[], ylim=(0, 1.3 * high))
        axes.axhspan(low, high, color="0.88")
        axes.hist(ranks[name], BINS, range=(0, 1), rwidth=0.85, color="#0072B2")
        axes.set_title(f"{name}\np = {p:.2f}", size=9)
    figure.savefig(FOLDER / f"{model}.png")


MODELS = ["ricker", "logistic", "production", "catch_at_age"]


@pytest.mark.calibration
@pytest.mark.parametrize("model", MODELS)
def test_true_values_have_uniform_ranks(project, model):
    ranks = pd.DataFrame(itertools.islice(fitted_ranks(project, model), STOCKS))
    p_values = ranks.drop(columns=["seed", "divergent"]).apply(p_value)
    FOLDER.mkdir(parents=True, exist_ok=True)
    ranks.to_csv(FOLDER / f"{model}.csv", index=False)
    plot(model, ranks, p_values)
    assert p_values.min() > FALSE_ALARMS / len(p_values), p_values


@pytest.mark.slow
@pytest.mark.parametrize("model", MODELS)
def test_a_stock_from_the_priors_is_recovered(project, model):
    ranks = pd.Series(next(fitted_ranks(project, model))).drop(["seed", "divergent"])
    assert ranks.between(0.01, 0.99).mean() > 0.6
