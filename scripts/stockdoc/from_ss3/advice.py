"""What the starter and forecast files say of reports and projections. None of it moves the fit."""

from collections import defaultdict

from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.inputs.stock_synthesis.control import POPE
from stockdoc.inputs.stock_synthesis.data import FISHERY
from stockdoc.inputs.stock_synthesis.tables import CATCH_UNITS

EXPLOITED_BIOMASS, SUM_OF_F, F_BY_NUMBERS = 1, 3, 4
WITH_F_01, SEARCHED_MSY = 2, 2
CATCH_BASES = (2, 3)  # dead and retained, which are the same without discards
USUAL_DEPLETION = 20


def _percent(share: float) -> int | None:
    percent = round(100 * share)
    return percent if 0 < percent < 100 and abs(percent - 100 * share) < 1e-6 else None


def summary_ages(draft: Draft) -> Entries:
    """For the setting `fishing`. Stock Synthesis keeps them two below the plus group."""
    starter, most = draft.files.starter, draft.data.oldest - 2
    if starter.f_units != F_BY_NUMBERS:
        return {}
    ages = [int(age) if 0 <= age <= most else most for age in starter.f_ages]
    return {"summary_ages": ages} if ages[0] <= ages[1] else {}


def _reports(draft: Draft) -> Entries:
    starter, entries = draft.files.starter, Entries()
    units, is_hybrid = starter.f_units, draft.control.f_method != POPE
    if units == EXPLOITED_BIOMASS and starter.summary_age == 0:
        entries["exploitation"] = "total"
    elif units and not (summary_ages(draft) or (units == SUM_OF_F and is_hybrid)):
        draft.note(
            f"F is not reported in units {units:g}; see `exploitation` and `fishing`.", at=units
        )
    draft.note("F is reported as it is, not as a ratio.", at=starter.f_basis, when=starter.f_basis)
    is_usual = (
        starter.depletion_basis == 0 or starter.depletion_basis == starter.depletion_share == 1
    )
    text = "depletion is reported over the whole of unfished spawning biomass."
    draft.note(text, at=starter.depletion_basis, when=not is_usual)
    return entries


def _benchmarks(draft: Draft) -> Entries:
    forecast, years, entries = draft.files.forecast, draft.data.years, Entries()
    first, last = forecast.share_years
    if forecast.share_basis == 1 and last >= years[-1]:
        entries["msy_first_year"] = min(max(first, years[0]), years[-1])
    else:
        text = "reference points take the fisheries' shares of recent years; see `msy_first_year`."
        draft.note(text, at=forecast.share_basis, when=len(draft.data.of_kind(FISHERY)) > 1)
    text = "MSY is the greatest yield in weight, not a proxy for it."
    draft.note(
        text,
        at=forecast.msy_method,
        when=forecast.benchmarks and forecast.msy_method != SEARCHED_MSY,
    )
    percent = _percent(forecast.spr_target)
    if forecast.benchmarks and percent and (draft.control.f_method != POPE or summary_ages(draft)):
        entries["per_recruit"] = {"spr": [percent]} | (
            {"f_01": True} if forecast.benchmarks == WITH_F_01 else {}
        )
    elif forecast.benchmarks:
        text = "the SPR target is left out. `per_recruit` needs an F and a whole percentage."
        draft.note(text, at=forecast.spr_target)
    return entries


def _quota(draft: Draft) -> Entries:
    """Only catches that are the same in every year, and in one unit, can be carried over."""
    forecast, fisheries = draft.files.forecast, draft.data.of_kind(FISHERY)
    given: defaultdict[float, dict[float, float | None]] = defaultdict(dict)
    for (year, _, fleet, amount), basis in forecast.catches:
        given[fleet][year] = amount if basis in CATCH_BASES else None
    amounts = {n: {given[n].get(year) for year in forecast.years} for n in fisheries}
    quota = {n: x for n, (x, *others) in amounts.items() if x is not None and x >= 0 and not others}
    taking = [n for n, amount in quota.items() if amount]
    units = {CATCH_UNITS.get(int(draft.data.fleets[n].catch_unit)) for n in taking}
    if (
        len(quota) == len(fisheries)
        and len(units) == 1
        and not {*taking} & {*draft.control.catch_multipliers}
    ):
        return {"unit": units.pop(), "quota": {draft.keys[n]: x for n, x in quota.items()}}
    for row, _ in forecast.catches[:1]:
        text = "these catches are left out. A `quota` is one catch a fishery, in one unit."
        draft.note(text, "projection", at=row[0])
    return {}


def _projection(draft: Draft) -> Entries:
    forecast, entries = draft.files.forecast, Entries()
    if forecast.years:
        entries = {"years": len(forecast.years), **_quota(draft)}
        text = "projections are of constant catches. The forecast's F, control rule, caps, "
        draft.note(
            f"{text}allocations and recruitment options are left out.",
            "projection",
            at=forecast.kind,
        )
    if forecast.benchmarks and (percent := _percent(forecast.biomass_target)):
        entries["depletions"] = sorted({USUAL_DEPLETION, percent})
    return {"projection": entries} if entries else {}


def advice(draft: Draft) -> Entries:
    return _reports(draft) | _benchmarks(draft) | _projection(draft)
