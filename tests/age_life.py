"""Growth, maturity and selectivity for `age_model`. Arrays are by sex, age and length."""

from functools import cache

import numpy as np
from scipy import special


def selectivity(curve, x, width=1, height=1):
    if "spread" in curve:
        return height / (1 + 19 ** ((curve.get("a50", curve.get("l50")) - x) / curve["spread"]))

    def join(t):
        return 1 / (1 + np.exp(-20 * t / (1 + abs(t))))

    peak = curve["peak"]
    up = np.exp(-((x - peak) ** 2) / np.exp(curve["ascending"]))
    first = special.expit(curve.get("initial", 0))
    up = (
        first + (height - first) * (up - up[0]) / (1 - up[0]) if "initial" in curve else height * up
    )
    room = 0.99 * x[-1] - peak - width
    shoulder = peak + width + room * special.expit(curve.get("plateau", -99))
    down = np.exp(-((x - shoulder) ** 2) / np.exp(curve.get("descending", 200)))
    if "final" in curve:
        down = height + (special.expit(curve["final"]) - height) * (down - 1) / (down[-1] - 1)
    else:
        down = height * down
    rising, falling = join(x - peak), join(x - shoulder)
    return up * (1 - rising) + rising * (height * (1 - falling) + falling * down)


class Life:
    """A stock with no lengths takes its weights and maturity from the assembled data."""

    def __init__(self, settings, data, values):
        self.settings, self.given, self.values = settings, data.biology, values
        self.ages, self.sexes = data.biology.ages, settings.sex_names
        self.m = np.array([[self._m(sex, age) for age in self.ages] for sex in self.sexes])
        self.per_fish, self.key = cache(self._per_fish), cache(self._key)
        self.lengths = None
        if not settings.uses_lengths:
            self.maturity = self.given.maturity
            self.fecundity = self.maturity[0] * self.given.weight_at(settings.spawning_time)[0]
            return
        lower = settings.length_bins.lower_edges
        self.edges = np.array([*lower, 2 * lower[-1] - lower[-2]])
        self.lengths = self.edges[:-1] + np.diff(self.edges) / 2
        powers = [settings.growth[sex].weight for sex in self.sexes]
        self.heavy = np.array([a * self.lengths**b for a, b in powers])[:, None]
        ogives = (settings.maturity, settings.maturity.male)
        mature = [
            selectivity({"l50": o.l50, "spread": o.l95 - o.l50}, self.lengths) for o in ogives
        ]
        mature = np.array(mature)[:, None] * (self.ages >= settings.maturity.first_age)[:, None]
        self.maturity = (self.key(0) * mature).sum(axis=2)
        self.fecundity = (self.key(self._when(settings.spawning_time)) * mature * self.heavy)[
            0
        ].sum(1)

    def _m(self, sex, age):
        key = self.settings.mortality_key(sex, age)
        if ("m_offset", key) in self.values:
            return self._m("female", age) * np.exp(self.values["m_offset", key])
        return self.values["m", key]

    def _trait(self, sex, name):
        trait = self.settings.growth[sex].traits[name][1]
        value = self.values.get((f"growth_{name}{'_offset' * trait.offset}", sex), trait.fixed)
        return self._trait("female", name) * np.exp(value) if trait.offset else value

    def _length(self, sex, age, t):
        """The mean and CV."""
        growth = self.settings.growth[sex]
        k, young, old = (self._trait(sex, name) for name in ("k", "cv_young", "cv_old"))
        if growth.ages:
            (a1, a2), l1, l2 = (
                growth.ages,
                *(self._trait(sex, f"length_{n}") for n in ("young", "old")),
            )
        else:
            a1, a2, l1, l2 = self._trait(sex, "t0"), np.inf, 0, self._trait(sex, "linf")
        if age + t < a1:
            return self.edges[0] + (l1 - self.edges[0]) * (age + t) / a1 + 1e-6, young
        linf = l1 + (l2 - l1) / (1 - np.exp(-k * (a2 - a1)))
        length = linf + (l1 - linf) * np.exp(-k * (age - a1))
        if age == self.ages[-1] and (plus := self.settings.plus_group):
            more = np.arange(age + 1 if plus.linear else 2 * age + 1)
            grown = more / age if plus.linear else 1 - np.exp(-k * more)
            length = np.average(
                length + (linf - length) * grown, weights=np.exp(-plus.decay * more)
            )
        length = linf + (length - linf) * np.exp(-k * t)
        return length, old if age + t >= a2 else young + (old - young) * (length - l1) / (l2 - l1)

    def _key(self, t):
        sizes = np.array([[self._length(sex, age, t) for age in self.ages] for sex in self.sexes])
        mean, cv = sizes[..., :1], sizes[..., 1:]
        cuts = np.array([-np.inf, *self.edges[1:-1], np.inf])
        return np.diff(special.ndtr((cuts - mean) / (cv * mean)))

    def _when(self, timing, fleet=""):
        if self.settings.survey_weights == "start_of_year" and fleet in self.settings.surveys:
            return 0
        if self.settings.catch_weights == "start_of_year" and fleet in self.settings.fisheries:
            return 0
        parts = self.settings.subseasons
        return np.floor(timing * parts) / parts if parts else timing

    def _curves(self, fleet, sex):
        """At age, and at length."""
        owner, curve = self.settings.selectivity_of(fleet)
        own, values = self.settings.fleets[fleet], self.values
        first, last = (own.selectivity and own.selectivity.ages) or curve.ages or (0, 999)
        if self.settings.spawning_time and not self.settings.recruit_lag:
            first = max(first, fleet in self.settings.fisheries)
        at_age = 1.0 * (self.ages >= first) * (self.ages <= last) * (own.sex in (sex, "both"))
        height = values.get(("sel_height", f"{owner}:{sex}"), 1)
        given = {
            name: values[f"sel_{name}", owner]
            + values.get((f"sel_{name}_offset", f"{owner}:{sex}"), 0)
            for name in curve.given
        }
        if not given:
            walk = np.exp(
                np.cumsum([values.get(("sel_step", f"{owner}:{a:g}"), 0) for a in self.ages])
            )
            return at_age * height * walk / walk.max(), 1
        if not curve.at_length:
            return at_age * selectivity(given, self.ages, 1, height), 1
        x = self.lengths[self.lengths > (curve.taper_below or 0)]
        width = np.diff(self.edges)[len(self.lengths) // 2 - 1]
        main = selectivity(given, x, width, height)
        return at_age, np.append(main[0] * (self.lengths[self.lengths < x[0]] / x[0]) ** 2, main)

    def seen(self, fleet, timing):
        curves = [self._curves(fleet, sex) for sex in self.sexes]
        selected = np.array([np.outer(at_age, at_length) for at_age, at_length in curves])
        return self.key(self._when(timing, fleet)) * selected

    def _per_fish(self, fleet, timing, weighed):
        """The selected share of each age, or its selected weight."""
        if self.lengths is not None:
            return (self.seen(fleet, timing) * (self.heavy if weighed else 1)).sum(axis=2)
        selected = np.array([self._curves(fleet, sex)[0] for sex in self.sexes])
        return selected * (self.given.weight_at(self._when(timing, fleet), fleet) if weighed else 1)
