"""Real models, imported with no edit, against what Stock Synthesis gave for them."""

import pandas as pd
import pytest

from mirror import mirrored
from projects import NAME, ROOT, value
from stockdoc.from_ss3.project import import_model
from stockdoc.inference.estimates import select

pytestmark = pytest.mark.slow
LN_R0, SSB = 0.01, 0.01  # absolute and relative tolerances
ROUNDING = 0.5


def fitted(project, model):
    folder = mirrored(f"{model}/starter.ss").parent
    notes = import_model(folder, NAME).notes
    result = project.fit(analysis="catch_at_age")
    assert result.converged
    return result, select(result.estimates, "ssb").set_index("year")["estimate"], notes


def published(assessment, quantity):
    rows = pd.read_csv(ROOT / "resources" / assessment / "published" / "values.csv")
    rows = rows[rows["scenario"].fillna("base").eq("base") & rows["statistic"].isna()]
    return rows.query("analysis == 'catch_at_age' and fit == 'mode' and quantity == @quantity")


@pytest.mark.parametrize("model", ["simple_small", "Empirical_Wtatage_Age_Selex"])
def test_a_reference_model_gives_its_own_results(project, model):
    result, ssb, _ = fitted(project, model)
    rows = map(str.split, mirrored(f"{model}/ss_summary.sso").read_text().splitlines())
    theirs = {row[0]: row[1] for row in rows if len(row) > 1}
    assert value(result, "ln_r0") == pytest.approx(float(theirs["SR_LN(R0)"]), abs=LN_R0)
    assert ssb.tolist() == pytest.approx([float(theirs[f"SSB_{y}"]) for y in ssb.index], rel=SSB)
    for ours, label in (("nll_ages", "Age_comp"), ("nll_index", "Survey")):
        assert value(result, ours, group="") == pytest.approx(float(theirs[label]), abs=0.01)


def test_canary_rockfish_gives_the_published_mode(project):
    result, ssb, _ = fitted(project, "B1")
    (ln_r0,), (first,) = (
        published("canary-rockfish", q)["published"][:1] for q in ("ln_r0", "ssb0")
    )
    last = published("canary-rockfish", "ssb").iloc[0]
    assert value(result, "ln_r0") == pytest.approx(ln_r0, abs=LN_R0)
    assert [ssb.iloc[0], ssb[last["year"]]] == pytest.approx([first, last["published"]], rel=SSB)


@pytest.mark.parametrize(
    ("model", "row"), [("01A_CSF_0.6BOF", "Reference model"), ("03A_SSF_0.6BOF", "SSF")]
)
def test_a_sturgeon_model_gives_its_authors_biomass(project, model, row):
    """Its growth is fixed, so unfished biomass is in proportion to R0."""
    result, ssb, notes = fitted(project, model)
    theirs = pd.read_csv(mirrored("forecast_03.24.2020.csv"), index_col="Model").loc[row]
    assert value(result, "ssb0") == pytest.approx(theirs["SSB0"], rel=LN_R0)
    assert ssb[2020] == pytest.approx(theirs["SSB_2020"], rel=SSB)
    if row == "Reference model":  # its series is published in whole tonnes
        series = published("saint-john-sturgeon", "ssb").query("item == 'table_5' and year <= 2020")
        assert len(series) == 141
        misses = (series["year"].map(ssb) - series["published"]).abs()
        assert (misses <= SSB * series["published"] + ROUNDING).all()
        assert any("which is missing, so the control file's values" in note for note in notes)
