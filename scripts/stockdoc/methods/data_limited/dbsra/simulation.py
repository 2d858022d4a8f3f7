"""Draw the inputs, and follow each draw's stock through the catch history."""

import numpy as np
import pandas as pd

from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.methods.data_limited.dbsra import model
from stockdoc.methods.data_limited.dbsra.data import Data
from stockdoc.methods.data_limited.dbsra.settings import Settings

DRAWS_PER_CHUNK = 8000  # few enough to stay in the processor's cache


def draw(settings: Settings, data: Data, rng: np.random.Generator) -> pd.DataFrame:
    """A row for each draw: its inputs, and all that follows without the stock's history."""
    draws = pd.DataFrame(index=range(settings.draws))
    for name, given in data.drawn.items():
        shares = rng.random(settings.draws)
        is_drawn = given.estimated and given.prior
        draws[name] = priors.quantile(is_drawn, shares) if is_drawn else given.fixed
    m, ratio, peak, lost = draws[["m", "f_msy_over_m", "peak", "fraction_lost"]].to_numpy().T
    return draws.assign(
        f_msy=ratio * m,
        e_msy=model.exploitation(ratio * m, m),
        dcac=model.dcac(data.dcac_catch.to_numpy(), lost, peak, ratio * m),
    )


def reduce_stock(settings: Settings, data: Data, draws: pd.DataFrame) -> tuple[Array, Array, Array]:
    """Each draw's K, its stock over K by year, and the reason to reject it, if any."""
    assert settings.maturity_age
    m, peak, e_msy, lost = draws[["m", "peak", "e_msy", "fraction_lost"]].to_numpy().T
    deaths = -np.expm1(-m) * settings.mortality_term
    dynamics = model.Dynamics(model.Production.of(peak, e_msy), deaths, settings.maturity_age)
    catch, year = data.catch.to_numpy(), data.depletion_year - int(data.catch.index[0])
    low, high = model.widest_bounds(catch[:year], lost)
    if settings.k_bounds:
        low[:], high[:] = settings.k_bounds
    k, stock = np.empty(len(draws)), np.empty((len(catch) + 1, len(draws)))
    for first in range(0, len(draws), DRAWS_PER_CHUNK):
        part = slice(first, first + DRAWS_PER_CHUNK)
        own = dynamics[part]
        k[part] = model.solve_k(own, catch[:year], 1 - lost[part], (low[part], high[part]))
        stock[:, part] = own.run(k[part], catch)
    return k, stock, model.faults(k, stock, year, 1 - lost, settings.tolerance)
