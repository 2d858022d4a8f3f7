"""Each survey's biomass by year, and the tables that other methods take from it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context, seed_for
from stockdoc.inference.result import Result
from stockdoc.methods.indices.survey_index import stratified
from stockdoc.methods.indices.survey_index.data import CELL, Data
from stockdoc.methods.indices.survey_index.settings import Settings

TONNES_PER_KG = 1e-3


def yearly(settings: Settings, data: Data, seed: int) -> Iterator[dict[str, object]]:
    """Each year has its own random numbers, so that correcting a tow changes no other year."""
    by_cell = {key: own.to_numpy() for key, own in data.tows.groupby(CELL)["density"]}
    for (survey, year), cells in data.cells.groupby(["survey", "year"]):
        sampled = cells[cells["tows"] > 0]
        densities = [by_cell[survey, year, stratum] for stratum in sampled["stratum"]]
        areas = sampled["area"].to_numpy() * TONNES_PER_KG
        if settings.surveys[survey].unsampled == "scale":
            areas = areas * cells["area"].sum() / sampled["area"].sum()
        rng = np.random.default_rng([seed, seed_for(survey), year])
        biomass = stratified.total(densities, areas)
        totals = stratified.bootstrap(densities, areas, settings.replicates, rng)
        skew = stratified.acceleration(densities, areas) * (settings.interval == "accelerated")
        lower, upper = stratified.corrected_interval(totals, biomass, skew)
        se = stratified.variance(densities, areas, settings.single_tow == "pooled") ** 0.5
        yield {
            "group": survey,
            "year": year,
            "estimate": biomass,
            "lower": lower,
            "upper": upper,
            "se": se,
            "cv": se / biomass if biomass else np.nan,
            "mean": totals.mean(),
            "cv_bootstrap": totals.std(ddof=1) / totals.mean() if biomass else np.nan,
        }


def _outputs(settings: Settings, data: Data, rows: pd.DataFrame) -> dict[str, pd.DataFrame]:
    cv = rows["cv" if settings.index_error == "analytic" else "cv_bootstrap"]
    indices = rows[["year", "group", "estimate"]].set_axis(["year", "fleet", "index"], axis=1)
    cells = data.cells.join(data.tows.groupby(CELL)["density"].mean(), on=CELL)
    cells = cells.dropna(subset="density")

    def amounts(table: pd.DataFrame, amount: pd.Series) -> pd.DataFrame:
        return table[CELL].rename(columns={"survey": "fleet"}).assign(amount=amount)

    return {
        "indices": indices.assign(sd=np.sqrt(np.log1p(cv**2))),
        "samples": amounts(data.tows, data.tows["density"]).assign(sample=data.tows["tow"]),
        "strata": amounts(cells, cells["area"] * cells["density"] * TONNES_PER_KG),
        "areas": amounts(cells, cells["area"]),
    }


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows, cells = pd.DataFrame(yearly(settings, data, context.seed)), data.cells
    keys = rows[["group", "year"]]
    positive = (data.tows["catch"] > 0).groupby([data.tows["survey"], data.tows["year"]]).mean()
    strata = cells["survey"] + ":" + cells["stratum"]
    reported = [
        estimates.rows("direct", "biomass", **rows.drop(columns="cv_bootstrap")),
        estimates.rows("direct", "cv_bootstrap", rows["cv_bootstrap"], **keys),
        estimates.rows("direct", "positive_share", positive, **keys),
        estimates.rows("direct", "tows", cells["tows"], group=strata, year=cells["year"]),
    ]
    return Result(pd.concat(reported), tables=_outputs(settings, data, rows))
