"""Stocks for the surplus production model: simulated ones, and the South Atlantic albacore."""

import numpy as np
import pandas as pd

from mirror import mirrored

TRUTH = {"r": 0.4, "k": 10_000, "process_sd": 0.05}
CATCHABILITY = {"survey": 0.002, "cpue": 0.05}


def surplus(stock, r, k, shape):
    if shape == 1:
        return r * stock * np.log(k / stock)
    return r / (shape - 1) * stock * (1 - (stock / k) ** (shape - 1))


def simulate(seed=1, years=40, shape=2, initial=1.0):
    """Fished down and then rebuilt. Gives the tables, and the stock at the start of each year."""
    rng, (r, k, sd) = np.random.default_rng(seed), TRUTH.values()
    rates = r / shape * np.interp(np.linspace(0, 1, years), [0, 0.4, 0.6, 1], [0.1, 1.7, 0.3, 0.7])
    stock = [initial * k * rng.lognormal(0, sd)]
    for rate in rates:
        left = stock[-1] * (1 - rate) + surplus(stock[-1], r, k, shape)
        stock.append(left * rng.lognormal(0, sd))
    stock, calendar = np.array(stock), 1981 + np.arange(years)
    stated = rng.uniform(0.05, 0.2, years)
    survey = CATCHABILITY["survey"] * stock[:-1] * rng.lognormal(0, stated)
    cpue = CATCHABILITY["cpue"] * np.sqrt(stock[:-1] * stock[1:]) * rng.lognormal(0, 0.15, years)
    indices = [
        pd.DataFrame({"year": calendar, "fleet": "survey", "index": survey, "sd": stated})[5::2],
        pd.DataFrame({"year": calendar, "fleet": "cpue", "index": cpue})[:-3].drop(index=[7, 8]),
    ]
    catch = pd.DataFrame({"year": calendar, "catch": rates * stock[:-1]})
    return {"catch": catch, "indices": pd.concat(indices, ignore_index=True)}, stock


def two_indices(tables=None, **settings):
    analysis = {
        "method": "surplus_production",
        "inputs": {"catch": "catch.csv", "indices": "indices.csv"},
        "catch_unit": "tonnes",
        "indices": {"survey": {"observation_sd": 0}, "cpue": {"timing": 0.5}},
        "r": {"lognormal": [-1.2, 0.7]},
        "k": {"lognormal": [9.6, 1]},
    }
    return analysis | settings, tables or simulate(years=24)[0]


def albacore(**settings):
    """The data and priors of Meyer and Millar (1999). Catches are in thousands of tonnes."""
    rows = pd.read_csv(mirrored("SouthAtlanticAlbacore.csv"))
    rows.columns = ["year", "catch", "index"]
    priors = {
        "indices": {"cpue": {"observation_sd": {"precision_gamma": [1.7086, 0.0086139]}}},
        "r": {"lognormal": [-1.38, 0.510]},
        "k": {"lognormal": [5.0429, 0.5157]},
        "process_sd": {"precision_gamma": [3.7855, 0.010223]},
    }
    tables = {"catch": rows[["year", "catch"]], "indices": rows[["year", "index"]]}
    return two_indices(tables, **priors | settings)
