"""What is wrong between one setting and another."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from stockdoc.errors import suggest

if TYPE_CHECKING:
    from stockdoc.methods.age_structured.catch_at_age.settings import Settings


def _fleets(settings: "Settings") -> Iterator[str]:
    fisheries, known = settings.fisheries, {**settings.fisheries, **settings.surveys}
    for name in set(fisheries) & set(settings.surveys):
        yield f"'{name}' is both a fishery and a survey; a fishery can have an index"
    for name in set(settings.left_out) & set(fisheries):
        yield f"left_out names the fishery '{name}'; set its catch to 0 instead"
    for key in ("shares", "quota"):
        for name in set(getattr(settings.projection, key)) - set(fisheries):
            yield f"projection.{key} names '{name}'. {suggest(name, fisheries)}"
    curves = {name: fleet.selectivity for name, fleet in known.items() if fleet.selectivity}
    owners = [name for name, curve in curves.items() if not curve.same_as]
    for name, curve in curves.items():
        if curve.same_as and curve.same_as not in owners:
            yield (
                f"'{name}' shares the selectivity of '{curve.same_as}', which has none of its "
                f"own. {suggest(curve.same_as, owners)}"
            )
        if settings.sexes == 1 and (curve.female or curve.male or known[name].sex != "both"):
            yield f"'{name}' has selectivity by sex, which needs `sexes: 2`"
        for age in (a for a in curve.steps if not settings.ages.first < a <= settings.ages.last):
            yield f"'{name}' has a step at age {age}; use ages after the first, up to the last"
    for name in settings.fleets:
        first, last = settings.ages_selected(name)
        if max(first, settings.ages.first) > min(last, settings.ages.last):
            yield f"'{name}' selects none of the model's ages; change its `selectivity.ages`"
        if span := settings.fleets[name].age_range:
            first, last = settings.ages_observed
            if max(first, span[0]) >= min(last, span[1]):
                yield f"'{name}' needs an `age_range` of two or more ages from {first} to {last}"
    inputs = settings.inputs
    if not (inputs.indices or inputs.ages or inputs.lengths):
        yield "give the input `indices`, `ages` or `lengths`, or there is nothing to fit"


def _growth(settings: "Settings") -> Iterator[str]:
    growth, maturity = settings.growth, settings.maturity
    by_length = maturity.l50 or (maturity.male and maturity.male.l50)
    if settings.uses_lengths or by_length:
        if not (growth and settings.length_bins):
            yield "lengths and estimated growth need both `growth` and `length_bins`"
    elif bool(growth) == bool(settings.inputs.weights):
        yield "give either `growth` or the input `weights`"
    if growth and set(growth) not in ({"both"}, set(settings.sex_names)):
        yield "give `growth` for both, or with two sexes for female and male"
    for sex, curve in growth.items():
        if settings.uses_lengths and any(cv.fixed == 0 and not cv.offset for cv in curve.cv):
            yield f"lengths need growth.{sex}.cv, the spread of length at age; give both above 0"
        for name, (key, trait) in curve.traits.items():
            if trait.offset and (sex != "male" or name not in growth["female"].traits):
                yield f"growth.{sex}.{key} is an offset, which needs a male curve like the females'"


def _maturity(settings: "Settings") -> Iterator[str]:
    maturity, inputs = settings.maturity, settings.inputs
    count = sum(map(bool, (maturity.a50, maturity.l50, inputs.maturity)))
    if count > 1 or not (count or inputs.weights):
        yield "give either `maturity.a50` and `a95`, or `l50` and `l95`, or the input `maturity`"
    for name in ("a50", "first_age"):
        if (age := getattr(maturity, name) or 0) > settings.ages.last:
            yield f"maturity.{name} is {age:g}, beyond the oldest age; lower it"
    if maturity.male and settings.sexes == 1:
        yield "maturity.male needs `sexes: 2`"
    if maturity.shift and maturity.l50:
        yield "maturity.shift needs maturity by age"


def _mortality(settings: "Settings") -> Iterator[str]:
    ages, sexes = range(settings.ages.first, settings.ages.last + 1), settings.sex_names
    if bool(settings.natural_mortality) == bool(settings.inputs.natural_mortality):
        yield "give either `natural_mortality` or the input of that name"
    used = {settings.mortality_key(sex, age) for sex in sexes for age in ages}
    for key, rate in settings.natural_mortality.items():
        if key not in used:
            yield (
                f"natural_mortality.{key} applies to no fish. Use {', '.join(sexes)} or a key such "
                f"as {sexes[0]}_from_{ages[len(ages) // 2]}, within the ages"
            )
        if rate.offset and not key.startswith("male"):
            yield f"natural_mortality.{key} cannot be an offset; only that of males can"
    if None in used:
        yield f"give `natural_mortality` for {' and '.join(sexes)}"


def _recruitment(settings: "Settings") -> Iterator[str]:
    given = settings.recruitment
    if given.deviations and bool(given.sigma_r) == bool(settings.variance):
        yield "give either `recruitment.sigma_r` or `variance`, or else `deviations: false`"
    if settings.variance and not (given.deviations and settings.inputs.indices):
        yield "`variance` needs both `recruitment.deviations` and the input `indices`"
    if given.ln_initial and any(each.initial_f for each in settings.fisheries.values()):
        yield "give `recruitment.ln_initial` or a fishery's `initial_f`, not both"
    if settings.recruitment.bias_ramp and settings.inputs.bias_adjustment:
        yield "give `recruitment.bias_ramp` or the input `bias_adjustment`, not both"
    if settings.inputs.environment and not settings.recruitment.deviations:
        yield "the input `environment` needs `recruitment.deviations`"


def _fishing(settings: "Settings") -> Iterator[str]:
    fishing, ages = settings.fishing, settings.ages
    if (span := fishing.summary_ages) and not ages.first <= span[0] <= span[1] <= ages.last:
        yield f"fishing.summary_ages must be in order, and from {ages.first} to {ages.last}"
    if settings.per_recruit.points and not fishing.reports_f:
        yield "`per_recruit` needs an F: give `fishing.summary_ages`, or `fishing.method: hybrid`"
    scaled = (n for n in settings.fisheries if settings.selectivity_of(n)[1].mean_of_one)
    for name in () if fishing.is_continuous else scaled:
        yield f"'{name}' has `mean_of_one`, which needs `fishing.method` to be hybrid or free"
    rates = [each.initial_f for each in settings.fisheries.values() if each.initial_f]
    most = sum(r.prior.support[1] if r.estimated and r.prior else r.fixed or 0 for r in rates)
    if most >= 1 and not fishing.is_continuous:
        yield "by Pope's method `initial_f` is a harvest rate; keep their sum and limits below 1"


def problems(settings: "Settings") -> Iterator[str]:
    """Each check may assume that the ones before it found nothing."""
    for check in (_fleets, _growth, _maturity, _mortality, _recruitment, _fishing):
        yield from check(settings)
