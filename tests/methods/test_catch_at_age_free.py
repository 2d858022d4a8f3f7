"""A free F, recruits about a mean, a free start and logistic ages, in their usual parameters."""

import re
from types import SimpleNamespace

import numpy as np
import pytest

from age_stocks import free_groundfish, normal
from free_checks import assert_density_agrees, noise
from mirror import mirrored
from projects import setting, value
from stockdoc.inference.engine import open_engine
from stockdoc.methods.age_structured.catch_at_age.equilibrium import at_msy
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import Fishing
from stockdoc.methods.age_structured.catch_at_age.population import Population


@pytest.mark.parametrize(("of", "factor"), [("sd", 1), ("variance", 0.5)])
def test_density_gradient_and_jacobian(project, of, factor):
    assert_density_agrees(project, open_engine("catch_at_age", None), *noise(of, factor))


def test_the_reference_points_of_pacific_hake():
    parts = re.split(r"^([A-Za-z_]\w*)\s*$", mirrored("PHake2010.rep").read_text(), flags=re.M)
    given = dict(zip(parts[1::2], parts[2::2], strict=True))
    x = {
        n: np.array(given[n].split(), float)
        for n in ("ro", "kappa", "m", "wa", "fec", "log_sel", "bo")
    }
    curves = x["log_sel"].reshape(-1, 16)
    v, w, fec = (
        a[None, None]
        for a in (np.exp(curves[curves[:, 0] == 1][-1, 1:]), x["wa"][-15:], x["fec"][-15:])
    )
    h, ones = x["kappa"] / (x["kappa"] + 4), np.ones((1, 1))
    stock = Population(
        x["m"] + 0 * w,
        w,
        fec,
        fec,
        v[None],
        (v * w)[None],
        ones,
        w,
        x["ro"],
        h,
        h,
        x["bo"],
        x["ro"],
    )
    settings = SimpleNamespace(fishing=Fishing(method="free"), spawning_time=0)
    found = at_msy(settings, stock)
    for ours, name in ((found.f, "fmsy"), (found.catch, "msy"), (found.ssb, "bmsy")):
        assert ours.item() == pytest.approx(float(given[name]), rel=2e-4)


@pytest.mark.slow
def test_a_simulated_stock_is_recovered(project):
    analysis, tables = free_groundfish(posterior=True)
    result = project.configure(analysis, tables).fit()
    assert not any(note.key in ("convergence.mode", "convergence.hessian") for note in result.notes)
    truth = tables["truth"].query("quantity == 'ssb'").astype({"year": "Int64"})
    rows = truth.merge(result.estimates.query("fit == 'posterior'"), on=["quantity", "year"])
    assert rows["truth"].between(rows["lower"], rows["upper"]).mean() > 0.7
    draws = result.tables["draws"].groupby(["quantity", "unit"])["value"].median()
    assert draws["msy", "tonnes"] == pytest.approx(value(result, "msy", fit="posterior"))
    assert 0.5 < 1000 * draws["msy", "tonnes"] / draws["msy_numbers", "fish"] < 3.5  # kg each
    assert draws["msy_numbers", "fish"] / draws["n_msy", "fish"] == pytest.approx(
        draws["e_msy", ""], rel=0.2
    )


def test_with_no_ages_the_mode_centres_on_the_truth(project):
    found = []
    for seed in range(1, 6):
        analysis, tables = free_groundfish(seed)
        del analysis["inputs"]["ages"]
        truth = tables["truth"].set_index(["quantity", "group"])["truth"]
        for name, fleet in (analysis["fisheries"] | analysis["surveys"]).items():
            fleet["selectivity"] = {x: float(truth[f"sel_{x}"][name]) for x in ("a50", "spread")}
        analysis["recruitment"] |= {name: normal(8, 1) for name in ("ln_r0", "ln_initial")}
        result = project.configure(analysis, tables).fit()
        assert result.converged and "share_held" in [note.key for note in result.notes]
        found.append(value(result, "msy") / truth["msy"].item())
    assert np.median(found) == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (setting("recruitment.sigma_r", 0.5), "either `recruitment.sigma_r` or `variance`"),
        (setting("recruitment.deviations", False), "need `deviations`"),
        (setting("fisheries.net.initial_f", 0.1), "not both"),
        (setting("fishing.method", "pope"), "`mean_of_one`, which needs"),
        (setting("age_data.first", 4), "fish under 4 are left out"),
    ],
)
def test_refusals(project, edit, expected):
    analysis, tables = noise()
    edit(analysis, tables)
    assert expected in project.configure(analysis, tables).refusal()
