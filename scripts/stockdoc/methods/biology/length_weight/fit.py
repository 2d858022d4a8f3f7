"""A line through log weight and log length for each group, and an analysis of covariance."""

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.fish import Fish
from stockdoc.methods.biology.fish_settings import BOTH, TO_CM, TO_KG
from stockdoc.methods.biology.least_squares import usual
from stockdoc.methods.biology.length_weight.settings import Settings

ANCOVA_TERMS = ("length", "group", "interaction", "")


def ancova(logs: pd.DataFrame) -> pd.DataFrame:
    """Sequential sums of squares: the slope, then the groups' intercepts, then their slopes."""
    formulas = ("1", "x", "x + group", "x * group")
    fits = [ols(f"y ~ {formula}", logs).fit() for formula in formulas]
    tests = anova_lm(*fits).iloc[1:]
    rows = tests[["df_diff", "ss_diff", "F"]].set_axis(["df", "sum_of_squares", "f"], axis=1)
    rows.loc[len(fits)] = [fits[-1].df_resid, fits[-1].ssr, np.nan]
    return rows.assign(term=ANCOVA_TERMS, p=stats.f.sf(rows["f"], rows["df"], fits[-1].df_resid))


def _fitted(settings: Settings, rows: pd.DataFrame) -> tuple[dict[str, float], pd.DataFrame]:
    logs = pd.DataFrame({"x": np.log(rows["length"]), "y": np.log(rows["weight"])})
    first = ols("y ~ x", logs).fit()
    kept = logs[usual(first.resid, first.scale**0.5, settings.outliers)]
    line = ols("y ~ x", kept).fit()
    found = dict(zip(("ln_a", "b", "ln_a_se", "b_se"), (*line.params, *line.bse), strict=True))
    found |= {"sigma": line.scale**0.5, "fish": len(kept)}
    return found | ({"outliers": len(logs) - len(kept)} if settings.outliers else {}), kept


def in_cm_and_kg(settings: Settings, curves: pd.DataFrame) -> pd.DataFrame:
    ln_a = curves["ln_a"] + np.log(TO_KG[settings.weight_unit])
    ln_a -= curves["b"] * np.log(TO_CM[settings.length_unit])
    return curves.reindex(columns=["b", "sigma"]).assign(ln_a=ln_a).reset_index(names="group")


def fit(settings: Settings, data: Fish, context: Context) -> Result:
    found, kept, tables = {}, {}, {}
    for name, rows in data.groups.items():
        if data.ledger:
            found[name], kept[name] = _fitted(settings, rows)
        else:
            found[name] = rows[["ln_a", "b", "fish"]].iloc[0].dropna().to_dict()
    curves = pd.DataFrame(found).T
    reported = [
        estimates.with_errors(
            "direct", key, values, curves.get(f"{key}_se", np.nan), group=curves.index
        )
        for key, values in curves.items()
        if not key.endswith("_se")
    ]
    if len(compared := [own.assign(group=name) for name, own in kept.items() if name != BOTH]) > 1:
        tables["ancova"] = tests = ancova(pd.concat(compared))
        tested = tests[tests["term"] != ""]
        reported += [
            estimates.rows("direct", key, tested[key], group=tested["term"]) for key in "fp"
        ]
    return Result(pd.concat(reported), tables=tables | {"curves": in_cm_and_kg(settings, curves)})
