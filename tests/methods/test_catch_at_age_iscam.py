"""Catch weighed at the start of the year, against iSCAM's output for Pacific hake."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import age_stocks
from age_checks import Case
from mirror import mirrored
from projects import value
from stockdoc.inference.engine import open_engine
from stockdoc.methods.age_structured.catch_at_age import projection
from stockdoc.methods.age_structured.catch_at_age.fitted import fits_in

SCALE = 1e6  # from iSCAM's millions of tonnes and billions of fish


def hake_report():
    parts = re.split(r"^([A-Za-z_]\w*)\s*$", mirrored("PHake2010.rep").read_text(), flags=re.M)
    given = dict(zip(parts[1::2], parts[2::2], strict=True))
    names = ("ro", "kappa", "m", "log_sel", "bo", "fmsy", "msy", "bmsy", "N", "ct", "ft")
    return {name: np.array(given[name].split(), float) for name in names}


def test_reference_points_and_a_projected_catch_are_iscams(project):
    """With iSCAM's estimates fixed, and the biology of its data file."""
    report, years = hake_report(), range(2001, 2010)
    curves = report["log_sel"].reshape(-1, 16)
    steps = np.diff(curves[curves[:, 0] == 1][-1, 1:]).tolist()
    analysis = {
        "method": "catch_at_age",
        "posterior": False,
        "inputs": {"catch": "catch.csv", "indices": "indices.csv"},
        "ages": {"first": 1, "last": 15},
        "growth": {"both": {"linf": 52, "k": 0.32, "weight": [5e-6, 3]}},
        "maturity": {"a50": 3.45, "a95": float(3.45 + 0.35 * np.log(19))},
        "natural_mortality": {"both": report["m"].item()},
        "recruitment": {
            "ln_r0": np.log(SCALE * report["ro"]).item(),
            "steepness": (report["kappa"] / (report["kappa"] + 4)).item(),
            "deviations": False,
        },
        "fishing": {"method": "free"},
        "catch_weights": "start_of_year",
        "fisheries": {
            "trawl": {"selectivity": {"steps": dict(enumerate(steps, 2)), "mean_of_one": True}}
        },
    }
    rows = pd.DataFrame({"year": years, "fleet": "trawl"})
    tables = {"catch": rows.assign(catch=1e5), "indices": rows.assign(index=1, sd=0.2)}
    result = project.configure(analysis, tables).fit()
    assert value(result, "f_msy") == pytest.approx(report["fmsy"].item(), rel=2e-4)
    for ours, theirs in (("ssb0", "bo"), ("msy", "msy"), ("ssb_msy", "bmsy")):
        assert value(result, ours) == pytest.approx(SCALE * report[theirs].item(), rel=2e-4)

    last = 32  # 2009, whose selectivity this is
    numbers = SCALE * report["N"].reshape(-1, 1, 1, 15)[last]
    stock = replace(next(fits_in(result)).stock[np.array([0])], numbers=numbers)
    catches, ones = SCALE * report["ct"][[last]], np.ones((1, 2))
    future = projection.project(project.data()[0], stock, ones, catches, ones)
    assert future["f"].item() == pytest.approx(report["ft"][last], rel=2e-4)


def test_density_and_gradient_with_weights_at_the_start_of_the_year(project):
    project.configure(*age_stocks.with_lengths(catch_weights="start_of_year"))
    Case(*project.data(), False).assert_agrees(open_engine("catch_at_age", None), directions=2)
