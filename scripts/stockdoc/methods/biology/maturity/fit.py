"""Fit each ogive to each group."""

import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.fish import OUTPUT_AGES, Fish
from stockdoc.methods.biology.maturity import ogives
from stockdoc.methods.biology.maturity.settings import Settings
from stockdoc.notes import Note


def points_named(settings: Settings) -> list[str]:
    return [f"{settings.against[0]}{percent}" for percent in (50, 95)]


def fit(settings: Settings, data: Fish, context: Context) -> Result:
    used: dict[str, Array] = {}
    reported, notes, names = [], [], points_named(settings)
    for group, rows in data.groups.items():
        for ogive in dict.fromkeys(settings.ogives):
            points, errors, determined = ogives.fit_ogive(ogive, rows)
            used.setdefault(group, points)
            key = f"{group}:{ogive}"
            reported.append(estimates.with_errors("mode", names, points, errors, group=key))
            if ogive == "half_normal":
                values = ogives.half_normal_parameters(*points)
                reported.append(estimates.rows("mode", ["nu", "rho"], values, group=key))
            if (
                not determined
                and (note := Note("convergence.curve", {"unit": group}, True)) not in notes
            ):
                notes.append(note)
    shares = ogives.share_mature(
        settings.ogives[0], OUTPUT_AGES, *used[settings.spawners or next(iter(used))]
    )
    tables = {
        "maturity": pd.DataFrame(
            {"age": OUTPUT_AGES, "maturity": shares * (settings.zero_below <= OUTPUT_AGES)}
        ),
        "ogives": pd.DataFrame(used, names).T.reset_index(names="group"),
    }
    return Result(
        pd.concat(reported), tables={k: tables[k] for k in settings.output_tables}, notes=notes
    )
