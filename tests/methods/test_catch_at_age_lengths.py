"""Hard inputs of lengths and of continuous fishing."""

import numpy as np
import pandas as pd
import pytest

import age_stocks
from projects import note_keys, put, setting, value
from stockdoc.inference.posterior import Context
from stockdoc.methods.age_structured.catch_at_age import refinements


def scaled(table, column, factor, query="year > 0"):
    def edit(_, tables):
        rows = tables[table] = tables[table].astype({column: float})
        rows.loc[rows.eval(query), column] *= factor

    return edit


def without(key):
    return lambda analysis, _: analysis.pop(key)


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (scaled("lengths", "length", 10), ["lengths.csv, row", "beyond `length_bins`", "smaller"]),
        (scaled("lengths", "length", 0.01), ["lengths.csv, row", "4 to 72", "larger unit"]),
        (put("lengths", 3, "length", 95), ["lengths.csv, row 5", "length 95 is beyond"]),
        (scaled("mean_lengths", "length", 10), ["mean_lengths.csv, row", "beyond `length_bins`"]),
        (put("mean_lengths", 2, "age", 7), ["row 4", "no bin of ages starts at 7"]),
        (put("mean_lengths", 0, "ageing", "fien"), ["row 2", "Did you mean 'fine'"]),
        (put("catch", 5, "catch", 4e7), ["catch.csv, row 7", "cannot yield", "`catch_unit`"]),
        (put("lengths", 0, "last_year", 2001), ["last_year is before year"]),
        (put("lengths", 0, "last_year", 2020), ["2020 is outside the years"]),
        (setting("fisheries.net.sex", "female"), ["'net' takes only females"]),
        (without("length_bins"), ["need both `growth` and `length_bins`"]),
        (setting("growth.male.cv", [0, 0]), ["growth.male.cv", "above 0"]),
        (setting("growth.female.k", {"fixed": 0, "offset": True}), ["female.k is an offset"]),
        (setting("maturity.l50", 3.5), ["l50 is 3.5, outside `length_bins`"]),
        (setting("surveys.spring.selectivity.l50", 250), ["l50 starts at 250", "its unit"]),
        (setting("fisheries.net.selectivity.by", "age"), ["`taper_below` needs"]),
        (setting("fisheries.line.selectivity.steps", {9: 1}), ["a step at age 9"]),
        (setting("fishing.summary_ages", [4, 9]), ["summary_ages", "from 0 to 8"]),
        (setting("projection.quota", {"nett": 3}), ["Did you mean 'net'"]),
        (setting("per_recruit.given", {"spr_40": 0.1}), ["`given` has 'spr_40'"]),
        (setting("surveys.eggs.index", "biomass"), ["surveys.eggs", "give its `selectivity`"]),
    ],
)
def test_refusals(project, edit, expected):
    analysis, tables = age_stocks.with_lengths()
    edit(analysis, tables)
    message = project.configure(analysis, tables).refusal()
    for part in expected:
        assert part in message


@pytest.mark.parametrize(
    ("query", "note"), [("year > 0", "length_unit.all"), ("year == 2009", "length_unit.some")]
)
def test_inches_that_fit_the_bins_get_a_warning(project, query, note):
    analysis, tables = age_stocks.with_lengths()
    assert not any(n.warning for n in project.configure(analysis, tables).data()[1].notes)
    scaled("lengths", "length", 1 / 2.54, query)(analysis, tables)
    notes = project.configure(analysis, tables).data()[1].notes
    assert [n.key for n in notes if n.warning] == [note]


def test_lengths_go_to_the_given_bins_whatever_rows_are_missing(project):
    analysis, tables = age_stocks.with_lengths()
    analysis["length_data"] = {"counts": True, "bins": {"first": 20, "last": 50, "width": 10}}
    rows = {
        "year": 2005,
        "fleet": "net",
        "length": [11, 20, 29.9, 40, 65],
        "count": [1, 2, 3, 4, 10],
    }
    data = project.configure(analysis, tables | {"lengths": pd.DataFrame(rows)}).data()[1]
    assert data.lengths.bins.tolist() == [20, 30, 40, 50]
    np.testing.assert_allclose(data.lengths.observed[:, 0], [0.3, 0, 0.2, 0.5])
    assert "lengths_pooled" in note_keys(data)


def test_a_retrospective_drops_a_pooled_sample_that_it_cuts_into(project):
    project.configure(*age_stocks.with_lengths(peel=5))
    assert set(project.data()[1].lengths.samples["year"]) == {2004, 2005}


def test_a_fleet_can_have_its_own_weights_and_fecundity_can_replace_maturity(project):
    analysis, tables = age_stocks.with_everything()
    del analysis["maturity"]
    stock = tables["weights"].assign(fecundity=lambda rows: rows["age"] / 10)
    own = tables["weights"].assign(fleet="net", weight=2.0, mid_weight=None)
    life = (
        project.configure(analysis, tables | {"weights": pd.concat([stock, own])}).data()[1].biology
    )
    assert (life.weight_at(0.5, "net") == 2).all()
    np.testing.assert_allclose(life.weight_at(0.5, "line")[1], 0.2 * (life.ages + 1.4))
    np.testing.assert_allclose(life.fecundity, [life.ages / 10, 0 * life.ages])


def test_continuous_fishing_agrees_with_a_mid_year_catch_when_f_is_small(project):
    analysis, tables = age_stocks.groundfish()
    pope = project.configure(analysis, tables).fit()
    hybrid = project.configure(analysis | {"fishing": {"method": "hybrid"}}, tables).fit()
    assert hybrid.converged and not any(note.warning for note in hybrid.notes)
    assert value(hybrid, "nll_shortfall") < 1e-3
    for name, keys in (("ssb0", {}), ("msy", {}), ("u", {"year": 2010})):
        assert value(hybrid, name, **keys) == pytest.approx(value(pope, name, **keys), rel=0.05)


@pytest.mark.slow
@pytest.mark.parametrize(("too_short", "runs"), [(False, 1), (True, 2)])
def test_a_shortcut_in_solving_f_is_kept_only_if_it_changes_nothing(
    project, monkeypatch, too_short, runs
):
    counts, sample = [], Context.sample

    def counted(self, program, data, *more):
        counts.append(data["iterations"].sum())
        return sample(self, program, data, *more)

    monkeypatch.setattr(Context, "sample", counted)
    if too_short:
        monkeypatch.setattr(refinements, "needed", lambda trace, _: np.ones(trace.shape[1], int))
    sampler = {"chains": 2, "warmup": 40, "draws": 40, "retry": False}
    analysis, tables = age_stocks.groundfish(
        posterior=True, fishing={"method": "hybrid"}, sampler=sampler
    )
    project.configure(analysis, tables).fit()
    assert len(counts) == runs and counts[0] < 4 * 35
    assert (counts[-1] == 4 * 35) == (runs == 2)


def test_a_catch_that_needs_more_than_the_greatest_f_is_reported(project):
    analysis, tables = age_stocks.groundfish(natural_mortality={"both": 0.2})
    analysis["recruitment"] |= {"ln_r0": 7, "deviations": False}
    result = project.configure(analysis | {"fishing": {"method": "hybrid"}}, tables).fit()
    assert {"catch_short.mode", "f_at_cap.mode"} <= {n.key for n in result.notes if n.warning}
