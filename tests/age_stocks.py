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


def _noise(rng, samples, measure, bins):
    """Counts with empty tails. A sample is its fleet, first and last year, label and sexes."""
    rows = [
        (year, last, fleet, label, sex, edge, count)
        for fleet, year, last, label, sexes in samples
        for sex in sexes
        for empty in [rng.integers(0, 3, 2)]
        for edge, count in zip(
            bins, np.pad(rng.integers(1, 30, len(bins) - empty.sum()), empty), strict=True
        )
    ]
    columns = ["year", "last_year", "fleet", "sample", "sex", measure, "count"]
    return pd.DataFrame(rows, columns=columns)


def with_lengths(estimated=True, **settings):
    """Every option of lengths and of continuous fishing. Its data too are noise."""
    analysis, tables = with_everything()
    rng, both = np.random.default_rng(5), ["female", "male"]
    samples = [("net", 2005, None, "", both), ("net", 2006, 2008, "", ["both"])]
    samples += [("spring", 2004, None, sex, [sex]) for sex in both]
    samples += [("spring", 2009, None, "", both), ("line", 2008, None, "", ["male"])]
    means = [("net", 2005, sex, age, 15 + 5 * age, 3) for sex in both for age in (2, 3, 6)]
    means += [("spring", 2010, "both", age, 14 + 5 * age, 7) for age in (1, 4)]
    errors = tables["ageing_error"]
    del tables["weights"], tables["environment"], analysis["environment"]
    tables |= {
        "lengths": _noise(rng, samples, "length", [16, 20, 24, 28, 34, 40, 44, 52]),
        "ages": _noise(rng, samples, "age", [1, 2, 3, 4, 5, 6, 8]).assign(ageing="rough"),
        "mean_lengths": pd.DataFrame(
            means, columns=["fleet", "year", "sex", "age", "length", "count"]
        ).assign(ageing="fine"),
        "ageing_error": pd.concat(
            [errors.assign(ageing="rough"), errors.assign(ageing="fine", sd=0.2)]
        ),
        "catch": tables["catch"].assign(sd=[None, 0.05] * 12),
    }
    whole = [
        (y, fleet, rng.lognormal(), 0.3) for fleet in ("eggs", "fry") for y in (2003, 2007, 2012)
    ]
    tables["indices"] = pd.concat(
        [tables["indices"], pd.DataFrame(whole, columns=["year", "fleet", "index", "sd"])]
    )

    def trait(value, sd, **more):
        return (normal(value, sd) if estimated else {"fixed": value}) | more

    dome = {"peak": normal(38, 3), "ascending": normal(4.5, 0.5), "descending": normal(5, 0.5)}
    dome |= {"plateau": normal(-1, 1), "initial": normal(-4, 1), "final": normal(-1, 1)}
    dome |= {"by": "length", "taper_below": 16, "ages": [1, 8]}
    male = {"peak": normal(-3, 2), "height": {"uniform": [0.5, 1]}}
    analysis |= {
        "inputs": {name: f"{name}.csv" for name in tables},
        "growth": {
            "female": {
                "ages": [1, 7],
                "lengths": [trait(18, 1), trait(52, 2)],
                "k": trait(0.25, 0.02),
                "cv": [trait(0.15, 0.01), 0.08],
                "weight": [1e-5, 3],
            },
            "male": {
                "ages": [1, 7],
                "lengths": [{"fixed": 0, "offset": True}, trait(-0.1, 0.05, offset=True)],
                "k": 0.3,
                "cv": [0.12, {"fixed": 0.2, "offset": True}],
                "weight": [2e-5, 2.8],
            },
        },
        "length_bins": {"first": 4, "last": 68, "width": 4},
        "plus_group": {"decay": 0.3},
        "maturity": {"l50": 35, "l95": 45, "first_age": 2, "male": {"l50": 30, "l95": 38}},
        "natural_mortality": {
            "female": {"lognormal": [-1.5, 0.3]},
            "male": normal(0.2, 0.1, offset=True),
        },
        "spawning_time": 0.4,
        "fishing": {"method": "hybrid", "iterations": 3, "max_f": 1.5, "summary_ages": [4, 6]},
        "spawner_numbers": True,
        "age_data": {"counts": True, "likelihood": "multinomial", "fold_tails": 0.03},
        "length_data": {"counts": True, "fold_tails": 0, "unsexed_bins": 2},
        "fisheries": {
            "net": {
                "selectivity": dome | {"male": male},
                "catch_multiplier": 1.3,
                "initial_f": {"lognormal": [-2.5, 0.3], "upper": 0.5},
                "equilibrium_catch": 30,
                "extra_sd": {"uniform": [0, 0.5]},
            },
            "line": {
                "catch_unit": "fish",
                "sex": "male",
                "length_weight": 0.5,
                "selectivity": {"steps": {age: normal(1.5 - age / 3, 0.5) for age in (1, 2, 3, 6)}},
            },
        },
        "surveys": {
            "spring": {
                "timing": 0.25,
                "ln_q": normal(-1, 1),
                "selectivity": {"l50": normal(25, 3), "spread": 8},
            },
            "acoustic": {"selectivity": {"same_as": "net", "ages": [2, 6]}},
            "eggs": {"index": "spawning_biomass"},
            "fry": {"index": "recruits"},
        },
    }
    analysis["recruitment"] |= {"next_year": True} | settings.pop("recruitment", {})
    return analysis | settings, tables


def free_groundfish(seed=1, **settings):
    """The example stock with a free F, a free start, a split variance and logistic ages."""
    analysis, tables = groundfish(seed, **settings)
    del analysis["recruitment"]["sigma_r"]
    analysis["recruitment"] |= {"around": "mean", "ln_initial": {"uniform": [-5, 25]}}
    analysis["variance"] = {
        "total_precision": {"gamma": [8, 2]},
        "observation_share": {"beta": [4, 12]},
    }
    analysis["age_data"] = {"counts": True, "likelihood": "multivariate_logistic"}
    return analysis | {"fishing": {"method": "free", "catch_sd": 0.05}}, tables
