"""Simulate the raw records of the example groundfish stock, and write them beside this file.

This shares no code with stockdoc, so recovering its truth is an independent test.
"""

import runpy
import sys
from pathlib import Path

import numpy as np
import pandas as pd

STOCK = runpy.run_path(str(Path(__file__).with_name("population.py")))
AGES, M, TRAWL, SURVEY = (STOCK[name] for name in ("AGES", "M", "TRAWL", "SURVEY"))
SEED = 1
LENGTH_SD, WEIGHT_SD, AGEING_CV = 0.07, 0.08, 0.03
LINF = 70 * np.exp(-1.5 * LENGTH_SD**2)  # the median that gives the stock's mean weights
STRATA = pd.DataFrame(
    {"stratum": [1, 2, 3], "area": [3000, 5000, 2000], "tows": [12, 22, 8]}
).assign(crowding=[0.5, 1.4, 0.75], top=[50, 100, 200], bottom=[100, 200, 300])
POWER = np.exp(np.linspace(-0.5, 0.5, 10))  # of the vessels, the strongest of which join last
QUARTERS = np.array([0.15, 0.35, 0.35, 0.15])  # shares of the catch
Rng = np.random.Generator


def dates(year: int, share: np.ndarray) -> pd.Index:
    return (pd.Timestamp(year, 1, 1) + pd.to_timedelta(np.asarray(365 * share, int), "D")).date


def fish(rng: Rng, year: int, seen: np.ndarray, samples: pd.DataFrame) -> pd.DataFrame:
    """Ten from each sample, of which a fifth are read twice."""
    rows = samples.loc[samples.index.repeat(10)]
    age = rng.choice(AGES, len(rows), p=seen / seen.sum())
    length = (
        LINF
        * -np.expm1(-0.22 * (age + rows["share"] + 0.3))
        * rng.lognormal(0, LENGTH_SD, len(age))
    )
    first, second = np.floor(age + 0.5 + rng.normal(0, AGEING_CV * age, (2, len(age))))
    is_mature = rng.random(len(age)) < STOCK["logistic"](4, 2)[age - 1]
    return pd.DataFrame(
        {
            "date": dates(year, rows["share"]),
            "sample": rows["sample"].to_numpy(),
            "age": first,
            "reading": np.where(rng.random(len(age)) < 0.2, second, np.nan),
            "length": length.round(1).to_numpy(),
            "weight": (1e-5 * length**3 * rng.lognormal(-(WEIGHT_SD**2) / 2, WEIGHT_SD, len(age)))
            .round(3)
            .to_numpy(),
            "stage": np.where(is_mature, 3, 1) + rng.integers(2, size=len(age)),
        }
    )


def tows(rng: Rng, year: int, biomass: float) -> pd.DataFrame:
    """A few are spoilt, and some lack a distance or a door spread."""
    rows = STRATA.loc[STRATA.index.repeat(STRATA["tows"])].reset_index(drop=True)
    n, depth = len(rows), rng.uniform(rows["top"], rows["bottom"])
    speed, duration, doors = rng.normal([[5.5], [20], [65]], [[0.3], [1], [3]], (3, n)).round(1)
    distance, spoilt = speed * duration / 60, rng.random(n) < 0.03
    density = 1000 * biomass / STRATA["area"].sum() * rows["crowding"]
    luck = (rng.random(n) < 0.85) / 0.85 * rng.gamma(2, 0.5, n) * np.where(spoilt, 0.2, 1)
    north = rng.random(n)
    return pd.DataFrame(
        {
            "date": dates(year, np.full(n, STOCK["SURVEY_TIMING"])),
            "tow": np.arange(1, n + 1),
            "stratum": rows["stratum"],
            "quality": np.where(spoilt, 0, 1),
            "catch": (density * distance * doors / 1000 * luck).round(1),
            "distance": np.where(rng.random(n) < 0.1, np.nan, distance.round(2)),
            "speed": speed,
            "duration": duration,
            "doorspread": np.where(rng.random(n) < 0.1, np.nan, doors),
            "depth": depth.round(),
            "latitude": (45 + 1.2 * north).round(2),
            "longitude": (-40 - depth / 300 - 0.4 * north).round(2),
        }
    )


def logbooks(rng: Rng, year: int, biomass: float) -> pd.DataFrame:
    """Forty trips of three tows. The month has no effect."""
    trip = np.repeat(np.arange(1, 41), 3)
    vessel = (rng.integers(6, size=40) + (year - 1996) // 7)[trip - 1]
    depth, hours = rng.uniform(60, 300, len(trip)), rng.lognormal(0.7, 0.3, len(trip)).round(1)
    hours[rng.random(len(trip)) < 0.01] = 0
    habitat = -(((depth - 160) / 100) ** 2)
    caught = rng.random(len(trip)) < 1 / (1 + np.exp(-2 - 1.5 * habitat))
    rate = 0.02 * biomass * rng.lognormal(0, 0.12) * POWER[vessel] * np.exp(habitat)
    return pd.DataFrame(
        {
            "date": dates(year, rng.random(40)[trip - 1]),
            "vessel": [chr(ord("A") + each) for each in vessel],
            "trip": trip,
            "depth": depth.round(),
            "hours": hours,
            "catch": np.ceil(caught * rate * hours * rng.lognormal(0, 0.6, len(trip))),
        }
    )


def landings(rng: Rng, year: int, catch: float) -> pd.DataFrame:
    """The species is reported apart from 2000, and its discards are observed from 2005."""
    rows = pd.DataFrame({"year": year, "area": ["N", "S"]})
    landed = catch / 1.05 * np.array([0.35, 0.65])
    discarded = 0.05 * landed * rng.lognormal(0, 0.1, 2)
    return rows.assign(
        landed=landed.round() if year >= 2000 else np.nan,
        discarded=discarded.round() if year >= 2005 else np.nan,
        reference=(landed / [0.2, 0.4] * rng.lognormal(0, 0.05, 2)).round(),
    )


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    stock, rng = STOCK["simulate"](seed), np.random.default_rng([seed, 1])
    catches, surveyed = stock["catch"].set_index("year")["catch"], set(stock["indices"]["year"])
    parts: dict[str, list[pd.DataFrame]] = {}

    def add(name: str, rows: pd.DataFrame) -> pd.DataFrame:
        parts.setdefault(name, []).append(rows)
        return rows

    for year, rate, *numbers in stock["numbers"].itertuples(index=False):
        add("landings", landings(rng, year, catches[year]))
        if year >= 1996:
            books = add("logbooks", logbooks(rng, year, catches[year] / rate))
            trips = books.groupby(["trip", "date"], as_index=False)["catch"].sum()
            trips = trips[trips["catch"] > 0].sample(10, random_state=rng).sort_values("trip")
            trips = trips.rename(columns={"trip": "sample", "catch": "amount"})
            share = pd.to_datetime(add("trips", trips)["date"]).dt.day_of_year / 365 - 0.001
            caught = fish(rng, year, numbers * TRAWL, trips.assign(share=share))
            add("trawl_fish", caught[["date", "sample", "age", "weight"]])
            quarters = {"year": year, "stratum": range(1, 5), "amount": catches[year] * QUARTERS}
            add("quarters", pd.DataFrame(quarters).round())
        if year in surveyed:
            timing = STOCK["SURVEY_TIMING"]
            seen = numbers * (np.exp(-M) * (1 - rate * TRAWL)) ** timing * SURVEY
            biomass = STOCK["SURVEY_Q"] * seen @ STOCK["weight"](AGES + timing)
            made = add("tows", tows(rng, year, biomass)).query("catch > 0 and quality == 1")
            chosen = made.sample(12, random_state=rng).sort_values("tow")
            add(
                "survey_fish",
                fish(rng, year, seen, chosen.assign(sample=chosen["tow"], share=timing)),
            )
    biology = [
        ("growth", "linf", "both", LINF),
        ("growth", "k", "both", 0.22),
        ("growth", "t0", "both", -0.3),
    ]
    biology += [("length_weight", "b", "both", 3)]
    biology += [("maturity", name, "both:logistic", age) for name, age in (("a50", 4), ("a95", 6))]
    truth = pd.DataFrame(biology, columns=["analysis", "quantity", "group", "truth"])
    return {name: pd.concat(rows) for name, rows in parts.items()} | {
        "strata": STRATA[["stratum", "area"]].assign(
            label=STRATA["top"].astype(str) + "–" + STRATA["bottom"].astype(str) + " m"
        ),
        "truth": pd.concat([stock["truth"], truth]),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, table in simulate(SEED).items():
        table.to_csv(folder / f"{name}.csv", index=False, float_format="%.6g", lineterminator="\n")
