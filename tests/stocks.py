"""Simulated salmon stocks, as the settings and tables of an analysis."""

import numpy as np
import pandas as pd

FIRST_YEAR = 2001
NO_DROPOUT = "first_year,last_year,rate,tagged\n2001,2002,0,200\n"


def brood_table(years=30, ln_alpha=1.4, beta=1e-4, sigma=0.4, seed=0):
    rng = np.random.default_rng(seed)
    spawners = rng.uniform(1500, 20000, years).round()
    recruits = spawners * np.exp(ln_alpha - beta * spawners + rng.normal(0, sigma, years))
    table = pd.DataFrame(
        {
            "brood_year": FIRST_YEAR + np.arange(years),
            "spawners": spawners,
            "recruits": recruits.round(),
        }
    )
    analysis = {"method": "brood_table_ricker", "inputs": {"brood_table": "broods.csv"}}
    return analysis, {"broods": table}


def state_space(years=24, ages=(4, 5), rates=(0.4,), seed=0, closed=()):
    """Spawners are counted and each catch is reported. `closed` years have no fishing."""
    rng = np.random.default_rng(seed)
    ages, names = np.array(ages), [f"f{i}" for i in range(len(rates))]
    returns = np.zeros((years + ages[-1], len(ages)))
    returns[: ages[-1]] = rng.lognormal(np.log(15000 / len(ages)), 0.4, (ages[-1], len(ages)))
    harvest, abundance, counts = [], [], []
    for t in range(years):
        year, alive = FIRST_YEAR + t, returns[t].sum()
        for name, rate in zip(names, rates, strict=True):
            catch = alive * rng.beta(8 * rate, 8 * (1 - rate)) * (year not in closed)
            harvest.append((year, name, round(catch * rng.lognormal(0, 0.1)), 0.1))
            alive -= catch
        abundance.append((year, "count", round(alive * rng.lognormal(0, 0.1)), 0.1))
        sample = rng.multinomial(80, returns[t] / returns[t].sum())
        counts += [(year, age, count) for age, count in zip(ages, sample, strict=True)]
        recruits = alive * np.exp(1.4 - 1e-4 * alive + rng.normal(0, 0.4))
        returns[t + ages, np.arange(len(ages))] += recruits * rng.dirichlet(np.full(len(ages), 12))
    tables = {
        "harvest": pd.DataFrame(harvest, columns=["year", "fishery", "harvest", "cv"]),
        "abundance": pd.DataFrame(abundance, columns=["year", "series", "abundance", "cv"]),
    }
    if len(ages) > 1:
        tables["ages"] = pd.DataFrame(counts, columns=["year", "age", "count"])
    analysis = {
        "method": "state_space_ricker",
        "inputs": {name: f"{name}.csv" for name in tables},
        "ages": ages.tolist(),
        "fisheries": dict.fromkeys(names),
        "abundance": {"count": {"at": "spawners"}},
    }
    return analysis, tables


def with_everything(years=10):
    """Two fisheries, three uneven ages, an index, a side series, gaps and a closure."""
    analysis, tables = state_space(years, (2, 3, 5), (0.3, 0.2), closed=[FIRST_YEAR + 3])
    counts = tables["abundance"]
    index = counts.assign(series="index", abundance=counts["abundance"] * 0.02, cv=0.3)
    tables["abundance"] = pd.concat([counts.drop([0, 5]), index.drop([0, 1])])
    catches = tables["harvest"]
    side = catches[catches["fishery"] == "f0"].rename(columns={"fishery": "series"})
    tables["side"] = side.assign(series="extra")
    tables["harvest"] = catches.drop([2])
    tables["ages"] = tables["ages"].iloc[3:]
    analysis["inputs"]["side_harvest"] = "side.csv"
    analysis["abundance"]["index"] = {"before": "f1", "relative": True}
    analysis["side_series"] = {"extra": {"at": "run"}}
    return analysis, tables
