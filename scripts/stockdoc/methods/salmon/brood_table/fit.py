"""Recruits: each year's returns, split by age and credited to their brood."""

import pandas as pd

from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.brood_table.data import Data
from stockdoc.methods.salmon.brood_table.settings import Settings
from stockdoc.methods.salmon.units.tables import long, yearly_rows


def recruits_at_age(returns: pd.Series, shares: pd.DataFrame) -> pd.DataFrame:
    """By brood year and age, for the broods whose every age is known."""
    at_age = shares.mul(returns, axis=0)
    by_brood = {age: values.set_axis(values.index - age) for age, values in at_age.items()}
    return pd.DataFrame(by_brood).dropna().rename_axis(index="brood_year", columns="age")


def fit(settings: Settings, data: Data, context: Context) -> Result:
    at_age = {name: recruits_at_age(data.returns[name], data.ages[name]) for name in settings.names}
    recruits = pd.DataFrame({name: rows.sum(axis=1) for name, rows in at_age.items()})
    recruits = recruits.reindex(data.spawners.index).rename_axis(columns="unit")
    broods = long(data.spawners).merge(long(recruits, "recruits"), on=["year", "unit"])
    outputs = {
        "broods": broods.rename(columns={"year": "brood_year"}),
        "recruits_at_age": pd.concat(long(t, "recruits").assign(unit=n) for n, t in at_age.items()),
    }
    outputs["recruits_at_age"] = outputs["recruits_at_age"].astype({"age": int})
    return Result(yearly_rows("recruits", recruits), tables=outputs)
