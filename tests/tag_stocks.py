"""Simulated tagging studies, and the Brownie model written again in plain loops."""

import numpy as np
import pandas as pd

FIRST_YEAR = 2001
F = np.array([0.15, 0.3, 0.2, 0.4, 0.1, 0.25, 0.3])
TRUTH = {"availability": [0.5, 1.4], "m": 0.15, "retention": 0.85, "reporting": 0.7}


def probabilities(f, availability, m, retention, reporting, delayed=False):
    """By year of release, then of recapture."""
    n = len(f)
    p, share = np.zeros((n, n)), [*availability, *[1] * n]
    for i in range(n):
        alive = 1
        for j in range(i, n):
            rate = share[j - i] * f[j]
            p[i, j] = reporting * alive * rate / (rate + m) * (1 - np.exp(-rate - m))
            if not delayed:
                alive *= retention * np.exp(-rate - m)
            elif j > i:
                alive *= retention * np.exp(-share[j - i] * f[j - 1] - m)
    return p


def negative_log_likelihood(releases, recaptures, p):
    seen, never = recaptures > 0, releases - recaptures.sum(axis=1)
    return -(recaptures[seen] @ np.log(p[seen]) + never @ np.log(1 - p.sum(axis=1)))


def counts(releases=1500, f=F, seed=0, **changes):
    rng, p = np.random.default_rng(seed), probabilities(f, **TRUTH | changes)
    releases = np.broadcast_to(releases, len(f))
    return releases, rng.multinomial(releases, np.column_stack([p, 1 - p.sum(axis=1)]))[:, :-1]


def matrix(releases, recaptures, **settings):
    """The analysis and its tables, which leave out every zero."""
    i, j = np.nonzero(recaptures)
    tables = {
        "releases": pd.DataFrame(
            {"release_year": FIRST_YEAR + np.arange(len(releases)), "releases": releases}
        ).query("releases > 0"),
        "recaptures": pd.DataFrame(
            {"release_year": FIRST_YEAR + i, "recapture_year": FIRST_YEAR + j}
        ).assign(recaptures=recaptures[i, j]),
    }
    analysis = {
        "method": "brownie",
        "inputs": {name: f"{name}.csv" for name in tables},
        "natural_mortality": TRUTH["m"],
        "reporting_rate": TRUTH["reporting"],
        "availability_lags": len(TRUTH["availability"]),
        "posterior": False,
    }
    return analysis | settings, tables


def with_gaps():
    """No releases in the third year or the last, and no fishing in the fifth."""
    return counts([900, 900, 0, 900, 900, 900, 0], F * [1, 1, 1, 1, 0, 1, 1])


def brownie():
    return matrix(*with_gaps(), posterior=True)


def records(releases=1500, seed=0):
    """Fish tagged on New Year's Day, which then die or are caught in continuous time."""
    rng, rows = np.random.default_rng(seed), []
    hazard, times = [0, *F.cumsum()], range(len(F) + 1)
    for fish in range(releases * len(F)):
        start, tag = fish // releases, "dart" if fish % 3 else "PIT"
        rows.append((f"T{fish}", f"{FIRST_YEAR + start}-01-01", 60, "Tagged", tag))
        caught = np.interp(hazard[start] + rng.exponential(), hazard, times)
        if caught < min(len(F), start + rng.exponential(1 / TRUTH["m"])):
            date = np.datetime64(f"{FIRST_YEAR + int(caught)}-01-02") + int(caught % 1 * 364)
            rows.append((f"T{fish}", str(date), 70, "Kept", tag))
    analysis = {
        "method": "brownie",
        "inputs": {"records": "records.csv"},
        "handlings": {"removed_statuses": ["kept"]},
        "natural_mortality": TRUTH["m"],
        "posterior": False,
    }
    columns = ["fish", "date", "length", "status", "tag_type"]
    return analysis, {"records": pd.DataFrame(rows, columns=columns)}
