"""A control file's parameter line as a number or a prior."""

from stockdoc.errors import UserError
from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.lambdas import Part
from stockdoc.inputs.stock_synthesis.parameters import Line

SYMMETRIC_BETA, BETA, LOGNORMAL, CORRECTED_LOGNORMAL, GAMMA, NORMAL = range(1, 7)
SOFT_BOUNDS = 0.001  # the shape of the symmetric beta prior that they amount to
INSIDE = 0.01  # a start on or beyond a bound moves in by this share of the range


def _prior(line: Line) -> Entries:
    low, high, mean, sd = line.low, line.high, line.prior, line.prior_sd
    if line.prior_type == SYMMETRIC_BETA:
        return {"beta": [1 + sd] * 2, "stretch": [low, high]}
    if line.prior_type == BETA:
        share, total = (mean - low) / (high - low), (mean - low) * (high - mean) / sd**2 - 1
        return {"beta": [total * share, total * (1 - share)], "stretch": [low, high]}
    # Stock Synthesis's lognormal lacks the density's 1 / x, which is to add sd² to its log mean.
    families: dict[int, Entries] = {
        NORMAL: {"normal": [mean, sd]},
        LOGNORMAL: {"lognormal": [mean + sd**2, sd]},
        CORRECTED_LOGNORMAL: {"lognormal": [mean + sd**2 / 2, sd]},
        GAMMA: {"gamma": [(mean / sd) ** 2, mean / sd**2]},
    }
    return families.get(int(line.prior_type), {}) | {"lower": low, "upper": high}


def has_prior(draft: Draft, line: Line) -> bool:
    return line.prior_type > 0 and draft.lambdas.of(Part.PRIORS) > 0


def parameter(draft: Draft, line: Line, soft_bounds: bool = False) -> float | Entries:
    """`soft_bounds` marks the lines of the selectivity section, which alone can have them."""
    if not line.is_estimated:
        return line.value
    low, high, kind = line.low, line.high, line.prior_type
    if low >= high:
        raise UserError(f"{low.place}: the lower bound must be below the upper one. Correct it.")
    is_soft = soft_bounds and draft.files.starter.soft_bounds > 0 and line.phase > 0
    prior: Entries = {"uniform": [low, high]}
    if has_prior(draft, line):
        if line.prior_sd <= 0:
            raise UserError(f"{low.place}: the prior's SD must be above 0. Correct it.")
        draft.refuse(f"priors of type {kind:g}", kind, kind not in range(1, NORMAL + 1))
        if weight := draft.lambdas.given(Part.PRIORS):
            draft.refuse("a lambda on priors other than 0 or 1", weight)
        prior = _prior(line)
        text = "soft bounds are left off parameters that have a prior, which far outweighs them."
        draft.note(text, "fisheries", at=draft.files.starter.soft_bounds, when=is_soft)
    elif is_soft:
        prior = {"beta": [1 + SOFT_BOUNDS] * 2, "stretch": [low, high]}
        text = f"soft bounds are the nearly flat priors `beta: {prior['beta']}`."
        draft.note(text, "fisheries", at=draft.files.starter.soft_bounds)
    margin = 0 if low < line.value < high else INSIDE * (high - low)
    return prior | {"start": min(max(line.value, low + margin), high - margin)}


def constant(draft: Draft, line: Line, what: str) -> float:
    """The value of a parameter that stockdoc cannot estimate."""
    fix = "Give it a negative phase."
    draft.refuse(f"estimating {what}", line.phase, line.is_estimated, fix)
    return line.value


def is_fixed_at(line: Line, value: float) -> bool:
    return not line.is_estimated and line.value == value
