"""The example groundfish population, with the tables that a model would take and the truth.

This shares no code with stockdoc, so recovering its truth is an independent test.
"""

import numpy as np
import pandas as pd
from scipy import optimize

YEARS, AGES = np.arange(1991, 2026), np.arange(1, 16)
R0, STEEPNESS, SIGMA_R, M = 8000.0, 0.75, 0.5, 0.22  # R0 is in thousands
SURVEY_Q, SURVEY_SD, SURVEY_TIMING, FISH_AGED = 0.4, 0.2, 0.75, 100
RATES = {1991: 0.02, 2000: 0.2, 2006: 0.36, 2012: 0.3, 2016: 0.14, 2025: 0.14}  # joined by lines


def logistic(a50: float, spread: float) -> np.ndarray:
    return 1 / (1 + 19 ** ((a50 - AGES) / spread))


def weight(age: np.ndarray) -> np.ndarray:
    return 1e-5 * (70 * (1 - np.exp(-0.22 * (age + 0.3)))) ** 3


CURVES = {"trawl": (4.5, 1.5), "survey": (2.5, 1.5)}
TRAWL, SURVEY = (logistic(*curve) for curve in CURVES.values())
SPAWNING = logistic(4, 2) * weight(AGES)


def per_recruit(rate: float) -> np.ndarray:
    survival = np.exp(-M) * (1 - rate * TRAWL)
    alive = np.append(1, np.cumprod(survival[:-1]))
    alive[-1] /= 1 - survival[-1]
    return alive


SSB0 = R0 * per_recruit(0) @ SPAWNING


def recruits(ssb: float) -> float:
    return 4 * STEEPNESS * R0 * ssb / (SSB0 * (1 - STEEPNESS) + ssb * (5 * STEEPNESS - 1))


def catch(numbers: np.ndarray, rate: float) -> float:
    return float(rate * np.exp(-M / 2) * (numbers * TRAWL) @ weight(AGES + 0.5))


def equilibrium(rate: float) -> np.ndarray:
    """Found by repeating generations, with no closed form."""
    level, alive = R0, per_recruit(rate)
    for _ in range(500):
        level = recruits(level * alive @ SPAWNING)
    return level * alive


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(seed)

    def strength(count: int | None = None) -> np.ndarray:
        return rng.lognormal(-(SIGMA_R**2) / 2, SIGMA_R, count)

    numbers = R0 * per_recruit(0) * np.append(strength(len(AGES) - 1), 1)
    catches, indices, ages, truth, alive = [], [], [], [], []
    for year in YEARS:
        rate, ssb = np.interp(year, list(RATES), list(RATES.values())), numbers @ SPAWNING
        survival = np.exp(-M) * (1 - rate * TRAWL)
        truth += [("ssb", "", year, ssb), ("u", "", year, rate), ("recruits", "", year, numbers[0])]
        alive.append((year, rate, *numbers))
        catches.append((year, "trawl", round(catch(numbers, rate))))
        sampled = {"trawl": numbers * TRAWL} if year >= 1996 else {}
        if year >= 1994 and (year >= 2010 or year % 2 == 0):
            sampled["survey"] = numbers * survival**SURVEY_TIMING * SURVEY
            index = SURVEY_Q * sampled["survey"] @ weight(AGES + SURVEY_TIMING)
            indices.append((year, "survey", round(index * rng.lognormal(0, SURVEY_SD)), SURVEY_SD))
        for fleet, seen in sampled.items():
            ages.append((year, fleet, *rng.multinomial(FISH_AGED, seen / seen.sum())))
        survivors = numbers * survival
        numbers = np.append(recruits(ssb) * strength(), survivors[:-1])
        numbers[-1] += survivors[-1]
    best = optimize.minimize_scalar(lambda u: -catch(equilibrium(u), u), bounds=(0, 0.8))
    single = {"ln_r0": np.log(R0), "steepness": STEEPNESS, "ssb0": SSB0, "msy": -best.fun}
    single |= {"u_msy": best.x, "ssb_msy": equilibrium(best.x) @ SPAWNING}
    truth += [(name, "", None, value) for name, value in single.items()]
    truth += [("m", "both", None, M), ("catchability", "survey", None, SURVEY_Q)]
    for fleet, (a50, spread) in CURVES.items():
        truth += [("sel_a50", fleet, None, a50), ("sel_spread", fleet, None, spread)]
    return {
        "catch": pd.DataFrame(catches, columns=["year", "fleet", "catch"]),
        "indices": pd.DataFrame(indices, columns=["year", "fleet", "index", "sd"]),
        "ages": pd.DataFrame(ages, columns=["year", "fleet", *(f"age{age}" for age in AGES)]),
        "numbers": pd.DataFrame(alive, columns=["year", "rate", *AGES]),
        "truth": pd.DataFrame(truth, columns=["quantity", "group", "year", "truth"]).assign(
            analysis="catch_at_age", fit="posterior"
        ),
    }
