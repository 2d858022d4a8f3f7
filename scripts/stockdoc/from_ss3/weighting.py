"""How much each set of observations counts: options, variance adjustments and lambdas."""

from enum import IntEnum

import numpy as np

from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.lambdas import Part
from stockdoc.from_ss3.priors import has_prior, parameter
from stockdoc.inputs.stock_synthesis.data import Compositions, Options
from stockdoc.inputs.stock_synthesis.tokens import Field

LEAST_SD = LEAST_SIZE = 0.001
MULTINOMIAL, LINEAR_DIRICHLET = 0, 1


class Adjustment(IntEnum):
    """The others adjust only what is refused."""

    INDEX = 1
    LENGTHS = 4
    AGES = 5
    MEAN_LENGTHS = 6


def _adjustment(draft: Draft, kind: Adjustment, fleet: int) -> Field | None:
    """None if it changes nothing."""
    values = [value for k, f, value in draft.control.adjustments if (k, f) == (kind, fleet)]
    return next((value for value in values[-1:] if value != (kind != Adjustment.INDEX)), None)


def _multiplier(draft: Draft, kind: Adjustment, fleet: int) -> float:
    if (value := _adjustment(draft, kind, fleet)) is None:
        return 1
    draft.refuse("sample sizes multiplied by 0", value, value <= 0, "Use a lambda of 0 instead.")
    return value if value > 0 else 1


def index(draft: Draft, fleet: int) -> Entries:
    """The fleet's settings for its index. What they cannot say goes into the table's `sd`."""
    setup, rows = draft.control.catchability[fleet], draft.rows_of("indices", fleet)
    table, extra, entries = draft.tables["indices"], setup.extra_sd, Entries()
    if (measure := table.loc[rows, "measure"].iloc[0]) != "biomass":
        entries["index"] = measure
    if not (weight := draft.lambdas.of(Part.INDEX, fleet)):
        entries["use_index"] = False
    if setup.floats > 0:
        fix = "Switch that off, or estimate it as a parameter."
        adjusted = setup.is_adjusted
        draft.refuse("a bias-adjusted floating catchability", adjusted, adjusted, fix)
        is_bound = has_prior(draft, setup.ln_q) and draft.files.starter.counts_all_priors > 0
        fix = "Estimate it as a parameter, or remove the prior."
        draft.refuse("a prior on a floating catchability", setup.ln_q.prior_type, is_bound, fix)
    else:
        entries["ln_q"] = parameter(draft, setup.ln_q)
    sd = table.loc[rows, "sd"] + (_adjustment(draft, Adjustment.INDEX, fleet) or 0)
    sd = sd.where(sd > 0, LEAST_SD)
    if extra and extra.is_estimated:
        draft.needs_log_sd("an estimated extra SD")
        draft.refuse("an extra SD that can be negative", extra.low, extra.low < 0, "Bound it at 0.")
        if given := draft.lambdas.given(Part.INDEX, fleet):
            draft.refuse(
                "a lambda on an index with an estimated extra SD", given, fix="Use 0 or 1."
            )
        entries["extra_sd"] = parameter(draft, extra)
    elif extra:
        sd += extra.value
    sd /= np.sqrt(weight or 1)
    text = f"The `sd` of {draft.keys[fleet]} includes any adjustment, fixed extra SD and lambda."
    draft.note(text, "inputs", "indices", when=(sd != table.loc[rows, "sd"]).any())
    table.loc[rows, "sd"] = sd
    return entries


def _dispersion(draft: Draft, name: str, fleet: int, options: Options) -> float | Entries | None:
    if not (line := draft.control.dispersions.get(int(options.parameter))):
        fix = "Give it the number of its parameter."
        draft.refuse("a Dirichlet-multinomial with no parameter", options.parameter, fix=fix)
        return None
    users = [
        (kind, other)
        for kind, by_fleet in draft.observed.options.items()
        for other, used in by_fleet.items()
        if used[0].likelihood and used[0].parameter == options.parameter
    ]
    what = "an estimated Dirichlet-multinomial parameter that is shared"
    is_shared = line.is_estimated and users != [(name, fleet)]
    draft.refuse(
        what, options.parameter, is_shared, "Give each fleet's ages and lengths their own."
    )
    return parameter(draft, line, soft_bounds=True)


def samples(draft: Draft, name: str, fleet: int) -> Entries:
    """The fleet's settings for its "ages" or "lengths"."""
    table, rows, by = draft.tables[name], draft.rows_of(name, fleet), name.removesuffix("s")
    options, entries = draft.observed.options[name][fleet][0], Entries()
    kind, part = Adjustment[name.upper()], Part[name.upper()]
    factor, weight = _multiplier(draft, kind, fleet), draft.lambdas.of(part, fleet)
    if by == "age" or options.likelihood == MULTINOMIAL:
        least = max(options.least_size, LEAST_SIZE) / factor
        small = rows & (table["sample_size"] < least)
        table.loc[small, "sample_size"] = least
        text = f"smaller samples of {draft.keys[fleet]} are raised to this least size in the table."
        draft.note(text, "inputs", name, at=options.least_size, when=small.any())
    is_pooled = "last_year" in table and table.loc[rows, "last_year"].notna().any()
    if by == "length" and is_pooled:  # these would also change the weights of its years
        if given := _adjustment(draft, kind, fleet):
            what = "a variance adjustment of lengths in a super-period"
            draft.refuse(what, given, fix="Use a lambda.")
        what = "a least sample size above 1 for lengths in a super-period"
        draft.refuse(what, options.least_size, options.least_size > 1, "Lower it.")
    if options.likelihood != MULTINOMIAL:
        if given := draft.lambdas.given(part, fleet):
            draft.refuse("a lambda on a Dirichlet-multinomial", given, fix="Use 0 or 1.")
        entries["ln_theta" if by == "age" else "length_ln_theta"] = _dispersion(
            draft, name, fleet, options
        )
    if not weight:
        entries[f"use_{name}"] = False
    if (product := factor * (weight or 1)) != 1:
        entries[f"{by}_weight"] = product
    return entries


def mean_lengths(draft: Draft, fleet: int) -> None:
    """Their weights go into the table's `count`."""
    if given := draft.lambdas.given(Part.MEAN_LENGTHS, fleet):
        draft.refuse("a lambda on mean lengths at age", given, fix="Use 0 or 1.")
    draft.needs_log_sd("mean lengths at age")
    factor = _multiplier(draft, Adjustment.MEAN_LENGTHS, fleet)
    draft.tables["mean_lengths"].loc[draft.rows_of("mean_lengths", fleet), "count"] *= factor
    text = f"The `count` of {draft.keys[fleet]} includes its variance adjustment."
    draft.note(text, "inputs", "mean_lengths", when=factor != 1)


def drop_unweighted(draft: Draft) -> None:
    """One setting switches off both ages and mean lengths, so either alone loses its rows."""
    for fleet in draft.data.fleets:
        drops_means = not draft.lambdas.of(Part.MEAN_LENGTHS, fleet)
        drops_ages = not draft.lambdas.of(Part.AGES, fleet) and draft.has(fleet, "mean_lengths")
        for name, is_dropped in (
            ("ages", drops_ages and not drops_means),
            ("mean_lengths", drops_means),
        ):
            if is_dropped and (rows := draft.rows_of(name, fleet)).any():
                draft.tables[name] = draft.tables[name][~rows].copy()
                draft.note(
                    f"The {name} of {draft.keys[fleet]} have a lambda of 0, and are left out.",
                    "inputs",
                )
                if draft.tables[name].empty:
                    del draft.tables[name]


def _check_bins(draft: Draft, name: str, section: Compositions) -> None:
    if name == "ages":
        odd = [age for age in section.bins if age not in range(draft.data.oldest + 1)]
        what, fix = "age bins that are not ages of the population", "Raise its oldest age."
    else:
        edges = np.array(draft.data.population_bins)
        odd = [edge for edge in section.bins if not np.isclose(edges, edge).any()]
        what, fix = "length bins that cut across the population's", "Make their edges agree."
    for value in odd[:1]:
        draft.refuse(what, value, fix=fix)


def composition_options(draft: Draft, name: str) -> Entries:
    """The setting `age_data` or `length_data`, which all fleets share."""
    _check_bins(draft, name, getattr(draft.data, name))
    found = {
        fleet: used
        for fleet, used in draft.observed.options[name].items()
        if draft.has(fleet, name)
    }
    weighted = [used for n, used in found.items() if draft.lambdas.of(Part[name.upper()], n)]
    choices: list[Entries] = []
    for each in (each for used in weighted or found.values() for each in used):
        if (kind := each.likelihood) not in (MULTINOMIAL, LINEAR_DIRICHLET):
            draft.refuse(f"composition error type {kind:g}", kind, fix="Use 0 or 1.")
        own: Entries = {"likelihood": "dirichlet_multinomial" if each.likelihood else "multinomial"}
        own |= {"added": each.added} | ({"fold_tails": each.tail} if each.tail >= 0 else {})
        if each.unsexed_bins > 0 and draft.data.sexes == 2:
            own["unsexed_bins"] = each.unsexed_bins
            is_all = each.unsexed_bins >= len(getattr(draft.data, name).bins)
            draft.refuse("sexes pooled in every bin", each.unsexed_bins, is_all, "Use sex code 0.")
        choices.append(own)
        fix = "Give them one error type, added constant, tail compression and pooling of sexes."
        draft.refuse(
            f"options for {name} that differ between fleets", each.tail, own != choices[0], fix
        )
    for used in found.values():
        is_mixed = any(each[4:] != used[0][4:] for each in used)
        draft.refuse(f"options for {name} that differ between partitions", used[-1].tail, is_mixed)
    return choices[0]
