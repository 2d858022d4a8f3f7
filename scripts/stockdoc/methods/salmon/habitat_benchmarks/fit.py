"""Benchmarks of a Ricker curve whose S_REP comes from habitat (Parken et al. 2006)."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.habitat_benchmarks.data import Data
from stockdoc.methods.salmon.habitat_benchmarks.settings import Settings
from stockdoc.methods.salmon.stock_recruit.benchmarks import benchmarks
from stockdoc.methods.salmon.stock_recruit.curve import undefined_notes
from stockdoc.methods.salmon.units import tables
from stockdoc.methods.salmon.units.settings import Case

DRAWS_PASSED_ON = 2000


def fit(settings: Settings, data: Data, context: Context) -> Result:
    names, rng, shape = settings.names, context.rng, (settings.draws, len(settings.names))
    middle = data.capacity["s_rep"].to_numpy()
    a = rng.normal(settings.ln_alpha, settings.ln_alpha_sd, shape)
    s_rep = rng.lognormal(np.log(middle), data.capacity["log_se"], shape)
    drawn = benchmarks(a, a / s_rep) | {"s_rep": s_rep}
    point = benchmarks(settings.ln_alpha, settings.ln_alpha / middle)
    limits = pd.DataFrame({"lower": point["s_gen"], "upper": point["s_msy_80"]}, names)
    rows = [
        estimates.rows("direct", name, group=names, **estimates.describe(drawn[name]))
        for name in ("s_gen", "s_msy", "s_rep")
    ]
    rows += [
        estimates.rows("direct", f"{key}_benchmark", limits[key], group=names) for key in limits
    ]
    outputs = {
        "benchmarks": tables.benchmark_rows({Case(): limits}),
        "benchmark_draws": tables.draw_rows(names, lower=drawn["s_gen"][:DRAWS_PASSED_ON]),
        "capacity": data.capacity.reset_index(),
    }
    notes = undefined_notes("undefined_draws", int((a <= 0).sum()), a.size)
    return Result(pd.concat(rows), tables=outputs, notes=notes)
