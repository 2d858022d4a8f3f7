"""Simulate the records of the example char stock, and write them beside this file.

This shares no code with stockdoc, so recovering its truth is an independent test.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import optimize

SEED = 1
YEARS, MONITORED, AGES = np.arange(1991, 2026), 2001, np.arange(1, 15)
R0, STEEPNESS, SIGMA_R, M = 20_000.0, 0.7, 0.35, 0.25  # R0 is in fish
RATES = {1991: 0.05, 1998: 0.3, 2005: 0.45, 2011: 0.1, 2025: 0.1}  # F, joined by lines
LINF, K, T0, LENGTH_SD = 620.0, 0.24, -0.3, 0.06  # mm
A, B, WEIGHT_SD = 1.1e-5, 3.0, 0.08  # g
TIMING, CATCH_SD, CATCHABILITY_SD = 0.62, 0.03, 0.15
SETS, THETA = 80, 2.0  # in a year; the negative binomial's dispersion
FOULED = {"none": 0.05, "some": 0.15, "much": 0.45}  # by debris: the chance that a net is useless
SITES = {"eddy": 0.45, "camp": 0.2, "mouth": 0.35}  # shares of the harvest
NETTED, SEINED = 40, 30  # fish measured in a year: at each site, and with a seine
Rng = np.random.Generator


def logistic(a50: float, spread: float) -> np.ndarray:
    return 1 / (1 + 19 ** ((a50 - AGES) / spread))


def length(age: np.ndarray) -> np.ndarray:
    return LINF * -np.expm1(-K * (age - T0))


def weight(age: np.ndarray) -> np.ndarray:
    """The mean, in kg."""
    return A * length(age) ** B * np.exp(((B * LENGTH_SD) ** 2 + WEIGHT_SD**2) / 2) / 1000


SELECTED, SPAWNING = logistic(4.5, 1.5), logistic(6, 1) * weight(AGES)


def per_recruit(f: float) -> np.ndarray:
    survival = np.exp(-M - f * SELECTED)
    alive = np.append(1, np.cumprod(survival[:-1]))
    alive[-1] /= 1 - survival[-1]
    return alive


def recruits(ssb: float) -> float:
    unfished = R0 * per_recruit(0) @ SPAWNING
    return 4 * STEEPNESS * R0 * ssb / (unfished * (1 - STEEPNESS) + ssb * (5 * STEEPNESS - 1))


def caught(numbers: np.ndarray, f: float) -> np.ndarray:
    z = M + f * SELECTED
    return numbers * f * SELECTED / z * -np.expm1(-z)


def equilibrium(f: float) -> np.ndarray:
    """Found by repeating generations, with no closed form."""
    level, alive = R0, per_recruit(f)
    for _ in range(300):
        level = recruits(level * alive @ SPAWNING)
    return level * alive


def reference_points() -> dict[str, float]:
    """In fish, at the F that gives the greatest yield by weight."""
    f = optimize.minimize_scalar(
        lambda f: -caught(equilibrium(f), f) @ weight(AGES + 0.5), bounds=(0, 1)
    ).x
    numbers = equilibrium(f)
    sizes = {"msy": caught(numbers, f).sum(), "n_msy": numbers @ SELECTED}
    return sizes | {"f_msy": f, "e_msy": f / (f + M) * -np.expm1(-f - M)}


def sets(rng: Rng, year: int, rate: float) -> pd.DataFrame:
    """Finer mesh comes into use, which hides a part of any decline. Some soak times are wrong."""
    day = np.sort(rng.integers(205, 250, SETS))
    fine = rng.random(SETS) < 0.2 + 0.025 * (year - MONITORED)
    net, hours = rng.choice([23, 46], SETS), rng.uniform(6, 24, SETS).round()
    temperature = (12 - 0.1 * (day - 205) + rng.normal(0, 2, SETS)).round(1)
    debris = rng.choice([*FOULED], SETS, p=[0.5, 0.3, 0.2])
    mean = rate * net / 23 * hours / 24 * np.exp(0.4 * fine - 0.08 * (temperature - 10))
    works = rng.random(SETS) > pd.Series(FOULED)[debris].to_numpy()
    return pd.DataFrame(
        {
            "date": (pd.Timestamp(year, 1, 1) + pd.to_timedelta(day, "D")).date,
            "net": net,
            "hours": np.where(rng.random(SETS) < 0.005, 10 * hours, hours),
            "mesh": np.where(fine, 102, 114),
            "temperature": temperature,
            "debris": debris,
            "catch": works * rng.negative_binomial(THETA, THETA / (THETA + mean)),
        }
    )


def fish(rng: Rng, year: int, seen: np.ndarray, count: int) -> pd.DataFrame:
    """The sexes grow alike."""
    age = rng.choice(AGES, count, p=seen / seen.sum())
    size = length(age + TIMING) * rng.lognormal(0, LENGTH_SD, count)
    grams = A * size**B * rng.lognormal(0, WEIGHT_SD, count)
    sex = rng.choice(["F", "M"], count)
    return pd.DataFrame(
        {"year": year, "sex": sex, "age": age, "length": size.round(), "weight": grams.round()}
    )


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(seed)

    def strength(count: int | None = None) -> np.ndarray:
        return rng.lognormal(-(SIGMA_R**2) / 2, SIGMA_R, count)

    numbers = R0 * per_recruit(0) * np.append(strength(len(AGES) - 1), 1)
    harvest, netted, measured, sites, truth, rates = [], [], [], [], [], {}
    for year in YEARS:
        f, ssb = np.interp(year, [*RATES], [*RATES.values()]), numbers @ SPAWNING
        catch, survival = caught(numbers, f), np.exp(-M - f * SELECTED)
        harvest.append((year, round(catch.sum() * rng.lognormal(0, CATCH_SD))))
        for model in ("dbsra", "surplus_production"):
            truth.append((model, "abundance", "", year, numbers @ SELECTED))
        if year >= MONITORED:
            present = numbers * survival**TIMING
            rates[year] = 4e-4 * present @ SELECTED * rng.lognormal(0, CATCHABILITY_SD)
            netted.append(sets(rng, year, rates[year]))
            for site, share in SITES.items():
                measured.append(fish(rng, year, catch, NETTED).assign(gear="gillnet", sample=site))
                sites.append((year, site, site, round(share * catch @ weight(AGES + TIMING))))
            measured.append(fish(rng, year, present, SEINED).assign(gear="seine"))
            truth += [("catch_at_age", "ssb", "", year, ssb / 1000)]
            truth += [("catch_at_age", "f", "", year, f)]
        survivors = numbers * survival
        numbers = np.append(recruits(ssb) * strength(), survivors[:-1])
        numbers[-1] += survivors[-1]
    level = np.exp(np.log([*rates.values()]).mean())
    truth += [("cpue", "index", "", year, rate / level) for year, rate in rates.items()]
    truth += [
        ("growth", name, "both", None, x) for name, x in (("linf", LINF), ("k", K), ("t0", T0))
    ]
    truth += [("length_weight", "b", "both", None, B), ("catch_at_age", "m", "both", None, M)]
    for name, value in reference_points().items():
        for model in ("", "dbsra", "surplus_production", "catch_at_age"):
            truth.append(("model_average", name, model, None, value))
    return {
        "harvest": pd.DataFrame(harvest, columns=["year", "catch"]),
        "sets": pd.concat(netted),
        "fish": pd.concat(measured),
        "sites": pd.DataFrame(sites, columns=["year", "sample", "stratum", "amount"]),
        "truth": pd.DataFrame(truth, columns=["analysis", "quantity", "group", "year", "truth"]),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, table in simulate(SEED).items():
        table.to_csv(folder / f"{name}.csv", index=False, float_format="%.6g", lineterminator="\n")
