"""Fit each model, compare them, and give the index."""

from collections.abc import Iterable, Iterator, Mapping

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.estimates import NORMAL_95
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.indices.cpue import checks, exploration, index, models
from stockdoc.methods.indices.cpue.data import EFFORT, RATE, Data
from stockdoc.methods.indices.cpue.formula import YEAR, name_of
from stockdoc.methods.indices.cpue.models import Fitted
from stockdoc.methods.indices.cpue.settings import MULTIMODEL, Observed, Settings
from stockdoc.notes import Note, year_spans

NEGLIGIBLE_WEIGHT = 0.01


def _index_rows(quantity: str, group: str, found: pd.DataFrame, data: Data) -> pd.DataFrame:
    """A year with no catch has an index of 0, and no error."""
    empty = pd.DataFrame({"log": -np.inf, "sd": np.nan}, data.empty_years)
    found = pd.concat([found, empty]).sort_index() if data.empty_years else found
    value, reach = np.exp(found["log"]), np.exp(NORMAL_95 * found["sd"])
    errors = {"lower": value / reach, "upper": value * reach, "se": value * found["sd"]}
    keys = {"group": group, "year": found.index}
    return estimates.rows("mode", quantity, value, cv=found["sd"], **errors, **keys)


def _observed(rows: pd.DataFrame, options: Observed, scale: str) -> pd.Series:
    """Scaled as the index is. A year with no catch has 0."""
    means = np.exp(np.log(rows[RATE] + options.added).groupby(rows[YEAR]).mean())
    means -= options.added if options.subtracted is None else options.subtracted
    means = means.where((means > 0) & (rows[RATE].groupby(rows[YEAR]).max() > 0))
    divisors = {"mean": means.mean(), "geometric_mean": np.exp(np.log(means).mean())}
    return (means / divisors.get(scale, 1)).fillna(0)


def _nominal(settings: Settings, data: Data) -> Iterator[pd.DataFrame]:
    rows = data.observed
    years, positive = rows.groupby(YEAR), rows[rows["catch"] > 0]
    series = {
        "records": years.size(),
        "catch": years["catch"].sum(),
        "effort": years[EFFORT].sum(),
        "zero_share": (rows["catch"] == 0).groupby(rows[YEAR]).mean(),
        "arithmetic": years["catch"].sum() / years[EFFORT].sum(),
        "geometric": np.exp(np.log(positive[RATE]).groupby(positive[YEAR]).mean()),
    }
    if settings.observed:
        series["observed"] = _observed(rows, settings.observed, settings.index.scale)
    for quantity, values in series.items():
        yield estimates.rows("direct", quantity, values, year=values.index)


def _model_rows(name: str, model: Fitted, coefficients: pd.DataFrame) -> Iterator[pd.DataFrame]:
    for title, part in model.parts.items():
        yield estimates.rows("mode", "explained", model.explained[title], group=f"{name}:{title}")
        found = dict(part.scalars)
        if "poisson" in model.family and "dispersion" in found:
            mean = np.exp(part.maximum.predictors[0])
            found["overdispersion_z"] = models.overdispersion_z(part.problem.y, mean)
        yield estimates.rows("mode", [*found], [*found.values()], group=name)
    groups = f"{name}:" + coefficients["part"] + ":" + coefficients["column"].replace("", "1")
    yield estimates.with_errors(
        "mode", "coefficient", coefficients["estimate"], coefficients["se"], group=groups
    )


def _stacked(parts: Iterable[pd.DataFrame]) -> pd.DataFrame:
    return pd.concat([*parts] or [pd.DataFrame()], ignore_index=True)


def _explored(settings: Settings, data: Data) -> tuple[dict[str, pd.DataFrame], list[Note]]:
    options, rates = settings.exploration, data.ledger.rows[RATE].to_numpy()
    covariates = {name: data.covariates[name] for name in settings.modelled}
    pairs, factors = (
        exploration.correlations(covariates),
        exploration.inflation(covariates, len(rates)),
    )
    tables = {
        "correlations": pairs,
        "inflation": factors.rename_axis("variable").reset_index(name="inflation"),
        "anova": _stacked(
            exploration.two_way(rates, data.covariates, *pair).assign(number=number)
            for number, pair in enumerate(options.anova, 1)
        ),
        "tukey": _stacked(
            pd.DataFrame(exploration.tukey(rates, data.covariates[name])).assign(variable=name)
            for name in options.tukey
        ),
    }
    notes = [
        Note("correlated", {"first": first, "second": second, "value": round(value, 2)})
        for first, second, value in pairs.itertuples(index=False)
        if abs(value) > options.most_correlation
    ]
    if inflated := [*factors.index[factors > options.most_inflation]]:
        notes.append(
            Note("inflated", {"names": ", ".join(inflated), "limit": options.most_inflation})
        )
    return tables, notes


def _cautions(
    settings: Settings, data: Data, name: str, model: Fitted, found: index.LogIndex, counts: bool
) -> Iterator[Note]:
    """They are warnings if the model `counts` towards the index."""
    parts, unit = model.parts.values(), {"unit": name}
    if not all(
        p.maximum.converged and p.residual_df > 0 and not p.maximum.drift[0].all() for p in parts
    ):
        yield Note("convergence.regression" if counts else "unreliable", {**unit}, counts)
    if unknown := [
        year for year, known in zip(data.years, found.identified, strict=True) if not known
    ]:
        values = unit | {"years": year_spans(unknown)}
        yield Note(f"unidentified.{settings.index.unidentified}", {**values}, counts)
    if certain := sum(int((p.maximum.drift[0] != 0).sum()) for p in parts):
        yield Note("certain", {**unit, "count": certain})
    if counts and not any((YEAR,) in each.terms for p in parts for each in p.designs):
        yield Note("no_year", {**unit}, True)
    if model.family.startswith(("delta", "hurdle")) and "presence" not in model.parts:
        yield Note("no_zeros", {**unit})


def _diagnosed(model: Fitted, rng: np.random.Generator) -> dict[str, pd.DataFrame]:
    parts = model.parts.items()
    return {
        "influence": _stacked(t.assign(part=n) for n, p in parts for t in checks.influences(p)),
        "effects": _stacked(t.assign(part=n) for n, p in parts for t in checks.effects(p)),
        "residuals": checks.residuals(next(iter(model.parts.values())), rng),
    }


def _formulas(fitted: Mapping[str, Fitted]) -> dict[str, dict[str, list[str]]]:
    return {
        name: {
            title: [*map(name_of, each.terms)]
            for own, part in model.parts.items()
            for title, each in zip(
                [own, *["extra_zeros"] * part.likelihood.is_inflated], part.designs, strict=False
            )
        }
        for name, model in fitted.items()
    }


def fit(settings: Settings, data: Data, context: Context) -> Result:
    fitted = {n: models.fit_model(settings, model, data) for n, model in settings.models.items()}
    table, options = models.compared(settings, fitted, len(data.response)), settings.index
    weights = table["weight"].fillna(0)
    shown = settings.use if settings.use in fitted else weights.idxmax()
    tables, notes = _explored(settings, data)
    rows, indices = [*_nominal(settings, data)], {}
    for name, model in fitted.items():
        found = index.of_parts([*model.parts.values()], data, options)
        indices[name] = index.scaled(found, data.years, options)
        counts = name == shown or (settings.use == MULTIMODEL and weights[name] > NEGLIGIBLE_WEIGHT)
        notes += _cautions(settings, data, name, model, found, bool(counts))
        sandwich = options.errors == "sandwich"
        own = _stacked(
            t for n, p in model.parts.items() for t in checks.coefficients(n, p, sandwich)
        )
        rows += [
            *_model_rows(name, model, own),
            _index_rows("model_index", name, indices[name], data),
        ]
        if name == shown:
            tables |= {"coefficients": own} | _diagnosed(model, context.rng)
    if weights.gt(0).any() and len(fitted) > 1:
        indices[MULTIMODEL] = index.averaged(indices, weights)
        rows.append(_index_rows("model_index", MULTIMODEL, indices[MULTIMODEL], data))
    for title, part in fitted[shown].parts.items() if len(fitted[shown].parts) > 1 else ():
        own = index.scaled(index.at_fixed_covariates(part, options), data.years, options)
        rows.append(_index_rows("part_index", title, own, data))
    used = _index_rows("index", "", indices.get(settings.use, indices[shown]), data)
    rows += [
        estimates.rows("mode", key, values, group=table.index) for key, values in table.items()
    ]
    tables["selection"] = _stacked(pd.DataFrame(m.steps).assign(model=n) for n, m in fitted.items())
    tables["indices"] = pd.DataFrame(
        {"year": used["year"], "fleet": settings.fleet, "index": used["estimate"], "sd": used["cv"]}
    )
    about = {"shown": shown, "formulas": _formulas(fitted)}
    return Result(
        pd.concat([used, *rows], ignore_index=True), tables=tables, notes=notes, about=about
    )
