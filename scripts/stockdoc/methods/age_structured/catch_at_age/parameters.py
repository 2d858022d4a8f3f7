"""The model's scalar parameters in one list: their names, starting values and scales."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from stockdoc.config.parameters import Parameter
from stockdoc.errors import UserError
from stockdoc.inference import priors
from stockdoc.inputs.schema import Table, fold
from stockdoc.methods.age_structured.catch_at_age.biology_settings import Trait
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

Key = tuple[str, str]
THETAS = {"age": "ln_theta", "length": "length_ln_theta"}
# Typical posterior SDs, which only scale the search. A relative one is a share of the value.
TYPICAL_SD = {"ln_r0": 0.2, "steepness": 0.1, "sigma_r": 0.1, "ln_q": 0.2, "extra_sd": 0.05}
TYPICAL_SD |= {"sel_height": 0.1, "growth_t0": 0.1, **dict.fromkeys(THETAS.values(), 0.7)}
TYPICAL_SD |= {"observation_share": 0.05}
RELATIVE_SD = {
    "m": 0.1,
    "total_precision": 0.2,
    "initial_f": 0.2,
    "growth_k": 0.05,
    "growth_length_young": 0.05,
}
RELATIVE_SD |= {"growth_linf": 0.02, "growth_length_old": 0.02}
RELATIVE_SD |= {"growth_cv_young": 0.1, "growth_cv_old": 0.1}
TYPICAL_SELECTIVITY_SD = 0.5
SHARE_OF_LENGTHS = 0.015  # of the longest bin, for a selectivity parameter that is a length


@dataclass(frozen=True)
class Slot:
    """`quantity` and `group` name it in summary.csv, and `setting` in the YAML."""

    quantity: str
    group: str
    setting: str
    parameter: Parameter
    typical_sd: float | None = None

    @property
    def key(self) -> Key:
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
        typical = self.typical_sd or TYPICAL_SD.get(self.quantity, TYPICAL_SELECTIVITY_SD)
        if self.quantity in RELATIVE_SD:
            typical = RELATIVE_SD[self.quantity] * self.start() or typical
        return (
            min(typical, priors.moments(prior)[1]) if (prior := self.parameter.prior) else typical
        )


ZERO = Slot("", "", "", Parameter(fixed=0))


def _longest(settings: Settings) -> float:
    return settings.length_bins.lower_edges[-1] if settings.length_bins else 0


def _selectivity(settings: Settings, owner: str) -> Iterator[Slot]:
    curve, path = settings.selectivity_of(owner)[1], f"{settings.path_of(owner)}.selectivity"
    sd = SHARE_OF_LENGTHS * _longest(settings) if curve.at_length else None
    typical = dict.fromkeys(("l50", "spread", "peak"), sd)
    for name, parameter in curve.given.items():
        yield Slot(f"sel_{name}", owner, f"{path}.{name}", parameter, typical.get(name))
    for age, parameter in sorted(curve.steps.items()):
        yield Slot("sel_step", f"{owner}:{age}", f"{path}.steps.{age}", parameter)
    for sex, offsets in (("female", curve.female), ("male", curve.male)):
        group = f"{owner}:{sex}"
        for name, each in offsets.given.items() if offsets else ():
            yield Slot(f"sel_{name}_offset", group, f"{path}.{sex}.{name}", each, typical.get(name))
        if offsets and offsets.height:
            yield Slot("sel_height", group, f"{path}.{sex}.height", offsets.height)


def _trait(quantity: str, group: str, setting: str, trait: Parameter) -> Slot:
    if isinstance(trait, Trait) and trait.offset:
        return Slot(f"{quantity}_offset", group, setting, trait, RELATIVE_SD.get(quantity, 0.1))
    return Slot(quantity, group, setting, trait)


def growth(settings: Settings) -> Iterator[Slot]:
    for sex, curve in settings.growth.items():
        for name, (key, trait) in curve.traits.items():
            yield _trait(f"growth_{name}", sex, f"growth.{sex}.{key}", trait)


def trait_keys(settings: Settings, sex: str) -> list[tuple[Key, Key]]:
    """For each parameter of stan/functions/growth.stan, its slot and that of its log offset."""
    group, curve = settings.growth_of(sex)
    sizes = ("length_young", "length_old") if curve.lengths else ("", "linf")
    found = []
    for name in ("k", *sizes, "cv_young", "cv_old", "t0"):
        if name not in curve.traits:
            found.append((ZERO.key, ZERO.key))
        elif curve.traits[name][1].offset:
            found.append(((f"growth_{name}", "female"), (f"growth_{name}_offset", group)))
        else:
            found.append(((f"growth_{name}", group), ZERO.key))
    return found


def mortality(settings: Settings, table: Table | None) -> Mapping[str, Parameter]:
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


def _fleet_slots(settings: Settings, name: str, fleets: Sequence[str]) -> Iterator[Slot]:
    """A parameter that these fleets may have, or for θ take from their data's settings."""
    data = {"ln_theta": settings.age_data, "length_ln_theta": settings.length_data}.get(name)
    for fleet in () if data and data.likelihood != "dirichlet_multinomial" else fleets:
        if parameter := getattr(settings.fleets[fleet], name) or (data and data.ln_theta):
            yield Slot(name, fleet, f"{settings.path_of(fleet)}.{name}", parameter)


def slots(
    settings: Settings,
    m: Mapping[str, Parameter],
    fleets: Sequence[str],
    indexed: Sequence[str] = (),
    aged: Sequence[str] = (),
    measured: Sequence[str] = (),
) -> list[Slot]:
    """Those of these fleets, after a first that is always 0."""
    found = [ZERO]
    given = settings.recruitment
    unused = {"sigma_r": not given.deviations, "ln_mean": given.around != "mean"}
    for name in ("ln_r0", "steepness", "sigma_r", "ln_mean", "ln_initial"):
        if (parameter := getattr(given, name)) and not unused.get(name):
            found.append(Slot(name, "", f"recruitment.{name}", parameter))
    for name in ("total_precision", "observation_share") if settings.variance else ():
        found.append(Slot(name, "", f"variance.{name}", getattr(settings.variance, name)))
    found += [_trait("m", key, f"natural_mortality.{key}", rate) for key, rate in m.items()]
    found += growth(settings) if settings.estimates_growth else ()
    found += _fleet_slots(settings, "initial_f", list(settings.fisheries))
    for owner in dict.fromkeys(settings.selectivity_of(name)[0] for name in fleets):
        found += _selectivity(settings, owner)
    owners = {"ln_q": indexed, "extra_sd": indexed, "ln_theta": aged, "length_ln_theta": measured}
    return found + [slot for n, own in owners.items() for slot in _fleet_slots(settings, n, own)]


def check(settings: Settings, where: str) -> None:
    """Refuse a selectivity that starts where no search could recover from."""
    problems = []
    for owner in dict.fromkeys(settings.selectivity_of(name)[0] for name in settings.fleets):
        curve = settings.selectivity_of(owner)[1]
        end = ("longest bin", _longest(settings)) if curve.at_length else None
        what, most = end or ("oldest age", settings.ages.last)
        if (curve.taper_below or 0) >= most:
            problems.append(f"{where}: '{owner}' has `taper_below` beyond the {what}. Lower it.")
        for slot in _selectivity(settings, owner):
            if slot.quantity in ("sel_a50", "sel_l50", "sel_peak") and slot.start() > most:
                problems.append(
                    f"{where}: {slot.setting} starts at {slot.start():g}, beyond the {what}, "
                    f"{most:g}. Lower its value, its prior or its `start`"
                    + (", and check its unit." if end else ", or give `by: length`.")
                )
            lowest = slot.bounds[0] if slot.parameter.estimated else slot.start()
            if slot.quantity == "sel_spread" and (lowest < 0 or slot.start() <= 0):
                problems.append(
                    f"{where}: {slot.setting} must be positive. Raise it, or give `lower`."
                )
    if problems:
        raise UserError(*problems)
