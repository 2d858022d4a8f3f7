"""Age compositions: from a table to samples, ageing error, and how well they are fitted."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.errors import Problems, UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.proportions import normalised
from stockdoc.inputs.schema import PLACE
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

SAMPLE = ["fleet", "year", "pooled"]
FEWEST_FRANCIS_YEARS = 3


@dataclass(frozen=True)
class Compositions:
    bins: Array  # lower edges. The first and last also hold the younger and older fish
    samples: pd.DataFrame  # fleet, year, timing, sample_size
    columns: pd.DataFrame  # sample, sex
    observed: Array  # bin by column, summing to 1 over each sample

    def totals(self, added: float) -> Array:
        """What each sample sums to, once a constant is added to every cell."""
        widths = np.bincount(self.columns["sample"], minlength=len(self.samples))
        return np.asarray(1 + added * len(self.bins) * widths)

    def smoothed(self, added: float) -> Array:
        return (self.observed + added) / self.totals(added)[self.columns["sample"]]


NO_AGES = Compositions(
    np.zeros(1),
    pd.DataFrame({"fleet": [], "year": [], "timing": [], "sample_size": []}),
    pd.DataFrame({"sample": np.zeros(0, int), "sex": []}),
    np.zeros((1, 0)),
)


def _one_per_sample(rows: pd.DataFrame, problems: Problems) -> None:
    for (fleet, year, _), sample in rows.groupby(SAMPLE):
        place = sample[PLACE].iloc[0]
        for name in ("sample_size", "timing"):
            if sample[name].nunique() > 1:
                problems.add(
                    f"{place}: {fleet} in {year} has more than one {name}. Give one for the whole "
                    "sample, with both sexes together."
                )
        if not sample["sample_size"].max() > 0:
            problems.add(f"{place}: {fleet} in {year} needs a sample_size above 0. Give one.")


def compositions(settings: Settings, rows: pd.DataFrame, notes: list[Note]) -> Compositions:
    options = settings.age_data
    rows = rows.assign(sex=rows["sex"].replace("", "both"))
    if settings.sexes == 1 and (rows["sex"] != "both").any():
        notes.append(Note("sexes_pooled"))
        rows["sex"] = "both"
    rows["pooled"] = rows["sex"] == "both"
    if options.counts:
        totals = rows.groupby(SAMPLE)["count"].transform("sum")
        sizes = rows.groupby(SAMPLE)["sample_size"].transform("max").fillna(totals)
        rows = rows.assign(proportion=rows["count"] / totals, sample_size=sizes)
    rows, scaled = normalised(rows, SAMPLE)
    notes += scaled
    if rows.empty:
        return NO_AGES
    problems = Problems()
    _one_per_sample(rows, problems)
    problems.raise_any()
    first = max(options.first or 0, settings.ages.first)
    last = min(options.last or settings.ages.last, settings.ages.last)
    if (rows.loc[rows["proportion"] > 0, "age"].clip(first, last).nunique()) < 2:
        raise UserError(
            f"{rows[PLACE].iloc[0]}: these ages all fall in one class between {first} and {last}. "
            "Check `ages` and `age_data`."
        )
    if not (options.first or options.last) and not rows["age"].between(first, last).all():
        notes.append(Note("ages_pooled", {"first": first, "last": last}))
    rows["age"] = rows["age"].clip(first, last)
    samples = rows.groupby(SAMPLE)[["timing", "sample_size"]].max().reset_index()
    rows["sample"] = rows.groupby(SAMPLE).ngroup()
    wide = rows.pivot_table("proportion", "age", ["sample", "sex"], "sum", fill_value=0)
    columns = wide.columns.to_frame(index=False)
    lone = samples[(columns.groupby("sample").size() == 1) & ~samples["pooled"]]
    notes += [
        Note("one_sex", {"unit": str(fleet), "years": year_spans(years.tolist())})
        for fleet, years in lone.groupby("fleet")["year"]
    ]
    return Compositions(wide.index.to_numpy(float), samples, columns, wide.to_numpy())


def ageing_matrix(ages: Array, bins: Array, sd: Array, bias: Array) -> Array:
    """The chance of each bin (rows) for each true age. A fish of age a is a + 0.5 years old."""
    below = special.ndtr((bins[1:, None] - (ages + 0.5 + bias)) / np.maximum(sd, 1e-6))
    return np.diff(below, axis=0, prepend=0, append=1)


def fitted_rows(ages: Compositions, added: float, expected: Array) -> pd.DataFrame:
    """Each cell's observed and expected proportion, with its Pearson residual."""
    keys = ages.columns.join(ages.samples[["fleet", "year", "sample_size"]], on="sample")
    rows = keys.merge(pd.DataFrame({"age": ages.bins}), how="cross")
    observed, predicted = ages.smoothed(added).T.ravel(), expected.T.ravel()
    residual = (observed - predicted) / np.sqrt(predicted * (1 - predicted) / rows["sample_size"])
    return rows.assign(observed=observed, predicted=predicted, residual=residual)


def mean_ages(fitted: pd.DataFrame) -> pd.DataFrame:
    """Each sample's observed and expected mean age, and the standard error that the model gives."""
    moments = fitted.assign(
        observed=fitted["observed"] * fitted["age"],
        predicted=fitted["predicted"] * fitted["age"],
        square=fitted["predicted"] * fitted["age"] ** 2,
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
