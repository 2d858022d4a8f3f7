"""Fisheries, surveys, and how catches are removed."""

import math

from stockdoc.from_ss3 import weighting
from stockdoc.from_ss3.draft import OBSERVATIONS, Draft, Entries
from stockdoc.from_ss3.lambdas import Part
from stockdoc.from_ss3.priors import constant, parameter
from stockdoc.from_ss3.selectivity import owner, selectivity
from stockdoc.inputs.stock_synthesis.control import POPE
from stockdoc.inputs.stock_synthesis.data import FISHERY
from stockdoc.inputs.stock_synthesis.tables import CATCH_UNITS, INDEX_MEASURES, USUAL_CATCH_SD

SAMPLES = ("lengths", "ages", "mean_lengths")
MID_YEAR = 0.5
WHOLE_STOCK = 30  # index units from this one on use no selectivity


def fishing(draft: Draft) -> Entries:
    """The setting `fishing`, or `most_removed`."""
    control, year = draft.control, draft.control.ballpark_year
    is_fitted = year >= draft.data.years[0] and draft.lambdas.of(Part.BALLPARK)
    fix = "Make its year negative, or its lambda 0 in the last phase."
    draft.refuse("a ballpark F in the objective", year, is_fitted, fix)
    if (weight := draft.lambdas.given(Part.CRASH)) is not None:
        draft.refuse("a lambda on the crash penalty", weight, fix="Set it to 1.")
    if control.f_method == POPE:
        return {"most_removed": control.most_f}
    iterations = (control.f_iterations or 0) - 1
    return {"fishing": {"method": "hybrid", "max_f": control.most_f, "iterations": iterations}}


def _weigh_catch(draft: Draft, fleet: int) -> None:
    """Pope's method takes catches as exact."""
    weight, table = draft.lambdas.given(Part.CATCH, fleet), draft.tables["catch"]
    if draft.control.f_method == POPE:
        draft.tables["catch"] = table.drop(columns="sd", errors="ignore")
    elif weight is not None:
        draft.refuse("a lambda of 0 on catch", weight, not weight, "Raise it.")
        table["sd"] = table.get("sd", USUAL_CATCH_SD)
        table.loc[draft.rows_of("catch", fleet), "sd"] /= math.sqrt(weight or 1)
        draft.note(f"The `sd` of {draft.keys[fleet]} includes its lambda.", "inputs", "catch")


def _fishery(draft: Draft, fleet: int) -> Entries:
    control, entries = draft.control, Entries()
    _weigh_catch(draft, fleet)
    if (unit := CATCH_UNITS.get(int(draft.data.fleets[fleet].catch_unit))) != "tonnes":
        entries["catch_unit"] = unit
    if line := control.catch_multipliers.get(fleet):
        entries["catch_multiplier"] = constant(draft, line, "a catch multiplier")
    if line := control.initial_f.get(fleet):
        catch, sd = draft.observed.equilibrium.get(fleet, (0, line.low))
        draft.refuse(
            "an initial F with Pope's method", line.low, control.f_method == POPE, "Use F method 3."
        )
        entries["initial_f"] = parameter(draft, line)
        if weight := draft.lambdas.of(Part.EQUILIBRIUM_CATCH, fleet):
            if entries.get("catch_multiplier", 1) != 1:
                what = "an equilibrium catch with a catch multiplier"
                draft.refuse(what, sd, fix="Divide the catches by it instead.")
            entries |= {"equilibrium_catch": catch, "equilibrium_catch_sd": sd / math.sqrt(weight)}
    return entries


def _timing(draft: Draft, fleet: int) -> Entries:
    """A survey's usual one. The tables give each row's."""
    rows = [
        draft.tables[n].loc[draft.rows_of(n, fleet)] for n in OBSERVATIONS if draft.has(fleet, n)
    ]
    usual = float(rows[0]["timing"].median()) if rows else MID_YEAR
    return {} if usual == MID_YEAR or math.isnan(usual) else {"timing": usual}


def _selects(draft: Draft, fleet: int) -> bool:
    """Whether anything depends on its selectivity."""
    unit, code = draft.data.index_kinds[fleet].unit, draft.control.patterns["length", fleet].code
    has_index, has_samples = draft.has(fleet, "indices"), draft.has(fleet, *SAMPLES)
    if unit >= WHOLE_STOCK and code and has_samples:
        what = f"index units {unit:g} in a fleet with samples and selectivity at length"
        draft.refuse(what, code, fix="Give the index its own fleet.")
    if has_index and INDEX_MEASURES.get(int(unit)) == "recruits" and draft.data.spawning_month > 1:
        draft.refuse("an index of recruits when spawning is after January", unit)
    is_fishery = draft.data.fleets[fleet].kind == FISHERY
    return is_fishery or has_samples or (has_index and unit < WHOLE_STOCK)


def _fleet(draft: Draft, fleet: int, selects: bool) -> Entries:
    own = draft.data.fleets[fleet]
    entries: Entries = {"label": own.name.replace("_", " ")}
    entries |= _fishery(draft, fleet) if own.kind == FISHERY else _timing(draft, fleet)
    if draft.has(fleet, "indices"):
        entries |= weighting.index(draft, fleet)
    for name in ("lengths", "ages"):
        entries |= weighting.samples(draft, name, fleet) if draft.has(fleet, name) else {}
    if draft.has(fleet, "mean_lengths"):
        weighting.mean_lengths(draft, fleet)
    return entries | (selectivity(draft, fleet) if selects else {})


def fleets(draft: Draft) -> dict[int, Entries]:
    """Those that fish, observe, or lend their selectivity to one that does."""
    selecting = {fleet for fleet in draft.data.fleets if _selects(draft, fleet)}
    selecting |= {owner(draft, fleet) for fleet in selecting}
    found = {}
    for fleet, own in draft.data.fleets.items():
        if fleet in selecting or draft.has(fleet, "indices"):
            found[fleet] = _fleet(draft, fleet, fleet in selecting)
        else:
            draft.note(f"{own.name} has no fitted data, and is left out.", "surveys", at=own.kind)
    return found
