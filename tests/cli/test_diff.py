"""Moves are told from chance, and changed rows and verdicts are named."""

import numpy as np
import pandas as pd
import pytest

from stockdoc.comparison.causes import setting_changes, table_changes
from stockdoc.comparison.estimates import compare
from stockdoc.comparison.status import describe_change, has_changed
from stockdoc.inference import estimates

DRAWS, COUNT = 1000, 300


def summary(*parts):
    return pd.concat(parts, ignore_index=True).assign(analysis="a", scenario="base")


def sampled(rng, shift=0):
    draws, years = rng.lognormal(shift, 0.5, (DRAWS, COUNT)), range(COUNT)
    medians = estimates.rows("posterior", "x", year=years, **estimates.describe(draws))
    chances = estimates.rows("posterior", "p_big", (draws > 1.5).mean(axis=0), year=years)
    return summary(medians.assign(ess_bulk=DRAWS), chances)


def test_the_errors_are_those_of_repeated_sampling():
    rng = np.random.default_rng(1)
    pairs = [compare(sampled(rng), sampled(rng))[0] for _ in range(10)]
    rows = pd.concat(pairs)
    scores = (rows["new"] - rows["old"]) / rows["monte_carlo_error"]
    assert scores.groupby(rows["quantity"]).std().tolist() == pytest.approx([1, 1], abs=0.06)
    assert sum((pair["verdict"] == "moved").any() for pair in pairs) <= 2


def test_a_shift_of_less_than_half_an_sd_is_found():
    rng = np.random.default_rng(1)
    rows, _ = compare(sampled(rng), sampled(rng, 0.2))
    assert (rows["verdict"] == "moved").mean() > 0.9


@pytest.mark.parametrize(
    ("fit", "new", "simulated", "verdict"),
    [
        ("mode", 100.001, (), "same"),
        ("mode", 101, (), "moved"),
        ("direct", 101, (), "moved"),  # its standard error is no Monte Carlo error
        ("direct", 101, ["a"], "within_error"),
        ("direct", 200, ["a"], "moved"),
        ("direct", np.nan, ["a"], "moved"),
        ("direct", np.inf, (), "moved"),
    ],
)
def test_estimates_that_are_not_sampled(fit, new, simulated, verdict):
    old, new = (summary(estimates.rows(fit, "x", value, se=10)) for value in (100, new))
    assert compare(old, new, simulated)[0]["verdict"].item() == verdict


def test_years_that_come_and_go():
    old, new = (summary(estimates.rows("direct", "x", [1, 1], year=y)) for y in ([1, 2], [2, 3]))
    verdicts = compare(old, new)[0].set_index("year")["verdict"].to_dict()
    assert verdicts == {1: "removed", 2: "same", 3: "added"}


def test_changed_rows_are_matched_by_their_keys():
    old = pd.DataFrame({"year": [1, 1, 2], "fleet": [*"aba"], "catch": [5, 6, np.nan]})
    new = pd.DataFrame({"year": [1, 2, 3], "fleet": [*"baa"], "catch": [6, 7.5, 8]})
    assert table_changes(old, old[::-1]) == ()
    assert table_changes(old, new) == (
        "1 row changed, 1 row added, 1 row removed",
        "year 2, fleet a: catch blank -> 7.5",
        "added year 3, fleet a, catch 8",
        "removed year 1, fleet a, catch 5",
    )
    assert table_changes(old, pd.concat([old, old[:1]]))[0] == "1 row added"


def test_settings_are_named_by_their_place():
    old = {"m": {"normal": [0, 1], "fixed": None}, "edits": [], "on": False}
    new = {"m": {"normal": None, "fixed": 0}, "edits": [{"drop": True}], "on": False}
    assert [line for (line,) in setting_changes(old, new)] == [
        "m.normal: [0, 1] -> not set",
        "m.fixed: not set -> 0",
        "edits.1.drop: not set -> true",
    ]


@pytest.mark.parametrize(
    ("new", "changed"),
    [
        ("In 2021, 12,300† fish were in the green zone (probability >99%).", False),
        ("In 2020, 950 fish were in the amber zone (probability 80%).", True),
        ("In 2020, 950 fish were in the green zone (probability 45%).", True),
    ],
)
def test_a_status_changes_with_its_words_or_its_odds(new, changed):
    assert (
        has_changed("In 2020, 950 fish were in the green zone (probability 80%).", new) == changed
    )


@pytest.mark.parametrize(
    ("zone", "chance", "verdict"),
    [("healthy", 30, "same zone"), ("healthy", 60, "CHANGED"), ("cautious", 30, "CHANGED")],
)
def test_a_caveat_that_is_added_neither_makes_nor_hides_a_change(zone, chance, verdict):
    status = "It is in the {} zone. The chance of overfishing is {}%."
    new = status.format(zone, chance) + " These zones are only defaults."
    assert describe_change(status.format("healthy", 20), new).startswith(verdict)
