"""From raw records to decision tables, and the documents of the steps on their own."""

import re
import runpy

import numpy as np
import pandas as pd
import pytest
import yaml

import age_stocks
from catch_rates import logbooks
from documents import AWKWARD, english_in, text_of
from projects import ROOT, assert_shipped_tables_are_generated, value
from stockdoc.exhibits.truth import compare

FOLDER = ROOT / "resources/example-groundfish"
GENERATOR = runpy.run_path(str(FOLDER / "simulate.py"))


def example(project, seed=1, **settings):
    content = yaml.safe_load(
        (ROOT / "config/assessments/example-groundfish.yaml").read_text("utf-8")
    )
    analyses, tables = content["analyses"], GENERATOR["simulate"](seed)
    model = analyses["catch_at_age"]
    del model["scenarios"], model["diagnostics"], analyses["cpue"]["models"]["tweedie"]
    model |= {"posterior": False} | settings
    return project.configure(analyses=analyses, tables=tables), tables


def test_the_shipped_records_come_from_the_generator():
    assert_shipped_tables_are_generated(GENERATOR, FOLDER)


@pytest.mark.slow
def test_the_chain_recovers_the_truth(project):
    parts = []
    for seed in range(1, 6):  # the first is the shipped stock
        truth = example(project, seed)[1]["truth"].query("analysis == 'catch_at_age'")
        found = project.fit(analysis="catch_at_age").estimates.assign(
            analysis="catch_at_age", scenario="base"
        )
        parts.append(
            compare(truth.assign(fit="", scenario="base").astype({"year": "Int64"}), found)
        )
    rows = pd.concat(parts).query("quantity in ('ssb', 'u', 'recruits', 'ssb0', 'msy', 'm')")
    assert (
        (rows["estimate"] / rows["truth"])
        .groupby(rows["quantity"])
        .median()
        .between(0.8, 1.25)
        .all()
    )
    assert rows["covered"].mean() > 0.8


@pytest.mark.slow
def test_correcting_one_tow_changes_the_advice_and_refits_only_what_uses_it(project):
    sampler = {"chains": 2, "warmup": 100, "draws": 100}
    tows = example(project, posterior=True, sampler=sampler, projection={"catches": [1500]})[1][
        "tows"
    ]
    target = "results/stock/summary.csv"
    project.snakemake(target)
    before = project.summary().set_index(["analysis", "quantity"])["estimate"].sort_index()
    project.write(
        "resources/stock/tows.csv",
        tows.assign(catch=[*tows["catch"][:-1], 9000]).to_csv(index=False),
    )
    refitted = re.findall(r"wildcards:.*analysis=(\w+)", project.snakemake(target))
    after = project.summary().set_index(["analysis", "quantity"])["estimate"].sort_index()
    assert set(refitted) == {"survey_index", "survey_ages", "catch_at_age"}
    key = ("catch_at_age", "projected_ssb")
    assert not np.allclose(before[key], after[key])
    pd.testing.assert_series_equal(before["cpue"], after["cpue"])


def test_mortality_from_a_table_is_a_prior_or_a_fixed_value(project):
    analysis, tables = age_stocks.groundfish()
    expected = value(project.configure(analysis, tables).fit(), "m")
    del analysis["natural_mortality"]
    analysis["inputs"]["natural_mortality"] = "m.csv"
    assert value(
        project.configure(analysis, {"m": f"m,log_sd\n{np.exp(-1.6)},0.2\n"}).fit(), "m"
    ) == pytest.approx(expected)
    assert project.configure(analysis, {"m": "m\n0.3\n"}).data()[1].mortality["both"].fixed == 0.3
    assert (
        "has no row whose group is 'both'"
        in project.configure(analysis, {"m": "group,m\nmale,0.3\n"}).refusal()
    )


@pytest.mark.slow
def test_steps_on_their_own_with_other_options_and_scenarios(project):
    tables = GENERATOR["simulate"](2)
    fish = tables["survey_fish"]
    tables |= {
        "fish": fish.assign(sex=np.resize(["F", "M", "U"], len(fish))),
        "counts": logbooks(500).assign(catch=lambda r: r["fish"]),
    }
    tables["tows"] = tables["tows"].drop(columns=["depth", "latitude", "longitude"])
    inputs, families = (
        {"fish": "fish.csv"},
        ["quasi_poisson", "hurdle_poisson", "zero_inflated_negative_binomial"],
    )

    def output(analysis, table):
        return {"from": {"analysis": analysis, "table": table}}

    analyses = {
        "survey": {
            "method": "survey_index",
            "inputs": {"tows": "tows.csv", "strata": "strata.csv"},
            "surveys": {"s": {"label": AWKWARD}},
            "scenarios": {"intact": {"keep": [{"column": "quality", "none_of": [0]}]}},
        },
        "cpue": {
            "method": "cpue",
            "inputs": {"records": "counts.csv"},
            "fleet": "f",
            "keep": [
                {"column": "depth", "below": 240, "when": [{"column": "year", "above": 2002}]}
            ],
            "variables": {
                "vessel": {"label": AWKWARD},
                "depth": {"bands": 62.5},
                "hours": {"degree": 1},
                "month": {},
            },
            "models": {
                f"m{i}": {"family": name, "formula": "year + depth + hours + vessel * month"}
                for i, name in enumerate(families)
            },
            "use": "multimodel",
            "exploration": {"anova": [["year", "vessel"]], "tukey": ["month"]},
            "scenarios": {"brut": {"index": {"predict": "mean_fitted"}}},
        },
        "weight": {"method": "length_weight", "inputs": inputs, "outliers": 3},
        "growth": {
            "method": "growth",
            "inputs": inputs | {"length_weight": output("weight", "curves")},
            "in_weight": True,
            "scenarios": {"normal": {"errors": "normal"}},
        },
        "maturity": {
            "method": "maturity",
            "inputs": inputs,
            "mature_from": 3,
            "against": "length",
            "ogives": ["half_normal"],
        },
        "mortality": {
            "method": "natural_mortality",
            "inputs": {"growth": output("growth", "curves")},
            "estimators": ["chen_watanabe", "gislason", "lorenzen", "peterson_wroblewski"],
            "ages": [1, 8],
        },
        "ageing": {"method": "ageing_error", "use": "constant", "cv": 0.1, "oldest": 9},
        "lengths": {
            "method": "compositions",
            "inputs": inputs
            | {"samples": output("survey", "samples"), "strata": output("survey", "areas")},
            "fleets": {"s": None},
            "measure": "length",
            "bin_width": 4,
            "pooled": False,
            "weighting": "counts",
        },
        "catches": {
            "method": "catch_reconstruction",
            "inputs": {"landings": "landings.csv"},
            "fisheries": {"f": {"reported_from": 2000}},
            "assumed": {2026: 1000},
            "scenarios": {"g": {"mean": "geometric"}},
        },
    }
    project.configure(analyses=analyses, tables=tables, stock="Stock").build()
    text = " ".join(text_of(project.document("en", "html")).split())
    assert "Fails the test depth < 240, where year > 2002" in text
    assert AWKWARD in text
    assert not re.search(r"Other tables and figures|\bnan\b", text)
    assert set(english_in(project.document("fr", "html"))) <= {"year"}  # a column's name
    ledger = pd.read_csv(project.results / "tables/cpue.records.csv")
    assert ledger["removed"][1] == len(tables["counts"].query("depth >= 240 and year > 2002"))
