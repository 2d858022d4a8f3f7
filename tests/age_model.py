"""The catch-at-age model, written again from its equations, with loops and SciPy's densities.

It reads the settings and the assembled tables, and none of what is passed to Stan.
"""

import numpy as np
from scipy import special, stats


def selectivity(curve, ages):
    if "a50" in curve:
        return 1 / (1 + 19 ** ((curve["a50"] - ages) / curve["spread"]))

    def join(t):
        return 1 / (1 + np.exp(-20 * t / (1 + abs(t))))

    peak = curve["peak"]
    up = np.exp(-((ages - peak) ** 2) / np.exp(curve["ascending"]))
    if "initial" in curve:
        first = special.expit(curve["initial"])
        up = first + (1 - first) * (up - up[0]) / (1 - up[0])
    shoulder = peak + 1 + (0.99 * ages[-1] - peak - 1) * special.expit(curve.get("plateau", -99))
    down = np.exp(-((ages - shoulder) ** 2) / np.exp(curve.get("descending", 200)))
    if "final" in curve:
        down = 1 + (special.expit(curve["final"]) - 1) * (down - 1) / (down[-1] - 1)
    rising, falling = join(ages - peak), join(ages - shoulder)
    return up * (1 - rising) + rising * (1 - falling + falling * down)


def log_prior(prior, x):
    a, b = prior.arguments
    low, high = prior.span
    return {
        "normal": lambda: stats.norm.logpdf(x, a, b),
        "uniform": lambda: stats.uniform.logpdf(x, a, b - a),
        "lognormal": lambda: stats.lognorm.logpdf(x, b, scale=np.exp(a)),
        "gamma": lambda: stats.gamma.logpdf(x, a, scale=1 / b),
        "beta": lambda: stats.beta.logpdf(x, a, b, low, high - low),
    }[prior.family]()


class Model:
    """`values` are by quantity and group; the others are by year.

    Each deviation is given with its `centring` share of the log of the curve over R0 added.
    """

    def __init__(self, settings, data, values, deviations, adjustment, centring):
        self.settings, self.data, self.values, self.deviations = settings, data, values, deviations
        self.life, ages, sigma = data.biology, data.biology.ages, values["sigma_r", ""]
        self.strength = {y: np.exp(d - adjustment[y] * sigma**2 / 2) for y, d in deviations.items()}
        self.m = np.array(
            [[values["m", settings.mortality_key(s, a)] for a in ages] for s in settings.sex_names]
        )
        self.selected = {name: self._selected(name) for name in data.fleets}
        self.centring = centring
        self.r0 = np.exp(values["ln_r0", ""])
        numbers = np.full(self.m.shape, self.r0 / settings.sexes)
        for a in range(1, len(ages)):
            numbers[:, a] = numbers[:, a - 1] * np.exp(-self.m[:, a - 1])
        numbers[:, -1] /= 1 - np.exp(-self.m[:, -1])
        self.ssb0 = self.spawning(numbers)
        numbers *= [self.strength.get(data.years[0] - a, 1) for a in range(len(ages))]
        self.numbers, self.ssb, self.survival, self.harvest, self.shortfall = {}, {}, {}, {}, 0
        self.recruit(data.years[0], numbers)
        for year in data.years:
            self.fish(year, data.catch.loc[year])

    def _selected(self, fleet):
        owner, curve = self.settings.selectivity_of(fleet)
        return np.array(
            [
                selectivity(
                    {
                        name: self.values[f"sel_{name}", owner]
                        + self.values.get((f"sel_{name}_offset", f"{owner}:{sex}"), 0)
                        for name in curve.given
                    },
                    self.life.ages,
                )
                for sex in self.settings.sex_names
            ]
        )

    def spawning(self, numbers):
        return numbers[0] @ (self.life.maturity * self.life.start_weight[0])

    def recruit(self, year, numbers):
        h, lag = self.values["steepness", ""], self.settings.ages.first
        parents = self.ssb.get(year - lag, self.ssb0) if lag else self.spawning(numbers)
        a, b = self.ssb0 * (1 - h) / (4 * h * self.r0), (5 * h - 1) / (4 * h * self.r0)
        curve = parents / (a + b * parents)
        shift = self.centring.get(year, 0) * np.log(curve / self.r0)
        if shift:
            self.deviations[year] -= shift
        numbers[:, 0] = curve * self.strength.get(year, 1) * np.exp(-shift) / len(numbers)
        self.numbers[year], self.ssb[year] = numbers, self.spawning(numbers)

    def fish(self, year, catches, in_tonnes=False):
        middle, rates = self.numbers[year] * np.exp(-self.m / 2), {}
        for name, fishery in self.settings.fisheries.items():
            weighed = in_tonnes or fishery.catch_unit in ("tonnes", "kg")
            each = self.life.mid_weight if weighed else 1
            rates[name] = catches[name] / (middle * self.selected[name] * each).sum()
        excess = max(sum(rates.values()) / self.settings.most_removed, 1)
        self.shortfall += 0.5 * (np.log(excess) / 0.05) ** 2
        self.harvest[year] = sum(rates.values()) / excess
        removed = sum(rate / excess * self.selected[name] for name, rate in rates.items())
        self.survival[year] = np.exp(-self.m) * (1 - removed)
        survivors = self.numbers[year] * self.survival[year]
        older = np.roll(survivors, 1, axis=1)
        older[:, -1] += survivors[:, -1]
        self.recruit(year + 1, older)

    def seen(self, row):
        is_fishery = row.fleet in self.settings.fisheries
        left = np.exp(-self.m / 2) if is_fishery else self.survival[row.year] ** row.timing
        return self.numbers[row.year] * left * self.selected[row.fleet]

    def _weight(self, row):
        if self.settings.fleets[row.fleet].index == "numbers":
            return 1
        at_start = self.settings.survey_weights == "start_of_year"
        return self.life.weight_at(
            0 if at_start and row.fleet in self.settings.surveys else row.timing
        )

    def _ages(self):
        ages, options, total = self.data.ages, self.settings.age_data, 0
        for i, row in enumerate(ages.samples.itertuples()):
            read, own = self.seen(row) @ self.data.ageing.T, ages.columns["sample"] == i
            by_sex = {"female": read[0], "male": read[-1], "both": read.sum(axis=0)}
            p = np.concatenate([by_sex[sex] for sex in ages.columns.loc[own, "sex"]])
            p, o = (x / x.sum() + options.added for x in (p, ages.observed[:, own].T.ravel()))
            p, n, x = p / p.sum(), row.sample_size, row.sample_size * o / o.sum()
            if options.likelihood == "multinomial":
                total += x @ np.log(p)
            else:
                c, g = n * np.exp(self.values["ln_theta", row.fleet]), special.gammaln
                total += g(c) - g(n + c) + (g(x + c * p) - g(c * p)).sum()
        return total

    def log_likelihood(self):
        """Of the data, without constants."""

        def with_best_scale(errors, sd):
            return stats.norm.logpdf(errors, np.average(errors, weights=sd**-2), sd).sum()

        total = self._ages() - self.shortfall
        for _, rows in self.data.indices.groupby("fleet"):
            predicted = [(self.seen(row) * self._weight(row)).sum() for row in rows.itertuples()]
            total += with_best_scale(np.log(rows["index"] / predicted), rows["sd"])
        if len(rows := self.data.environment):
            total += with_best_scale(rows["value"] - rows["year"].map(self.deviations), rows["sd"])
        return total
