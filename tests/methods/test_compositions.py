"""Two-level weighting."""

import numpy as np
import pandas as pd
import pytest

from mirror import r_table
from projects import value

FISH = pd.DataFrame(
    [("a", 3, "F")] * 3 + [("a", 4, "M")] + [("b", 4, "F")] * 2 + [("c", 6, "M")] * 2,
    columns=["sample", "age", "sex"],
).assign(year=2020)
SAMPLES = "date,sample,amount\n2020-01-05,a,10\n5 Feb 2020,b,30\n2020-07-01,c,7\n"
STRATA = "year,stratum,amount\n2020,1,600\n2020,2,200\n2020,3,400\n"


def weighted(project, fish=FISH, samples=SAMPLES, strata=STRATA, **settings):
    tables = {"fish": fish, "samples": samples, "strata": strata}
    inputs = {name: f"{name}.csv" for name in tables}
    return project.configure(
        {"method": "compositions", "inputs": inputs, "fleets": {"f": None}} | settings, tables
    )


@pytest.mark.parametrize(
    ("fish", "settings", "expected"),
    [
        (FISH, {}, [0.6 * 0.25 * 0.75, 0.6 * (0.25 * 0.25 + 0.75), 0, 0.4]),
        # The first quarter's counts of 30 and 70 are scaled to its 6 fish.
        (FISH, {"weighting": "counts"}, [600 * 1.8, 600 * 4.2, 0, 400 * 2]),
        (FISH.assign(weight=[1] * 4 + [3] * 2 + [2] * 2), {}, [112.5, 37.5 + 150, 0, 200]),
        (FISH, {"first": 4, "last": 5}, [0.6, 0.4]),
        (FISH, {"pooled": False}, [112.5, 450, 0, 0, 0, 37.5, 0, 400]),
    ],
)
def test_worked_examples(project, fish, settings, expected):
    result = weighted(project, fish, **settings).fit()
    np.testing.assert_allclose(
        result.tables["ages"]["proportion"], np.divide(expected, sum(expected))
    )
    assert set(result.tables["ages"]["sample_size"]) == {3}
    assert value(result, "coverage") == pytest.approx(1000 / 1200)


def test_lengths(project):
    fish = FISH.assign(length=[10, 14.9, 15, 15, 20, 20, 99, 99])
    rows = (
        weighted(project, fish, measure="length", bin_width=5, last=25, sample_size="fish")
        .fit()
        .tables["lengths"]
    )
    assert dict(zip(rows["length"], rows["proportion"], strict=True)) == pytest.approx(
        {10: 0.075, 15: 0.075, 20: 0.45, 25: 0.4}
    )
    assert set(rows["sample_size"]) == {8}


def test_removed_fish_are_counted(project):
    extra = [FISH[:1].assign(sample="x"), FISH[:2].assign(year=2021), FISH[:3].assign(age=np.nan)]
    weighted(project, pd.concat([FISH, *extra]), SAMPLES + "2021-01-05,a,10\n")
    steps = {step.why.key: step.removed for step in project.data()[1].ledger.steps}
    assert steps == {"removed.blank": 3, "removed.unlisted_sample": 1, "removed.few_samples": 2}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"samples": SAMPLES.replace(",7", ",0")}, "samples.csv, row 4: has sampled fish"),
        ({"samples": SAMPLES + "2020-03-03,A,1\n"}, "give the same sample"),
        ({"samples": "year,sample,amount\n2020,a,1\n"}, "needs a year and a stratum, or a date"),
        ({"strata": STRATA.replace("2020,3", "2020,4")}, "for stratum '3' of 'f' in 2020"),
        ({"fish": FISH.assign(fleet="g")}, "'g' is not named in the settings"),
    ],
)
def test_refusals(project, change, message):
    assert message in weighted(project, **change).refusal()


def test_real_survey_ages_against_plain_loops(project):
    tows = r_table("pop_surv.rda").dropna(subset="sample_id")
    tows = tows.rename(
        columns={"sample_id": "sample", "grouping_code": "stratum", "density_kgpm2": "amount"}
    )
    fish = r_table("pop_samples.rda").query("year == 2015").rename(columns={"sample_id": "sample"})
    strata = tows.groupby(["year", "stratum"], as_index=False).agg(amount=("area_km2", "first"))
    samples = tows[["year", "sample", "stratum"]].assign(amount=1e6 * tows["amount"])
    result = weighted(
        project, fish[["year", "sample", "age"]], samples, strata, weighting="counts", first=0
    ).fit()
    total = np.zeros(int(fish["age"].max()) + 1)
    for stratum in strata.itertuples():
        counts, number = np.zeros_like(total), 0
        for tow in tows[tows["stratum"] == stratum.stratum].itertuples():
            for age in fish.loc[fish["sample"] == tow.sample, "age"].dropna():
                counts[int(age)] += tow.amount
                number += 1
        total += stratum.amount * number * counts / (counts.sum() or 1)
    assert value(result, "fish") > 500
    np.testing.assert_allclose(result.tables["ages"]["proportion"], total / total.sum())
