"""Age counts and mark-recapture corrections, against worked values."""

import numpy as np
import pytest

from projects import note_keys, value

AGES = {
    "method": "age_counts",
    "inputs": {"proportions": "p.csv", "abundance": "n.csv"},
    "age_sources": {"sea": None, "river": None},
    "ages": [4, 5],
    "sample_size": 200,
}
ABUNDANCE = "year,source,abundance\n2001,sea,100\n2001,river,300\n2002,sea,50\n"
MARKS = {"method": "mark_recapture", "inputs": {"estimates": "e.csv", "dropout": "d.csv"}}
DROPOUT = "first_year,last_year,rate,tagged\n2001,2002,0.25,40\n"


def proportions(sea="0.1,0.3,0.6,0", more=""):
    return f"year,source,age3,age4,age5,age6\n2001,sea,{sea}\n2001,river,0,0.8,0.1,0.1\n{more}"


@pytest.mark.parametrize(
    ("sea", "noted"),
    [("0.1,0.3,0.6,0", False), ("10,30,60,", True), ("0.099,0.297,0.594,0", True)],
    ids=["one", "100", "0.99"],
)
def test_sources_are_weighted_and_ages_pooled(project, sea, noted):
    result = project.configure(AGES, {"p": proportions(sea), "n": ABUNDANCE}).fit()
    assert value(result, "age_count", group=4) == pytest.approx(200 * (40 + 240) / 400)
    assert ("normalised" in note_keys(result)) == noted


def test_proportions_far_from_one_or_100_are_refused(project):
    refusal = project.configure(AGES, {"p": proportions("0.1,0.3,0.4,0"), "n": ABUNDANCE}).refusal()
    assert "p.csv, row 2: the proportions of 2001, sea sum to 0.8" in refusal


def test_a_source_with_no_weight_is_left_out_with_a_note(project):
    more = "2002,sea,0,1,0,0\n2002,river,0,0,1,0\n2003,river,0,0,1,0\n"
    result = project.configure(AGES, {"p": proportions(more=more), "n": ABUNDANCE}).fit()
    assert value(result, "age_count", group=4, year=2002) == 200
    assert value(result, "age_count", group=5, year=2003) == 200
    assert [note.values for note in result.notes] == [{"years": "2002"}]


def test_corrected_error_matches_a_simulation(project):
    tables = {"e": "year,estimate,sd,expansion\n2001,1000,300,0.2\n", "d": DROPOUT}
    result = project.configure(MARKS | {"size_bias": 0.1}, tables).fit()
    rng, n = np.random.default_rng(0), 400_000
    simulated = rng.normal(1000, 300, n) * (1 - rng.binomial(40, 0.25, n) / 40) * 0.9
    assert value(result, "corrected") == pytest.approx(675)
    assert value(result, "corrected_expanded") == pytest.approx(675 / 0.8)
    assert value(result, "corrected", "cv") == pytest.approx(simulated.std() / 675, rel=0.004)


@pytest.mark.parametrize(
    ("dropout", "message"),
    [
        (DROPOUT, "d.csv: has no rate for 2003"),
        (DROPOUT + "2002,2003,0.1,\n", "these periods overlap"),
        (DROPOUT + "2003,2003,25,\n", "25 is above 0.99. Give a fraction"),
    ],
)
def test_dropout_refusals(project, dropout, message):
    tables = {"e": "year,estimate\n2003,1000\n", "d": dropout}
    assert message in project.configure(MARKS, tables).refusal()
