"""Swept-area biomass, and the spline rule for process error."""

import numpy as np
import pandas as pd
import pytest
from scipy import interpolate, stats

from mirror import r_table
from projects import note_keys, value
from stockdoc.methods.indices.cpue_process_error.spline import smoothed
from stockdoc.methods.indices.survey_index import stratified

# Densities of 100, 300 and 200 kg per km² in a, and of 0 and 40 in b.
TOWS = """year,tow,stratum,catch,area_swept
2020,1,a,10,0.1
2020,2,a,60,0.2
2020,3,a,20,0.1
2020,4,b,0,0.1
2020,5,b,4,0.1
"""
STRATA = "stratum,area\na,1000\nb,500\n"


def survey(project, tows=TOWS, strata=STRATA, own=None, **settings):
    inputs = {"tows": "tows.csv", "strata": "strata.csv"}
    analysis = {"method": "survey_index", "inputs": inputs, "surveys": {"s": own}} | settings
    return project.configure(analysis, {"tows": tows, "strata": strata})


def test_a_worked_example(project):
    result = survey(project).fit()
    se = np.sqrt(1000**2 * 100**2 / 3 + 500**2 * 800 / 2) / 1000
    assert value(result, "biomass") == pytest.approx(210)
    assert value(result, "biomass", "se") == pytest.approx(se)
    assert value(result, "positive_share") == 0.8
    assert result.tables["indices"]["sd"].item() == pytest.approx(
        np.log(1 + (se / 210) ** 2) ** 0.5
    )
    assert result.tables["strata"]["amount"].tolist() == pytest.approx([200, 10])


def test_fill_ins(project):
    tows = """date,tow,stratum,catch,distance,speed,duration,doorspread
2020-07-01,1,a,1,2000,,,60
2 July 2020,2,a,1,,3,20,80
03-Jul-2020,3,a,1,1000,9,99,
2021-07-01,1,a,1,1000,,,
2021-07-01,2,a,1,,3,,
2021-07-01,3,a,0,0,,,
"""
    settings = {"units": {"distance": "m", "speed": "knots"}, "own": {"doorspread": 64}}
    data = survey(project, tows, "stratum,area\na,10\n", **settings).data()[1]
    assert data.tows["area_swept"].tolist() == pytest.approx([0.12, 1.852 * 0.08, 0.07, 0.064])
    assert [(s.why.key, s.removed) for s in data.ledger.steps] == [
        ("removed.unknown_effort", 1),
        ("removed.zero_effort", 1),
    ]
    settings["own"]["fixed_doorspread"] = True
    data = survey(project, tows, "stratum,area\na,10\n", **settings).data()[1]
    assert data.tows["area_swept"][0] == pytest.approx(0.128)


@pytest.mark.parametrize(("rule", "extra"), [("pooled", 0.25 * 20**2), ("zero", 0)])
def test_a_one_tow_stratum(project, rule, extra):
    result = survey(project, TOWS.replace("2020,4,b,0,0.1\n", ""), single_tow=rule).fit()
    assert value(result, "biomass", "se") ** 2 == pytest.approx(100**2 / 3 + extra)
    assert f"single_tow.{rule}" in note_keys(result)


def test_an_unsampled_stratum(project):
    strata = STRATA + "c,750\n"
    assert (
        "row 4: stratum 'c' of 's' has no tow in 2020" in survey(project, strata=strata).refusal()
    )
    for rule, expected in (("scale", 315), ("zero", 210)):
        result = survey(project, strata=strata, own={"unsampled": rule}).fit()
        assert value(result, "biomass") == pytest.approx(expected)
        assert f"unsampled.{rule}" in note_keys(result)
    later = "stratum,area,first_year\na,1000,\nb,500,\nc,750,2021\n"
    assert value(survey(project, strata=later).fit(), "biomass") == pytest.approx(210)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"strata": "stratum,area\na,1000\n"}, "tows.csv, row 5: stratum 'b' of 's' has no area"),
        ({"strata": "stratum,area\na,1000\nb,0\n"}, "row 3, column 'area': cannot be 0"),
        ({"strata": "stratum,area\na,1000\nb,\n"}, "row 3, column 'area': is missing"),
        ({"tows": TOWS + "2020,5,a,1,0.1\n"}, "row 6 and resources/stock/tows.csv, row 7"),
        ({"tows": TOWS + "2020,6,a,,0.1\n"}, "row 7, column 'catch': is missing"),
        ({"tows": TOWS.replace(",0.", ",1")}, "sweeps 11 km². Check `units`"),
        ({"tows": "year,tow,stratum,catch\n2020,1,a,3\n"}, "gives no swept area"),
        ({"tows": "tow,stratum,catch,area_swept\n1,a,3,0.1\n"}, "no record has a 'year'"),
    ],
)
def test_refusals(project, change, message):
    assert message in survey(project, **change).refusal()


def test_a_year_with_no_catch_changes_no_other(project):
    before = survey(project).fit()
    result = survey(
        project, TOWS + "".join(f"2019,{i},{s},0,0.1\n" for i, s in enumerate("aabb"))
    ).fit()
    assert value(result, "biomass", year=2019) == 0
    assert [note.values["years"] for note in result.notes if note.warning] == ["2019"]
    assert value(result, "biomass", "upper", year=2020) == value(before, "biomass", "upper")


@pytest.mark.parametrize("count", [1, 2])
def test_the_interval_against_scipy(count):
    rng, areas = np.random.default_rng(1), np.array([3.0, 1.0])[:count]
    densities = [rng.lognormal(0, 1.2, n) for n in (25, 40)[:count]]

    def total(*samples, axis):
        return sum(area * each.mean(axis=axis) for area, each in zip(areas, samples, strict=True))

    theirs = stats.bootstrap(densities, total, n_resamples=40_000, rng=rng)
    estimate, skew = stratified.total(densities, areas), stratified.acceleration(densities, areas)
    ours = stratified.corrected_interval(theirs.bootstrap_distribution, estimate, skew)
    np.testing.assert_allclose(ours, theirs.confidence_interval, rtol=1e-6)
    totals = stratified.bootstrap(densities, areas, 40_000, rng)
    assert totals.std() == pytest.approx(theirs.standard_error, rel=0.02)


def test_real_tows_give_the_densities_of_their_database(project):
    rows = r_table("pop_surv.rda").rename(columns={"grouping_code": "stratum", "area_km2": "area"})
    names = {"fishing_event_id": "tow", "catch_weight": "catch", "tow_length_m": "distance"}
    names |= {"doorspread_m": "doorspread", "speed_mpm": "speed", "duration_min": "duration"}
    tows = rows.rename(columns=names)[["year", "stratum", *names.values()]]
    strata, units = (
        rows[["stratum", "area"]].drop_duplicates(),
        {"distance": "m", "speed": "m_per_minute"},
    )
    result = survey(project, tows, strata, units=units).fit()
    means = rows.groupby("stratum")[["density_kgpm2", "area"]].mean()
    assert value(result, "biomass") == pytest.approx(1000 * means.prod(axis=1).sum(), rel=1e-3)


def test_the_spline_against_scipy():
    rng = np.random.default_rng(2)
    x, y = np.array([0, 1, 2, 4, 5, 8, 9, 10, 13.0]), rng.normal(size=9)
    hat = np.array([interpolate.make_smoothing_spline(x, e, lam=3)(x) for e in np.eye(9)])
    line, spline, exact = smoothed(x, y, np.array([2, np.trace(hat), 9]))
    np.testing.assert_allclose(spline, y @ hat, atol=1e-8)
    np.testing.assert_allclose(line, np.polyval(np.polyfit(x, y, 1), x), atol=1e-8)
    np.testing.assert_allclose(exact, y, atol=1e-8)


def test_process_error_is_added_in_quadrature(project):
    index = pd.DataFrame({"year": range(2000, 2006), "index": [1, 3, 3, 1, 1, 3], "sd": 0.3})
    analysis = {
        "method": "cpue_process_error",
        "inputs": {"index": "i.csv"},
        "degrees_of_freedom": 2,
    }
    result = project.configure(analysis, {"i": index}).fit()
    cv = np.sqrt((6 - 1 / 17.5) / 4) / 2  # about the straight line
    assert result.tables["indices"]["sd"].tolist() == pytest.approx([np.hypot(0.3, cv)] * 6)
    assert "at least 5 years" in project.configure(analysis, {"i": index[:4]}).refusal()
