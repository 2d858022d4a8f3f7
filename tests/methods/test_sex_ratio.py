"""Shares of each sex against worked values."""

import pandas as pd
import pytest
from scipy import stats

from documents import text_of
from stockdoc.inference.estimates import select

FISH = pd.DataFrame(
    {
        "year": [2001] * 6 + [2003] * 2,
        "sex": ["F", "F", "M", "M", "M", "U", "m", "m"],
        "length": [200, 200, 100, 100, 0, 300, 100, 100],
    }
)


def ratio(project, fish, inputs=(), **settings):
    analysis = {"method": "sex_ratio", "inputs": {"fish": "fish.csv"} | dict(inputs)} | settings
    return project.configure(
        analysis, {"fish": fish, "lines": "group,ln_a,b\nfemale,0,3\nmale,0,2\n"}
    )


def females(result, quantity, statistic="estimate"):
    """By year, and then for all years."""
    parts = [
        select(result.estimates, start + quantity, group="female") for start in ("", "overall_")
    ]
    return pd.concat(parts)[statistic].tolist()


def test_shares_by_number_need_no_sizes(project):
    result = ratio(project, FISH).fit()
    assert females(result, "share") == pytest.approx([2 / 5, 0, 2 / 7])
    limits = [females(result, "share", statistic)[0] for statistic in ("lower", "upper")]
    assert limits == pytest.approx([*stats.binomtest(2, 5).proportion_ci(method="wilson")])
    assert not females(result, "weight_share")


def test_weights_from_each_sex_s_own_curve(project):
    result = ratio(project, FISH, {"length_weight": "lines.csv"}, length_unit="mm").fit()
    assert females(result, "share") == pytest.approx([2 / 4, 0, 2 / 6])
    assert females(result, "weight_share") == pytest.approx([16000 / 16200, 0, 16000 / 16400])


def test_measured_weights(project):
    result = ratio(project, FISH.rename(columns={"length": "weight"})).fit()
    assert females(result, "weight_share") == pytest.approx([4 / 6, 0, 4 / 8])


def test_refusals(project):
    assert "at least two `groups`" in ratio(project, FISH, groups={"female": {}}).refusal()
    unmeasured = ratio(project, FISH.drop(columns="length"), {"length_weight": "lines.csv"})
    assert "no record has a 'length'" in unmeasured.refusal()


@pytest.mark.slow
def test_a_document_without_weights(project):
    ratio(project, FISH, scenarios={"late": {"keep": [{"column": "year", "above": 2001}]}}).build()
    page = " ".join(text_of(project.document("en", "html")).split())
    assert "Females make up 29% of the fish of all years by number." in page
