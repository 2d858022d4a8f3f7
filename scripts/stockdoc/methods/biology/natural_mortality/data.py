"""Each group's life history, and the rate that each estimator gives it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError
from stockdoc.inputs.schema import Schema, Table, optional_column
from stockdoc.methods.biology import fish
from stockdoc.methods.biology.natural_mortality.estimators import ESTIMATORS, needs
from stockdoc.methods.biology.natural_mortality.settings import Life, Settings
from stockdoc.notes import Note

TRAITS = [name for name in Life.model_fields if name != "label"]


@dataclass(frozen=True)
class Data:
    groups: dict[str, dict[str, float]]
    rates: dict[str, pd.DataFrame]  # by group: age by estimator, or one row if none uses age
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    columns = [optional_column(name, None if name.startswith("t0") else 0) for name in TRAITS]
    return {"growth": fish.curves_schema(*columns), "maturity": fish.curves_schema(columns[-1])}


def _lives(settings: Settings, tables: Mapping[str, Table]) -> dict[str, dict[str, float]]:
    given = [dict(fish.by_name(table.rows, settings.groups)) for table in tables.values()]
    lives = {}
    for name in settings.groups or given[0]:
        life: dict[str, float] = {}
        for rows in (each[name] for each in given if name in each):
            life |= rows.filter(TRAITS).iloc[0].dropna().to_dict()
        life |= settings.groups.get(name, Life()).model_dump(include={*TRAITS}, exclude_none=True)
        lives[name] = {f"{key}_weight": life[key] for key in ("k", "t0") if key in life} | life
    return lives


def _rates(settings: Settings, life: Mapping[str, float], where: str) -> pd.DataFrame:
    by_age = [name for name in settings.estimators if "age" in needs(name)]
    if by_age and not settings.ages:
        raise UserError(f"{where}: {by_age[0]} varies with age. Give the analysis `ages`.")
    ages = np.arange(settings.ages[0], settings.ages[1] + 0.5) if by_age and settings.ages else [0]
    known, rates = {**life, "age": ages}, pd.DataFrame(index=ages)
    for name in settings.estimators:
        if absent := [key for key in needs(name) if key not in known]:
            raise UserError(
                f"{where}: {name} needs {' and '.join(absent)}. Add it, or remove {name}."
            )
        with np.errstate(all="ignore"):
            rates[name] = ESTIMATORS[name](**{key: known[key] for key in needs(name)})
        if len(wrong := rates.index[~(np.isfinite(rates[name]) & (rates[name] > 0))]):
            raise UserError(
                f"{where}: {name} gives no positive rate at age {wrong[0]:g}. Narrow `ages`, or "
                "check the growth curve."
            )
    return rates


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    lives, problems, rates = _lives(settings, tables), Problems(), {}
    for name, life in lives.items():
        with problems.gather():
            rates[name] = _rates(settings, life, f"{where}, group '{name}'")
    problems.raise_any()
    return Data(lives, rates, [])
