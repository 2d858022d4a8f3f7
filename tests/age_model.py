"""The catch-at-age model, written again from its equations, with loops and SciPy's densities.

It reads the settings and the assembled tables, and none of what is passed to Stan.
"""

import numpy as np
from scipy import optimize, special, stats

from age_life import Life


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


def catch_error(landed, taken, sd):
    return 0.5 * ((np.log(1.1 * landed) - np.log(taken + 0.1 * landed)) / sd) ** 2


def pooled_cells(options, observed, expected):
    """Lists of each sex's bins become the cells that are fitted."""
    observed, expected = ([list(row) for row in x] for x in (observed, expected))
    for x in (observed, expected) if len(observed) == 2 else ():
        for b in range(options.unsexed_bins):
            x[0][b] += x[1].pop(0)
    for o, p in zip(observed, expected, strict=True):
        if options.fold_tails is not None and np.count_nonzero(o) > 1:
            for end in (0, -1):
                while o[end] <= options.fold_tails:
                    for x in (o, p):
                        tail = x.pop(end)
                        x[end] += tail
    return np.concatenate(observed), np.concatenate(expected)


class Model:
    """`values` are by quantity and group; the others are by year.

    Each deviation is given with its `centring` share of the log of the curve over R0 added.
    """

    def __init__(self, settings, data, values, deviations, adjustment, centring):
        self.settings, self.data, self.values, self.deviations = settings, data, values, deviations
        self.life, sigma = Life(settings, data, values), values.get(("sigma_r", ""), 0)
        self.strength = {y: np.exp(d - adjustment[y] * sigma**2 / 2) for y, d in deviations.items()}
        self.m, self.centring, self.r0 = self.life.m, centring, np.exp(values["ln_r0", ""])
        self.continuous = settings.fishing.method == "hybrid"
        self.selected = {name: self.life.per_fish(name, 0.5, False) for name in settings.fisheries}
        self.ssb0 = self.r0 * self.spawning(self.per_recruit({}), np.exp(-self.m))
        self.numbers, self.ssb, self.survival, self.rates, self.shortfall = {}, {}, {}, {}, 0
        numbers = self.initial_state()
        numbers *= [self.strength.get(data.years[0] - a, 1) for a in range(self.m.shape[1])]
        self.begin(data.years[0], numbers)
        for year in data.years:
            self.fish(year, data.catch.loc[year])
        observed = (data.indices, data.ages.samples, data.lengths.samples, data.mean_lengths)
        if any((rows["year"] > year).any() for rows in observed):  # at the last year's rates
            self.survival[year + 1] = self.survival[year]
            self.spawn(year + 1)
        self.ssb.setdefault(year + 1, self.spawning(self.numbers[year + 1], np.exp(-self.m)))

    def surviving(self, rates):
        removed = sum(rate * self.selected[name] for name, rate in rates.items())
        return np.exp(-self.m - removed) if self.continuous else np.exp(-self.m) * (1 - removed)

    def exposed(self, numbers, survival):
        if self.continuous:
            return numbers * (1 - survival) / -np.log(survival)
        return numbers * np.exp(-self.m / 2)

    def per_recruit(self, rates):
        survival, numbers = self.surviving(rates), np.full(self.m.shape, 1 / self.settings.sexes)
        for a in range(1, self.m.shape[1]):
            numbers[:, a] = numbers[:, a - 1] * survival[:, a - 1]
        numbers[:, -1] /= 1 - survival[:, -1]
        return numbers

    def spawning(self, numbers, survival):
        return (numbers * survival**self.settings.spawning_time)[0] @ self.life.fecundity

    def curve(self, parents):
        h = self.values["steepness", ""]
        a, b = self.ssb0 * (1 - h) / (4 * h * self.r0), (5 * h - 1) / (4 * h * self.r0)
        return parents / (a + b * parents)

    def per_catch(self, name, weighed=None):
        if weighed is None:
            weighed = self.settings.fisheries[name].catch_unit in ("tonnes", "kg")
        return self.life.per_fish(name, 0.5, weighed)

    def initial_state(self):
        fisheries = self.settings.fisheries
        rates = {name: self.values.get(("initial_f", name), 0) for name in fisheries}
        alive, survival = self.per_recruit(rates), self.surviving(rates)
        self.first_recruits, output = self.r0, self.spawning(alive, survival)
        if self.settings.recruitment.initial == "equilibrium" and any(rates.values()):
            self.first_recruits = optimize.brentq(
                lambda r: self.curve(r * output) / r - 1, 1e-9, 2 * self.r0, xtol=1e-14, rtol=1e-15
            )
        met = self.exposed(self.first_recruits * alive, survival)
        for name, each in fisheries.items():
            if each.equilibrium_catch:
                taken = each.catch_multiplier * rates[name] * (met * self.per_catch(name)).sum()
                landed = each.equilibrium_catch / (1000 if each.catch_unit in ("kg", "fish") else 1)
                self.shortfall += catch_error(landed, taken, each.equilibrium_catch_sd)
        return self.first_recruits * alive

    def recruit(self, year, parents):
        curve = self.first_recruits if parents is None else self.curve(parents)
        shift = self.centring.get(year, 0) * np.log(curve / self.r0)
        if shift:
            self.deviations[year] -= shift
        self.numbers[year][:, 0] = curve * self.strength.get(year, 1) * np.exp(-shift) / len(self.m)

    def begin(self, year, numbers):
        self.numbers[year] = numbers
        if not self.settings.spawning_time:
            self.ssb[year] = self.spawning(numbers, 1)
        lag = self.settings.ages.first + self.settings.recruitment.next_year
        if lag or not self.settings.spawning_time:
            self.recruit(year, self.ssb.get(year - lag))
        if not self.settings.spawning_time:
            self.ssb[year] = self.spawning(numbers, 1)

    def hybrid(self, numbers, catches):
        fishing, catches = self.settings.fishing, {n: c for n, c in catches.items() if c}
        scaled = {
            n: self.settings.fisheries[n].catch_multiplier * self.per_catch(n) for n in catches
        }
        rates = {}
        for name, catch in catches.items():
            v = catch / ((numbers * np.exp(-self.m / 2) * self.per_catch(name)).sum() + 0.1 * catch)
            j = special.expit(-30 * (v - 0.95))
            rates[name] = -np.log(1 - (j * v + 0.95 * (1 - j)))
        for _ in range(fishing.iterations):
            met = self.exposed(numbers, self.surviving(rates))
            r = sum(catches.values()) / (
                sum(rates[n] * (met * scaled[n]).sum() for n in rates) + 1e-4
            )
            met = self.exposed(numbers, self.surviving({n: r * f for n, f in rates.items()}))
            for name, catch in catches.items():
                t = catch / ((met * scaled[name]).sum() + 1e-4)
                j = special.expit(-30 * (t - 0.95 * fishing.max_f))
                rates[name] = j * t + (1 - j) * fishing.max_f
        return rates

    def solved(self, year, catches):
        numbers, fisheries = self.numbers[year], self.settings.fisheries
        if not self.continuous:
            return self.mid_year(
                numbers, {n: catches[n] / f.catch_multiplier for n, f in fisheries.items()}
            )
        rates = self.hybrid(numbers, dict(catches))
        met, sds = self.exposed(numbers, self.surviving(rates)), self.data.catch_sd.loc[year]
        for name, rate in rates.items():
            taken = fisheries[name].catch_multiplier * rate * (met * self.per_catch(name)).sum()
            self.shortfall += catch_error(catches[name], taken, np.nan_to_num(sds[name], nan=0.01))
        return rates

    def mid_year(self, numbers, catches, weighed=None):
        middle = numbers * np.exp(-self.m / 2)
        rates = {n: c / (middle * self.per_catch(n, weighed)).sum() for n, c in catches.items()}
        excess = max(sum(rates.values()) / self.settings.most_removed, 1)
        self.shortfall += 0.5 * (np.log(excess) / 0.05) ** 2
        return {name: rate / excess for name, rate in rates.items()}

    def spawn(self, year):
        self.ssb[year] = self.spawning(self.numbers[year], self.survival[year])
        if self.settings.spawning_time and not self.settings.recruit_lag:
            self.recruit(year, self.ssb[year])

    def fish(self, year, catches=None, rates=None):
        self.rates[year] = self.solved(year, catches) if rates is None else rates
        self.survival[year] = self.surviving(self.rates[year])
        self.spawn(year)
        survivors = self.numbers[year] * self.survival[year]
        older = np.roll(survivors, 1, axis=1)
        older[:, -1] += survivors[:, -1]
        self.begin(year + 1, older)

    @property
    def harvest(self):
        return {year: sum(rates.values()) for year, rates in self.rates.items()}

    def alive(self, row):
        """As this row's fleet meets them, on average over its years."""

        def in_year(year):
            if row.fleet in self.settings.fisheries:
                return self.exposed(self.numbers[year], self.survival[year])
            return self.numbers[year] * self.survival[year] ** row.timing

        last = getattr(row, "last_year", row.year)
        return np.mean([in_year(year) for year in range(row.year, last + 1)], axis=0)

    def indexed(self, row):
        measure = self.settings.fleets[row.fleet].index
        if measure in ("biomass", "numbers"):
            per_fish = self.life.per_fish(row.fleet, row.timing, measure == "biomass")
            return (self.alive(row) * per_fish).sum()
        return (
            self.ssb[row.year]
            if measure == "spawning_biomass"
            else self.numbers[row.year][:, 0].sum()
        )

    def binned(self, samples, row):
        """By sex and bin."""
        if samples.measure == "age":
            seen = self.alive(row) * self.life.per_fish(row.fleet, row.timing, False)
            return seen @ self.data.ageing[row.ageing].T
        at_length = (self.alive(row)[..., None] * self.life.seen(row.fleet, row.timing)).sum(axis=1)
        running = np.pad(at_length.cumsum(axis=1), [(0, 0), (1, 0)])
        cuts = [-np.inf, *samples.bins[1:], np.inf]
        return np.diff([np.interp(cuts, self.life.edges, each) for each in running])

    def compositions(self, samples):
        options, total = samples.options, 0
        for i, row in enumerate(samples.samples.itertuples()):
            read, own = self.binned(samples, row), samples.columns["sample"] == i
            by_sex = {"female": read[0], "male": read[-1], "both": read.sum(axis=0)}
            expected = [by_sex[sex] for sex in samples.columns.loc[own, "sex"]]
            cells = pooled_cells(options, samples.observed[:, own].T, expected)
            o, p = (x / x.sum() + options.added for x in cells)
            p, n, x = p / p.sum(), row.sample_size, row.sample_size * o / o.sum()
            if options.likelihood == "multinomial":
                total += x @ np.log(p)
            else:
                name = "ln_theta" if samples.measure == "age" else "length_ln_theta"
                c, g = n * np.exp(self.values[name, row.fleet]), special.gammaln
                total += g(c) - g(n + c) + (g(x + c * p) - g(c * p)).sum()
        return total

    def mean_lengths(self):
        total, x = 0, self.life.lengths
        for row in self.data.mean_lengths.itertuples():
            chance = self.data.ageing[row.ageing][row.bin]
            fish = np.einsum(
                "sa,a,sal->sl", self.alive(row), chance, self.life.seen(row.fleet, row.timing)
            )
            fish = {"female": fish[0], "male": fish[-1], "both": fish.sum(axis=0)}[row.sex]
            mean = np.average(x, weights=fish)
            sd = np.sqrt((np.average((x - mean) ** 2, weights=fish) + 1e-6) / row.count)
            total += stats.norm.logpdf(row.length, mean, sd)
        return total

    def log_likelihood(self):
        """Of the data, without constants."""

        def scaled(errors, sd, scale=None):
            best = np.average(errors, weights=sd**-2)
            return stats.norm.logpdf(errors, best if scale is None else scale, sd).sum()

        total = self.compositions(self.data.ages) + self.compositions(self.data.lengths)
        total += self.mean_lengths() - self.shortfall
        for fleet, rows in self.data.indices.groupby("fleet"):
            errors = np.log(rows["index"] / [*map(self.indexed, rows.itertuples())])
            sd = rows["sd"] + self.values.get(("extra_sd", fleet), 0)
            total += scaled(errors, sd, self.values.get(("ln_q", fleet)))
        if len(rows := self.data.environment):
            total += scaled(rows["value"] - rows["year"].map(self.deviations), rows["sd"])
        return total
