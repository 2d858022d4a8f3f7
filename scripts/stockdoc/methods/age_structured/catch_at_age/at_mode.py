"""What is reported at the mode: estimates, the terms of the objective, and the fit to the data."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.mode import standard_errors
from stockdoc.inference.posterior import elements
from stockdoc.methods.age_structured.catch_at_age import compositions
from stockdoc.methods.age_structured.catch_at_age.quantities import Outputs

TERMS = ("environment", "recruitment", "late_recruitment", "shortfall", "priors")
VARIABLES = (
    *("ln_predicted", "environment_predicted", "ages_predicted", "nll_index", "nll_ages"),
    *(f"nll_{term}" for term in TERMS),
)
# Their intervals are normal on the log scale, so that they stay positive.
POSITIVE = ("ssb", "msy", "u", "depletion", "total_biomass", "recruits", "catchability")


def estimate_rows(probed: Outputs) -> Iterator[pd.DataFrame]:
    """`probed` has the mode as its first draw, and the mode's probes as the others."""
    for name, variable in probed.reported().items():
        values = variable.to_numpy().reshape(variable.shape[1], -1)
        value, se = values[0], standard_errors(values)
        rows = estimates.with_errors("mode", name, value, se, **elements(variable))
        if str(name).startswith(POSITIVE):
            factor = np.exp(np.minimum(estimates.NORMAL_95 * se / np.where(value, value, 1), 50))
            rows = rows.assign(lower=value / factor, upper=value * factor)
        yield rows


def objective_rows(mode: Outputs) -> Iterator[pd.DataFrame]:
    data, terms = mode.data, {name: mode.variables[f"nll_{name}"][0] for name in TERMS}
    terms["priors"] += mode.settings.likelihood.prior_constant
    for name, fleets in (("index", data.indexed_fleets), ("ages", data.aged_fleets)):
        values = mode.variables[f"nll_{name}"][0, [data.fleets.index(each) for each in fleets]]
        if fleets:
            terms[name] = values.sum()
            yield estimates.rows("mode", f"nll_{name}", values, group=fleets)
    unused = {"environment": data.environment.empty, "shortfall": not terms["shortfall"]}
    terms = {name: value for name, value in terms.items() if not unused.get(name)}
    terms["total"] = sum(terms.values())
    yield estimates.rows("mode", [f"nll_{name}" for name in terms], list(terms.values()))


def fit_tables(mode: Outputs) -> dict[str, pd.DataFrame]:
    settings, data = mode.settings, mode.data
    first = {name: values[0] for name, values in mode.variables.items()}

    def long(values: np.ndarray, **axes: object) -> pd.DataFrame:
        index = pd.MultiIndex.from_product(list(axes.values()), names=list(axes))
        return pd.DataFrame({"value": values.ravel()}, index).reset_index()

    sexes, years = settings.sex_names, [*data.years, data.years.stop]
    tables = {
        "indices": data.indices[["fleet", "year", "index", "sd"]].assign(
            predicted=np.exp(first["ln_predicted"])
        ),
        "environment": data.environment[["year", "value", "sd"]].assign(
            predicted=first["environment_predicted"]
        ),
        "selectivity": long(
            first["selectivity"].T, fleet=data.fleets, sex=sexes, age=data.biology.ages
        ),
        "biomass": long(first["biomass"], year=years, sex=sexes),
        "yield": long(first["yield"], year=data.years, fleet=list(settings.fisheries)),
    }
    weights = pd.Series({name: data.age_weights[name] for name in data.aged_fleets}, dtype=float)
    if data.aged_fleets:
        fitted = compositions.fitted_rows(
            data.ages, settings.age_data.added, first["ages_predicted"].T
        )
        means = compositions.mean_ages(fitted)
        tables |= {"ages": fitted, "mean_ages": means}
        weights *= compositions.francis_factors(means).reindex(weights.index).fillna(1)
    own = weights.index.map(lambda name: settings.fleets[name].age_weight).to_numpy(float)
    tables["francis_weights"] = pd.DataFrame(
        {"fleet": weights.index, "weight": weights.to_numpy() / own}
    )
    return tables
