"""Find the mode, then sample the posterior in coordinates that its shape suggests."""

from dataclasses import replace

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import Mode
from stockdoc.inference.posterior import Context, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.age_structured.catch_at_age import at_mode, quantities
from stockdoc.methods.age_structured.catch_at_age.coordinates import Coordinates, starting
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.quantities import Outputs
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.methods.age_structured.catch_at_age.stan_data import Block, stan_data
from stockdoc.notes import Note, year_spans

PROGRAM = "catch_at_age"
SHARE_WORTH_A_WARNING = 0.025


def mode_block(block: Block, space: Coordinates, adjustment: Array) -> Block:
    """The mode counts ln sigma only as far as the deviations are informed, as their ramp says."""
    weights = {"bias_adjustment": adjustment, "ln_sigma_weight": float(adjustment.sum())}
    return block | space.block() | weights


def posterior_block(settings: Settings, data: Data, block: Block, space: Coordinates) -> Block:
    ramp, given = settings.recruitment.bias_ramp, data.deviations.adjustment
    keeps_ramp = ramp and ramp.in_posterior and given is not None
    weights = {
        "bias_adjustment": given if keeps_ramp else np.ones(len(data.deviations.years)),
        "ln_sigma_weight": float(len(data.deviations.years)),
    }
    return block | space.block() | weights


def _find_mode(
    settings: Settings, data: Data, block: Block, space: Coordinates, context: Context
) -> tuple[Mode, Array]:
    """The mode and its bias adjustment, which if not given comes from a first search."""
    start = settings.jitter * context.rng.standard_normal(space.size)
    start, adjustment = np.clip(start, *space.bounds), data.deviations.adjustment

    def search(start: Array, adjustment: Array) -> Mode:
        return context.mode(PROGRAM, mode_block(block, space, adjustment), start, space.bounds)

    if adjustment is None:
        first = search(start, np.full(len(data.deviations.years), 0.5))
        start, adjustment = first.theta, space.informed(first)
    return search(start, adjustment), adjustment


def _cautions(outputs: Outputs, msy: Array, fit: str) -> list[Note]:
    """Draws with no MSY, and draws whose stock could not yield the catch."""
    short = outputs.variables["share_taken"] < 1
    years = year_spans(np.array(outputs.data.years)[short.any(axis=0)].tolist())
    shares = {"no_msy": np.isnan(msy).mean(), "catch_short": short.any(axis=1).mean()}
    return [
        Note(
            f"{key}.{fit}",
            {"percent": float(f"{100 * share:.2g}"), "years": years},
            warning=bool(share > SHARE_WORTH_A_WARNING),
        )
        for key, share in shares.items()
        if share
    ]


def _mode_result(
    settings: Settings, data: Data, block: Block, space: Coordinates, context: Context
) -> tuple[Mode, Result]:
    mode, adjustment = _find_mode(settings, data, block, space, context)
    block = mode_block(block, space, adjustment)
    probed = context.outputs(PROGRAM, block, mode.probes, quantities.VARIABLES)
    keep = (*quantities.VARIABLES, *at_mode.VARIABLES)
    found = context.outputs(PROGRAM, block | {"report_ages": 1}, mode.theta[None], keep)
    outputs = Outputs(settings, data, space.slots, found)
    rows = [*at_mode.estimate_rows(replace(outputs, variables=probed))]
    rows += at_mode.objective_rows(outputs)
    tables = at_mode.fit_tables(outputs)
    tables["bias_adjustment"] = pd.DataFrame({"year": data.deviations.years, "share": adjustment})
    if len(weights := tables["francis_weights"]):
        rows.append(
            estimates.rows("mode", "francis_weight", weights["weight"], group=weights["fleet"])
        )
    result = Result(pd.concat(rows, ignore_index=True), tables=tables)
    msy = estimates.select(result.estimates, "msy")["estimate"].to_numpy()
    result.notes = mode.notes(space.names) + _cautions(outputs, msy, "mode")
    return mode, result


def _posterior_result(
    settings: Settings, data: Data, block: Block, space: Coordinates, context: Context
) -> Result:
    """Its own mode differs from the reported one, by the Jacobian and the bias adjustment."""
    unbounded = (np.full(space.size, -np.inf), np.full(space.size, np.inf))
    own = posterior_block(settings, data, block, space)
    space = space.whitened(context.mode(PROGRAM, own, np.zeros(space.size), unbounded))
    block = posterior_block(settings, data, block, space)
    draws = context.sample(PROGRAM, block, quantities.VARIABLES, settings.sampler)
    chains, count = draws.stats["lp"].shape
    pooled = {name: x.reshape(chains * count, *x.shape[2:]) for name, x in draws.variables.items()}
    outputs = Outputs(settings, data, space.slots, pooled)
    posterior = outputs.reported(chains)
    result = posterior_result(posterior, draws, settings.sampler)
    result.groups["population"] = outputs.population.to_dataset(chains)
    result.notes += _cautions(outputs, posterior["msy"].to_numpy(), "posterior")
    return result


def fit(settings: Settings, data: Data, context: Context) -> Result:
    slots = data.slots(settings)
    block = stan_data(settings, data, slots)
    space = starting(settings, data, slots, sum_to_zero=settings.recruitment.sum_to_zero)
    mode, result = _mode_result(settings, data, block, space, context)
    if settings.posterior:
        space = space.for_sampling(mode, starting(settings, data, slots, sum_to_zero=False).basis)
        sampled = _posterior_result(settings, data, block, space, context)
        result = replace(
            sampled,
            estimates=pd.concat([sampled.estimates, result.estimates], ignore_index=True),
            tables=result.tables,
            notes=result.notes + sampled.notes,
        )
    result.about["last_year"] = data.years[-1]
    result.about["priors"] = {
        ":".join(filter(None, slot.key)): prior.plain()
        for slot in slots
        if (prior := slot.parameter.prior)
    }
    return result
