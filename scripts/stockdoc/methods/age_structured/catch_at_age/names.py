"""What the exhibits call things, and which estimates they show."""

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, labels
from stockdoc.exhibits.selection import Key
from stockdoc.exhibits.words import Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age.settings import MORTALITY_KEY, Settings

PARAMETERS = ("ln_r0", "steepness", "sigma_r", "m", "sel_", "ln_theta")
ZONE_COLOURS = {"lrp": theme.LOWER_BENCHMARK, "usr": theme.UPPER_BENCHMARK}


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
    return fleets | {key: label for key, label in found.items() if key not in fleets}


def axis_labels(run: Run, *quantities: str) -> dict[str, Wording]:
    """For those of these yearly quantities that the run has."""
    return {name: Phrase(f"axis.{name}") for name in quantities if len(run.rows(name))}


def status_key(run: Run) -> Key:
    """The present biomass, as a share of the one that the zones are shares of."""
    ratios = {"ssb_msy": "ssb_over_ssb_msy", "ssb0": "depletion"}
    return Key(ratios[run.settings.zones.of], year=run.data.years.stop)


def zone_lines(run: Run) -> list[tuple[float, Wording, str]]:
    """On the scale of `status_key`."""
    zones = dict(run.settings.zones)
    return [(zones[name], Quantity(name), colour) for name, colour in ZONE_COLOURS.items()]


def derived_keys(run: Run) -> list[Key]:
    now, last = run.data.years.stop, run.data.years[-1]
    return [
        Key("ssb0"),
        *(Key(name, year=now) for name in ("ssb", "depletion", "ssb_over_ssb_msy")),
        *map(Key, ("msy", "ssb_msy", "ssb_msy_over_ssb0", "u_msy")),
        Key("u", year=last),
        Key("u_over_u_msy", year=last),
        *map(Key, ("u_max", "lrp", "usr")),
        *(Key("total_biomass", year=year) for year in (run.data.years[0], now)),
    ]
