"""The model's scalar parameters in one list: their names, starting values and scales."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from stockdoc.config.parameters import Parameter
from stockdoc.errors import UserError
from stockdoc.inference import priors
from stockdoc.inputs.schema import Table, fold
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

# A typical posterior SD for each, which only scales the search. M's is a share of its value.
TYPICAL_SD = {"ln_r0": 0.2, "steepness": 0.1, "sigma_r": 0.1, "m": 0.1, "ln_theta": 0.7}
TYPICAL_SELECTIVITY_SD = 0.5


@dataclass(frozen=True)
class Slot:
    """`quantity` and `group` name it in summary.csv, and `setting` in the YAML."""

    quantity: str
    group: str
    setting: str
    parameter: Parameter

    @property
    def key(self) -> tuple[str, str]:
        return self.quantity, self.group

    @property
    def bounds(self) -> tuple[float, float]:
        return prior.support if (prior := self.parameter.prior) else (-np.inf, np.inf)

    def start(self, guess: float | None = None) -> float:
        """The user's value, or else a guess that lies inside the bounds, or the prior's median."""
        given = self.parameter
        if (value := given.start if given.estimated else given.fixed) is not None:
            return value
        assert given.prior
        if guess is None:
            return float(priors.quantile(given.prior, 0.5))
        return float(np.clip(guess, *priors.quantile(given.prior, [0.01, 0.99])))

    def spread(self) -> float:
        typical = TYPICAL_SD.get(self.quantity, TYPICAL_SELECTIVITY_SD)
        typical *= self.start() if self.quantity == "m" else 1
        return (
            min(typical, priors.moments(prior)[1]) if (prior := self.parameter.prior) else typical
        )


ZERO = Slot("", "", "", Parameter(fixed=0))


def _selectivity_slots(settings: Settings, owner: str) -> Iterator[Slot]:
    curve = settings.selectivity_of(owner)[1]
    path = f"{'fisheries' if owner in settings.fisheries else 'surveys'}.{owner}.selectivity"
    for name, parameter in curve.given.items():
        yield Slot(f"sel_{name}", owner, f"{path}.{name}", parameter)
    for sex, offsets in (("female", curve.female), ("male", curve.male)):
        for name, parameter in offsets.given.items() if offsets else ():
            yield Slot(f"sel_{name}_offset", f"{owner}:{sex}", f"{path}.{sex}.{name}", parameter)


def mortality(settings: Settings, table: Table | None) -> dict[str, Parameter]:
    """From the settings, or from a table's row for each sex, or else its row for both."""
    if not table:
        return settings.natural_mortality
    rows, found = {fold(row.group) or "both": row for row in table.rows.itertuples()}, {}
    for sex in settings.sex_names:
        if not (row := rows.get(sex, rows.get("both"))):
            raise UserError(f"{table.origin}: has no row whose group is '{sex}'. Add one.")
        prior = {"lognormal": (np.log(row.m), row.log_sd), "lower": 0, "upper": 5}
        found[sex] = Parameter.model_validate(prior if row.log_sd > 0 else float(row.m))
    return found


def slots(
    settings: Settings, m: Mapping[str, Parameter], fleets: Sequence[str], aged: Sequence[str]
) -> list[Slot]:
    """Those of these fleets, after a first that is always 0."""
    found = [ZERO]
    for name in ("ln_r0", "steepness", "sigma_r"):
        found.append(Slot(name, "", f"recruitment.{name}", getattr(settings.recruitment, name)))
    for name, parameter in m.items():
        found.append(Slot("m", name, f"natural_mortality.{name}", parameter))
    for owner in dict.fromkeys(settings.selectivity_of(name)[0] for name in fleets):
        found += _selectivity_slots(settings, owner)
    for name in aged if settings.age_data.likelihood != "multinomial" else ():
        parameter = settings.fleets[name].ln_theta or settings.age_data.ln_theta
        kind = "fisheries" if name in settings.fisheries else "surveys"
        found.append(Slot("ln_theta", name, f"{kind}.{name}.ln_theta", parameter))
    return found


def check(settings: Settings, where: str) -> None:
    """Refuse a selectivity that starts where no search could recover from."""
    problems = []
    for slot in slots(settings, {}, list(settings.fleets), []):
        if slot.quantity in ("sel_a50", "sel_peak") and slot.start() > settings.ages.last:
            problems.append(
                f"{where}: {slot.setting} starts at {slot.start():g}, beyond the oldest age, "
                f"{settings.ages.last}. Lower its value, its prior or its `start`."
            )
        lowest = slot.bounds[0] if slot.parameter.estimated else slot.start()
        if slot.quantity == "sel_spread" and (lowest < 0 or slot.start() <= 0):
            problems.append(f"{where}: {slot.setting} must be positive. Raise it, or give `lower`.")
    if problems:
        raise UserError(*problems)
