import arviz
import numpy as np
import pandas as pd
import pytest
import stanli
from scipy import signal, stats

import stocks
from projects import SHORT, note_keys
from stockdoc.config.priors import Prior
from stockdoc.config.sampler import Sampler
from stockdoc.errors import UserError
from stockdoc.inference import convergence, priors, progress
from stockdoc.inference.engine import Draws
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result


def chains(phi=0.0, shape=(4, 1000)):
    return signal.lfilter([1], [1, -phi], np.random.default_rng(0).standard_normal(shape))


def failed(draws, **stats):
    rows = convergence.diagnostics(draws[..., None]).assign(quantity="x", group="", year=None)
    stats = {"diverging": np.zeros(draws.shape), "tree_depth": np.ones(draws.shape)} | stats
    return {note.key.removeprefix("convergence.") for note in convergence.failures(rows, stats, 10)}


def test_effective_size_of_an_ar1_chain():
    found = convergence.diagnostics(chains(0.6, (4, 20000))[..., None])
    assert found["ess_bulk"].item() == pytest.approx(80000 * 0.4 / 1.6, rel=0.06)


def test_each_kind_of_failure_is_found():
    good = chains()
    assert failed(good) == set()
    assert "rhat" in failed(good + np.array([[0], [0], [0], [0.5]]))
    assert "ess" in failed(chains(0.95))
    assert failed(np.ones((4, 100))) == {"stuck"}
    assert failed(good, diverging=np.arange(4000) == 7) == {"divergent"}
    assert failed(good, tree_depth=np.full(4000, 10)) == {"tree_depth"}


@pytest.mark.parametrize("shape", [(4, 500), (3, 1001)])
def test_diagnostics_are_stans_own(shape):
    """For independent, slow, alternating, heavy-tailed and tied chains."""
    kinds = [chains(phi, shape) for phi in (0, 0.7, -0.6)]
    kinds += [np.tan(kinds[1]), kinds[1].round(1)]
    draws = np.stack(kinds, axis=-1)
    theirs = stanli.Fit([f"q{i}" for i in range(len(kinds))], draws, None, 0, 0).summary()
    expected = np.column_stack([theirs.r_hat, theirs.ess_bulk, theirs.ess_tail])
    np.testing.assert_allclose(convergence.diagnostics(draws), expected, rtol=1e-9)


@pytest.mark.parametrize("draws", [chains(0.995), chains() + np.arange(4)[:, None]])
def test_chains_that_do_not_mix_agree_with_arviz(draws):
    """Stan gives half the draws as the tail ESS when a chain never visits a tail."""
    sizes = arviz.ess(draws, method="bulk"), arviz.ess(draws, method="tail", prob=(0.05, 0.95))
    found = convergence.diagnostics(draws[..., None]).iloc[0].tolist()
    assert found == pytest.approx([float(x) for x in (arviz.rhat(draws), *sizes)], rel=0.02)


def test_arviz_reads_a_fit_and_agrees_on_its_diagnostics(project):
    result = project.configure(*stocks.brood_table()).fit()
    result.save(project.folder / "fit.nc")
    stored = arviz.from_netcdf(project.folder / "fit.nc")
    assert stored.sample_stats["diverging"].shape == (4, 1500)
    ours = result.estimates.set_index("quantity").loc["s_msy"]
    options = {"var_names": ["s_msy"]}
    assert ours["rhat"] == pytest.approx(float(arviz.rhat(stored, **options)["s_msy"]), abs=1e-4)
    for method, extra in (("bulk", {}), ("tail", {"prob": (0.05, 0.95)})):
        theirs = float(arviz.ess(stored, method=method, **options, **extra)["s_msy"])
        assert ours[f"ess_{method}"] == pytest.approx(theirs, rel=0.02)


def test_a_result_comes_back_whole_and_a_damaged_one_is_named(project):
    analysis, tables = stocks.state_space()
    result = project.configure(analysis | {"sampler": SHORT}, tables).fit()
    assert "convergence.ess" in note_keys(result)
    path = project.folder / "fit.nc"
    result.save(path)
    again = Result.load(path)
    pd.testing.assert_frame_equal(again.estimates, result.estimates)
    assert again.posterior.equals(result.posterior)
    assert (again.notes, again.about) == (result.notes, result.about)
    path.write_bytes(path.read_bytes()[:5000])
    with pytest.raises(UserError, match=r"fit\.nc: is damaged"):
        Result.load(path)


@pytest.mark.parametrize(("retry", "kept"), [(True, 0), (False, 1)])
def test_a_few_divergences_are_sampled_again_with_a_note(monkeypatch, retry, kept):
    def sample(self, program, data, keep, sampler):
        return Draws({}, {"diverging": np.arange(1000) < (sampler.adapt_delta < 0.99)})

    monkeypatch.setattr(Context, "_sample", sample)
    context = Context("label", 1)
    assert context.sample("", {}, (), Sampler(retry=retry)).stats["diverging"].sum() == kept
    assert note_keys(context) == ({"retried"} if retry else set())


def test_draws_do_not_depend_on_threads(project):
    project.configure(*stocks.brood_table())
    assert project.fit(threads=1).posterior.equals(project.fit(threads=4).posterior)


def test_a_long_fit_shows_progress(project, monkeypatch, capsys):
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", 0)
    project.configure(*stocks.brood_table()).fit()
    assert "stock/a/base: 100% sampled" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("prior", "expected"),
    [
        ({"normal": (1, 2), "lower": 0}, stats.truncnorm(-0.5, np.inf, 1, 2).ppf),
        ({"uniform": (2, 5)}, stats.uniform(2, 3).ppf),
        ({"lognormal": (1, 0.5)}, stats.lognorm(0.5, scale=np.e).ppf),
        ({"gamma": (3, 2)}, stats.gamma(3, scale=0.5).ppf),
        ({"beta": (2, 5)}, stats.beta(2, 5).ppf),
        ({"precision_gamma": (3, 2)}, lambda p: np.sqrt(stats.invgamma(3, scale=2).ppf(p))),
    ],
)
def test_prior_quantiles(prior, expected):
    levels = np.array([0.05, 0.5, 0.9])
    assert priors.quantile(Prior(**prior), levels) == pytest.approx(expected(levels))
    assert priors.cdf(Prior(**prior), expected(levels)) == pytest.approx(levels)
