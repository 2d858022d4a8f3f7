"""What the exhibits call things, and which estimates they show."""

import pandas as pd

from stockdoc.exhibits import status
from stockdoc.exhibits.analysis import Run, labels
from stockdoc.exhibits.selection import Key
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age.projection import SIZES
from stockdoc.methods.age_structured.catch_at_age.settings import MORTALITY_KEY, Settings

MAIN_PARAMETERS = (
    "ln_r0",
    "steepness",
    "sigma_r",
    "m",
    "growth_",
    "initial_f",
    "ln_mean",
    "ln_initial",
    "total_precision",
    "observation_share",
)
PARAMETERS = (*MAIN_PARAMETERS, "sel_", "ln_q", "extra_sd", "ln_theta", "length_ln_theta")


def group_labels(settings: Settings) -> dict[str, Wording]:
    fleets = labels(settings.fisheries, settings.surveys)
    found: dict[str, Wording] = {name: Quantity(name) for name in settings.retrospective_quantities}
    for match in filter(None, map(MORTALITY_KEY.fullmatch, settings.mortality_keys)):
        whose = Phrase(f"of_sex.{match[1]}")
        found[match[0]] = Phrase("from_age", sex=whose, age=match[2]) if match[2] else whose
    for sex in settings.sex_names:
        found |= {
            f"{n}:{sex}": (label, ", ", Phrase(f"of_sex.{sex}")) for n, label in fleets.items()
        }
        found.setdefault(sex, Phrase(f"of_sex.{sex}"))
    for name, label in fleets.items():
        for age in settings.selectivity_of(name)[1].steps:
            found[f"{name}:{age}"] = (label, ", ", Phrase("at_age", age=str(age)))
    found |= {"both": Phrase("of_sex.both"), "f_01": Quantity("f_01")}
    for n in settings.per_recruit.spr:
        found |= {f"spr_{n}": Phrase("f_at_spr", n=str(n)), str(n): Number(n / 100, "percent")}
    return fleets | {key: label for key, label in found.items() if key not in fleets}


def axis_labels(run: Run, *quantities: str) -> dict[str, Wording]:
    """For those of these yearly quantities that the run has."""
    return {name: Phrase(f"axis.{name}") for name in quantities if len(run.rows(name))}


def rate(run: Run) -> str:
    """The quantity that measures fishing."""
    return "f" if run.settings.fishing.reports_f else "u"


def projection_unit(run: Run) -> Wording:
    return Phrase(f"unit.{run.settings.projection.unit}")


def past(run: Run, quantity: str, fit: str) -> pd.DataFrame:
    """A yearly quantity's rows, without those of a quota's projection."""
    rows = run.rows(quantity, fit=fit)
    return (
        rows[rows["year"] <= (run.data.now if quantity in SIZES else run.data.years[-1])]
        if quantity != "deviation"
        else rows
    )


def status_key(run: Run) -> Key:
    """The present biomass, as a share of the one that the zones are shares of."""
    ratios = {"ssb_msy": "ssb_over_ssb_msy", "ssb0": "depletion"}
    return Key(ratios[run.settings.zones.of], year=run.data.now)


def zone_lines(run: Run) -> list[status.Line]:
    """On the scale of `status_key`."""
    return status.zone_lines(run.settings.zones)


def derived_keys(run: Run) -> list[Key]:
    now, last, r = run.data.now, run.data.years[-1], rate(run)
    return [
        Key("ssb0"),
        *(Key(name, year=now) for name in ("ssb", "depletion", "ssb_over_ssb_msy")),
        *map(Key, ("msy", "ssb_msy", "ssb_msy_over_ssb0", f"{r}_msy")),
        Key(r, year=last),
        Key(f"{r}_over_{r}_msy", year=last),
        *map(Key, ("u_max", "lrp", "usr")),
        *(Key("total_biomass", year=year) for year in (run.data.years[0], now)),
    ]
