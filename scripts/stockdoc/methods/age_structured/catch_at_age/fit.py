"""Find the mode, then sample the posterior in coordinates that its shape suggests."""

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from stockdoc.inference.engine import Array, Objective
from stockdoc.inference.mode import Bounds, Mode, find_mode
from stockdoc.inference.posterior import Context, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.age_structured.catch_at_age import at_mode, quantities, refinements
from stockdoc.methods.age_structured.catch_at_age.coordinates import Coordinates, starting
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.fitted import GROUPS
from stockdoc.methods.age_structured.catch_at_age.quantities import Outputs
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.methods.age_structured.catch_at_age.stan_data import stan_data
from stockdoc.methods.age_structured.catch_at_age.stan_layout import Block
from stockdoc.notes import Note, rounded, year_spans

PROGRAM = "catch_at_age"
VARIANCES = ("sigma_r", "total_precision", "observation_share")
SHARE_WORTH_A_WARNING = 0.025
SHORT_BY_SDS = 4
NEAR_THE_CAP = 0.85
SCAN = np.arange(-12, 13) / 2  # standard errors of ln R0
USUAL_ERROR = 0.02  # in theta, for a mode that has none
WORTH_A_SEARCH = 1  # how far below the mode's log density another peak may start


def mode_block(block: Block, space: Coordinates, adjustment: Array) -> Block:
    """The mode counts ln sigma only as far as the deviations are informed, as their ramp says."""
    adjustment = adjustment * block["on_curve"]
    weights = {"bias_adjustment": adjustment, "ln_sigma_weight": float(adjustment.sum())}
    return block | space.block() | weights


def posterior_block(settings: Settings, data: Data, block: Block, space: Coordinates) -> Block:
    ramp, given = settings.recruitment.bias_ramp, data.deviations.adjustment
    keeps_ramp = ramp and ramp.in_posterior and given is not None
    weights = {
        "bias_adjustment": block["on_curve"] * (given if keeps_ramp else 1),
        "ln_sigma_weight": float(block["on_curve"].sum()),
        "samples_as_admb": int(bool(settings.recruitment.admb_nuts_bounds)),
    }
    return block | space.block() | weights


def _past_the_cap(objective: Objective, mode: Mode, space: Coordinates) -> Mode:
    """The best of the modes that lie side by side along ln R0.

    Each year whose F is bent towards its cap puts a ridge in the objective, a few standard errors
    wide, at which a search may stop.
    """
    column = space.names.index("recruitment.ln_r0")
    error = np.sqrt(mode.covariance[column, column]) if mode.converged else 0
    line = np.tile(mode.theta, (len(SCAN), 1))
    line[:, column] += SCAN * (error or USUAL_ERROR)
    line = np.clip(line, *space.bounds)
    heights = np.nan_to_num(objective(line)[0], nan=-np.inf)
    peaks = (np.diff(heights, prepend=-np.inf) > 0) & (np.diff(heights, append=-np.inf) <= 0)
    peaks &= (SCAN != 0) & (heights > heights[SCAN == 0] - WORTH_A_SEARCH)
    modes = [mode, *(find_mode(objective, start, space.bounds) for start in line[peaks])]
    return max(modes, key=lambda each: objective(each.theta[None])[0][0])


def _held(data: Data, space: Coordinates) -> list[int]:
    """With no samples of fish, a mode would give all the variance to one kind of error."""
    return [] if data.aged_fleets or data.measured_fleets else space.columns(["observation_share"])


def _search(context: Context, block: Block, start: Array, bounds: Bounds, held: list[int]) -> Mode:
    """The mode with the `held` elements of theta at 0."""
    low, high = (np.array(side) for side in bounds)
    low[held] = high[held] = 0
    mode = context.mode(PROGRAM, block, np.clip(start, low, high), (low, high))
    return replace(mode, on_bound=tuple(i for i in mode.on_bound if i not in held))


def _find_mode(
    settings: Settings, data: Data, block: Block, space: Coordinates, context: Context
) -> tuple[Mode, Block]:
    """The mode and its data, whose bias adjustment comes from a first search if it is not given."""
    start = settings.jitter * context.rng.standard_normal(space.size)
    adjustment = data.deviations.adjustment
    if adjustment is None:
        halfway = mode_block(block, space, np.full(len(data.deviations.years), 0.5))
        first = _search(context, halfway, start, space.bounds, space.columns(VARIANCES))
        start, adjustment = first.theta, space.informed(first)
    block = mode_block(block, space, adjustment) | {"report": 1}
    mode = _search(context, block, start, space.bounds, _held(data, space))
    if settings.fishing.method == "hybrid" and settings.recruitment.ln_r0.estimated:
        rates = context.outputs(PROGRAM, block, mode.theta[None], ["harvest"])["harvest"]
        if rates.max() > NEAR_THE_CAP * settings.fishing.max_f:
            mode = _past_the_cap(context.objective(PROGRAM, block), mode, space)
    return mode, block


def _cautions(outputs: Outputs, msy: Array, fit: str) -> list[Note]:
    """Draws with no MSY, with F at its cap, and whose stock could not yield the catch."""
    fishing, variables = outputs.settings.fishing, outputs.variables
    yearly = {"catch_short": variables["share_taken"] < 1}
    if fishing.is_continuous:
        sd = outputs.data.catch_sd.fillna(fishing.catch_sd).max(axis=1).to_numpy()
        yearly["catch_short"] = variables["share_taken"] < np.exp(-SHORT_BY_SDS * sd)
        yearly["f_at_cap"] = variables["harvest"].max(axis=2) > NEAR_THE_CAP * fishing.max_f
    notes = []
    for key, flags in {"no_msy": np.isnan(msy).reshape(-1, 1), **yearly}.items():
        if share := flags.any(axis=1).mean():
            years = [outputs.data.years[i] for i in np.flatnonzero(flags.any(axis=0))]
            percent, is_grave = rounded(100 * share, 2), bool(share > SHARE_WORTH_A_WARNING)
            notes.append(
                Note(f"{key}.{fit}", {"percent": percent, "years": year_spans(years)}, is_grave)
            )
    return notes


def _mode_result(
    settings: Settings, data: Data, block: Block, space: Coordinates, context: Context
) -> tuple[Mode, Result]:
    mode, block = _find_mode(settings, data, block, space, context)
    adjustment = block["bias_adjustment"]
    keep = (*quantities.VARIABLES, *at_mode.VARIABLES)
    found = context.outputs(PROGRAM, block, mode.probes, keep)
    probed = Outputs(settings, data, space.slots, found)
    outputs = replace(probed, variables={name: x[:1] for name, x in found.items()})
    reported, tables = probed.reported(), at_mode.fit_tables(outputs)
    tables["bias_adjustment"] = pd.DataFrame({"year": data.deviations.years, "share": adjustment})
    rows = [*at_mode.estimate_rows(reported), *at_mode.objective_rows(outputs)]
    rows += at_mode.francis_rows(tables)
    groups = dict(zip(GROUPS["mode"], (reported, probed.population.to_dataset(1)), strict=True))
    notes = mode.notes(space.names) + _cautions(outputs, reported["msy"].to_numpy()[:, 0], "mode")
    notes += [Note("share_held")] if _held(data, space) else []
    return mode, Result(pd.concat(rows, ignore_index=True), groups, tables, notes=notes)


def _posterior_result(
    settings: Settings, data: Data, block: Block, space: Coordinates, context: Context
) -> Result:
    """Its own mode differs from the reported one, by the Jacobian and the bias adjustment."""
    unbounded = (np.full(space.size, -np.inf), np.full(space.size, np.inf))
    own = posterior_block(settings, data, block, space)
    space = space.whitened(
        _search(context, own, np.zeros(space.size), unbounded, _held(data, space))
    )
    block = posterior_block(settings, data, block, space)
    is_hybrid = settings.fishing.method == "hybrid"
    sample = partial(refinements.sample, context) if is_hybrid else context.sample
    draws = sample(PROGRAM, block, quantities.VARIABLES, settings.sampler)
    chains, count = draws.stats["lp"].shape
    pooled = {name: x.reshape(chains * count, *x.shape[2:]) for name, x in draws.variables.items()}
    outputs = Outputs(settings, data, space.slots, pooled)
    posterior = outputs.reported(chains)
    result = posterior_result(posterior, draws, settings.sampler)
    result.groups[GROUPS["posterior"][1]] = outputs.population.to_dataset(chains)
    result.notes += _cautions(outputs, posterior["msy"].to_numpy(), "posterior")
    return result


def fit(settings: Settings, data: Data, context: Context) -> Result:
    slots = data.slots(settings)
    block = stan_data(settings, data, slots)
    space = starting(settings, data, slots, sum_to_zero=settings.recruitment.sum_to_zero)
    mode, result = _mode_result(settings, data, block, space, context)
    if settings.posterior:
        space = space.for_sampling(mode, space.basis)
        sampled = _posterior_result(settings, data, block, space, context)
        result = replace(
            sampled,
            estimates=pd.concat([sampled.estimates, result.estimates], ignore_index=True),
            groups=sampled.groups | result.groups,
            tables=result.tables,
            notes=result.notes + sampled.notes,
        )
    result.tables["draws"] = quantities.scalar_draws(result.groups.get("posterior"))
    result.about["last_year"] = data.years[-1]
    result.about["priors"] = {
        ":".join(filter(None, slot.key)): prior.plain()
        for slot in slots
        if (prior := slot.parameter.prior)
    }
    return result
