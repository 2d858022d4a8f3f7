"""Small age-structured stocks, as settings and tables."""

import copy
import runpy

import numpy as np
import pandas as pd
import yaml

from projects import ROOT

GENERATOR = runpy.run_path(str(ROOT / "resources/example-groundfish/population.py"))
EXAMPLE = yaml.safe_load((ROOT / "config/assessments/example-groundfish.yaml").read_text("utf-8"))
QUICK = {"chains": 2, "warmup": 100, "draws": 150}


def groundfish(seed=1, **settings):
    """The example stock from tables instead of records, by default fitted to its mode only."""
    analysis = copy.deepcopy(EXAMPLE["analyses"]["catch_at_age"]) | {
        "inputs": {name: f"{name}.csv" for name in ("catch", "indices", "ages")},
        "age_data": {"counts": True},
        "growth": {"both": {"linf": 70, "k": 0.22, "t0": -0.3, "weight": [1.0e-5, 3]}},
        "maturity": {"a50": 4, "a95": 6},
        "natural_mortality": {"both": {"lognormal": [-1.6, 0.2]}},
    }
    del analysis["scenarios"], analysis["diagnostics"]
    return analysis | {"posterior": False, "sampler": QUICK} | settings, GENERATOR["simulate"](seed)


def normal(mean, sd, **limits):
    return {"normal": [mean, sd], **limits}


def with_everything(likelihood="dirichlet_multinomial", first_age=0, **settings):
    """Every option at once. Its data are noise, so it is only for comparing densities."""
    rng, years, ages = np.random.default_rng(4), range(2001, 2013), range(first_age, 9)
    catch = [(y, "net", 0 if y < 2003 else rng.uniform(20, 60)) for y in years]
    catch += [(y, "line", 0 if y == 2012 else rng.uniform(2000, 9000)) for y in years]
    indices = [(y, "net", rng.lognormal(), 0.2, None) for y in years[3:]]
    indices += [(y, "spring", rng.lognormal(5), 0.3, None) for y in years[::2]]
    indices += [(y, "acoustic", rng.lognormal(3), 0.25, y % 3 / 2) for y in years[1::3]]
    samples = [("net", 2005, ["female", "male"]), ("net", 2006, ["both"]), ("line", 2008, ["male"])]
    samples += [("spring", y, ["female", "male"]) for y in (2001, 2004, 2012)]
    rows = [
        (year, fleet, sex, age, share, 25 + year % 7)
        for fleet, year, sexes in samples
        for shares in [iter(rng.dirichlet(np.ones(6 * len(sexes))))]
        for sex in sexes
        for age, share in zip(range(2, 8), shares, strict=False)
    ]
    weights = [
        (s, a, k * (a + 1), k * (a + 1.4))
        for s, k in (("female", 0.3), ("male", 0.2))
        for a in ages
    ]
    tables = {
        "catch": pd.DataFrame(catch, columns=["year", "fleet", "catch"]),
        "indices": pd.DataFrame(indices, columns=["year", "fleet", "index", "sd", "timing"]),
        "ages": pd.DataFrame(
            rows, columns=["year", "fleet", "sex", "age", "proportion", "sample_size"]
        ),
        "ageing_error": pd.DataFrame({"age": ages, "sd": np.add(ages, 1) / 10, "bias": -0.1}),
        "weights": pd.DataFrame(weights, columns=["sex", "age", "weight", "mid_weight"]),
        "environment": pd.DataFrame({"year": years[1:8], "value": rng.normal(size=7), "sd": 0.4}),
    }
    dome = {"peak": normal(4, 1), "ascending": normal(1, 0.5), "descending": normal(2, 0.5)}
    dome |= {"plateau": normal(-1, 1), "initial": normal(-4, 1), "final": normal(0, 1)}
    analysis = {
        "method": "catch_at_age",
        "inputs": {name: f"{name}.csv" for name in tables},
        "sexes": 2,
        "ages": {"first": first_age, "last": 8},
        "maturity": {"a50": 3, "a95": 5},
        "natural_mortality": {
            "both": {"lognormal": [-1.5, 0.3]},
            "male": {"gamma": [20, 80], "upper": 0.5},
            "female_from_5": 0.3,
        },
        "recruitment": {
            "ln_r0": normal(7, 2, lower=1, upper=12),
            "steepness": {"beta": [3, 2], "stretch": [0.2, 1]},
            "sigma_r": {"lognormal": [-0.5, 0.2]},
            "first_year": 1997,
            "main": [2000, 2009],
            "sum_to_zero": True,
            "bias_ramp": {"years": [1998, 2003, 2008, 2012], "most": 0.8},
        },
        "fisheries": {
            "net": {
                "selectivity": dome | {"male": {"peak": normal(-0.5, 0.3), "final": -1}},
                "process_error": 0.1,
            },
            "line": {
                "catch_unit": "fish",
                "age_weight": 0.5,
                "selectivity": {
                    "a50": normal(4, 1),
                    "spread": 1.5,
                    "female": {"a50": normal(0, 1)},
                },
            },
        },
        "surveys": {
            "spring": {"timing": 0.25, "selectivity": {"peak": normal(3, 1), "ascending": 0.5}},
            "acoustic": {"index": "numbers", "selectivity": {"same_as": "line"}},
        },
        "age_data": {"likelihood": likelihood},
        "environment": {"process_error": 0.3},
    }
    return analysis | settings, tables
