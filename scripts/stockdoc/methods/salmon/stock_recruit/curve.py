"""The stock-recruit curve's part of a fit: its Stan data, and what is reported from its draws."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from stockdoc.config.priors import Prior
from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.stock_recruit.benchmarks import benchmarks, corrected_ln_alpha
from stockdoc.methods.salmon.stock_recruit.settings import RickerSettings
from stockdoc.notes import Note, rounded

PARAMETERS = ("ln_alpha", "beta", "sigma_r", "phi")
FEWEST_BROODS = 5
# One prior SD of beta makes recruits per spawner fall this many e-fold at the most spawners seen.
DEFAULT_BETA_SDS = 5
# A larger share of draws without benchmarks is a warning, and a smaller one a note.
UNDEFINED_SHARE_TO_WARN = 0.025


def default_beta_prior(spawners: Array) -> Prior:
    return Prior(normal=(0, float(f"{DEFAULT_BETA_SDS / spawners.max():.1e}")), lower=0)


def curve_priors(settings: RickerSettings, spawners: Array) -> dict[str, Prior]:
    """The priors in use, with beta's default scaled to the stock."""
    used = {name: getattr(settings.priors, name) for name in PARAMETERS}
    used["beta"] = used["beta"] or default_beta_prior(spawners)
    return {
        name: prior for name, prior in used.items() if name != "phi" or settings.autocorrelation
    }


def curve_data(used: Mapping[str, Prior], spawners: Array, recruits: Array) -> dict[str, Any]:
    """Priors, with each parameter centred and scaled by a least-squares line through the data."""
    n = len(spawners)
    ratio = np.log(recruits / spawners)
    deviations = spawners - spawners.mean()
    squares = max(deviations @ deviations, (0.1 * spawners.mean()) ** 2)
    slope = deviations @ ratio / squares
    sigma = max(float(np.std(ratio - slope * deviations)), 0.1)
    beta = priors.parameter_spec(used["beta"], -slope, sigma / np.sqrt(squares))
    spread = sigma / np.sqrt(n)
    guess = ratio.mean() + beta[5] * spawners.mean()
    # ln_alpha moves with beta along the line through the data, unless its prior holds it still.
    freedom = 1 / (1 + (spread / priors.moments(used["ln_alpha"])[1]) ** 2)
    return {
        "autocorrelated": int("phi" in used),
        "beta_spec": beta,
        "ln_alpha_spec": priors.parameter_spec(used["ln_alpha"], guess, spread),
        "ln_alpha_shear": freedom * spawners.mean(),
        "sigma_r_spec": priors.parameter_spec(used["sigma_r"], np.log(sigma), n**-0.5, log=True),
        "phi_spec": priors.parameter_spec(used.get("phi", Prior(uniform=(-1, 1))), 0, n**-0.5),
    }


def curve_quantities(settings: RickerSettings, draws: Mapping[str, Array]) -> dict[str, Array]:
    """The curve's parameters and its benchmarks, for each draw."""
    options = settings.benchmarks
    a = draws["ln_alpha"]
    reported = {"alpha": np.exp(a), "ln_alpha": a}
    if options.bias_correction:
        a = corrected_ln_alpha(a, draws["sigma_r"], draws["phi"])
        with np.errstate(over="ignore"):
            reported |= {"alpha_corrected": np.exp(a), "ln_alpha_corrected": a}
    reported["beta"] = draws["beta"]
    if settings.autocorrelation:
        reported["phi"] = draws["phi"]
    reported["sigma_r"] = draws["sigma_r"]
    return reported | benchmarks(a, draws["beta"], options.formula, options.s_gen_target)


def residuals(draws: Mapping[str, Array], ln_spawners: Array, ln_recruits: Array) -> Array:
    """Each brood's deviation from the curve, by chain, draw and brood."""
    ln_alpha, beta = draws["ln_alpha"][..., None], draws["beta"][..., None]
    return np.asarray(ln_recruits - ln_spawners - ln_alpha + beta * np.exp(ln_spawners))


def with_curve_record(result: Result, used: Mapping[str, Prior]) -> Result:
    """Record the priors, and the share of draws that have no benchmarks."""
    result.about["priors"] = {name: prior.plain() for name, prior in used.items()}
    missing = np.isnan(result.posterior["s_msy"].to_numpy())
    result.notes += undefined_notes("undefined_benchmarks", int(missing.sum()), missing.size)
    return result


def undefined_notes(key: str, count: int, total: int) -> list[Note]:
    """A note on how many draws have no benchmarks, if any."""
    values: dict[str, str | int | float] = {"count": count, "total": total}
    values["percent"] = rounded(100 * count / total, 2)
    return [Note(key, values, count / total > UNDEFINED_SHARE_TO_WARN)] if count else []
