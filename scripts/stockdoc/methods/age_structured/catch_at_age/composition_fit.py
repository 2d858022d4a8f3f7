"""How well compositions are fitted."""

import numpy as np
import pandas as pd

from stockdoc.inference.engine import Array
from stockdoc.methods.age_structured.catch_at_age.compositions import Compositions

FEWEST_FRANCIS_YEARS = 3


def fitted_cells(data: Compositions, predicted: Array) -> pd.DataFrame:
    """Each cell's observed and expected proportion, with its Pearson residual."""
    about = data.samples[["fleet", "year", "last_year", "sample_size"]]
    rows = data.cells.join(about, on="sample").assign(predicted=predicted)
    if data.options.is_logistic:  # the size of a multinomial sample that would scatter as much
        spreads = (predicted * (1 - predicted), (rows["observed"] - predicted) ** 2)
        expected, seen = (pd.Series(x).groupby(rows["fleet"]).transform("sum") for x in spreads)
        rows["sample_size"] = expected / seen
    error = np.sqrt(predicted * (1 - predicted) / rows["sample_size"])
    return rows.assign(residual=(rows["observed"] - predicted) / error)


def means(fitted: pd.DataFrame, values: pd.Series) -> pd.DataFrame:
    """Each sample's observed and expected mean of its cells' values, and its standard error."""
    moments = fitted.assign(
        observed=fitted["observed"] * values,
        predicted=fitted["predicted"] * values,
        square=fitted["predicted"] * values**2,
    )
    keys = ["sample", "fleet", "year", "sample_size"]
    rows = moments.groupby(keys)[["observed", "predicted", "square"]].sum().reset_index()
    variance = rows.pop("square") - rows["predicted"] ** 2
    return rows.assign(se=np.sqrt(variance / rows["sample_size"]))


def francis_factors(means: pd.DataFrame) -> pd.Series:
    """What method TA1.8 of Francis (2011) multiplies each fleet's sample sizes by.

    A fleet with too few samples to give a variance has none.
    """
    residuals = ((means["observed"] - means["predicted"]) / means["se"]).groupby(means["fleet"])
    return (1 / residuals.var())[residuals.size() >= FEWEST_FRANCIS_YEARS]
