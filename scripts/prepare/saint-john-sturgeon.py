"""Saint John River Atlantic sturgeon: the raw records of Huynh et al. (2024) as tidy tables."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

SEXES = {"F": "female", "SF": "female", "M": "male"}  # SF is a spent female
CM_PER_INCH = 2.54
SHORTEST, LONGEST, BIN_WIDTH = 45, 280, 5
FUNDY_CLASS_WIDTH = 2.5
FUNDY_LENGTH_YEARS = {"year": 2007, "last_year": 2010}
FUNDY_AGE_YEARS = {"year": 2005, "last_year": 2009}
UNSEXED_YEAR = 2007  # its harvest has no sex ratio, so neither do its lengths
HISTORICAL_FEMALE_SHARE = 0.6  # by weight
TAG_ROWS_READ = 6020  # the authors stop one row short of the end
SERIES_SPELLINGS = {"B": r"^B$|UNB", "A": r"^A$|CADIA", "L": "L"}  # the first match decides
LENGTH_COLUMNS = ["year", "last_year", "fleet", "sex", "sample", "length", "count", "sample_size"]


def _sheet(path: Path, name: str | int = 0) -> pd.DataFrame:
    return pd.read_excel(path, name, engine="calamine").rename(columns=str.strip)


def _text(cells: pd.Series) -> pd.Series:
    return cells.astype("string").str.strip().replace("", pd.NA)


def _numbers(cells: pd.Series) -> pd.Series:
    return pd.to_numeric(cells, errors="coerce")


def _catch(fleets: Mapping[str, pd.Series]) -> pd.DataFrame:
    """Every fleet in every year, with zero where it did not fish."""
    wide = pd.DataFrame(fleets).sort_index().fillna(0).rename_axis(index="year", columns="fleet")
    return wide.stack().round(9).rename("catch").reset_index()


def _catches(landings: pd.DataFrame, months: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Landings are in tonnes, and the modern harvest in fish."""
    landings = landings.set_index("Year")
    historical, fundy = landings["SJR"], landings["NB_Fundy"] + landings["NS_Fundy"]
    harvest = months.groupby("year")[["F_harvest", "M_harvest", "X_harvest"]].sum()
    river = harvest.sum(axis=1)
    share = harvest["F_harvest"] / (harvest["F_harvest"] + harvest["M_harvest"])
    share[UNSEXED_YEAR] = 0.5
    by_sex = {
        "river_female": river * share,
        "river_male": river * (1 - share),
        "historical_female": historical * HISTORICAL_FEMALE_SHARE,
        "historical_male": historical * (1 - HISTORICAL_FEMALE_SHARE),
    }
    return {
        "catch.csv": _catch({"river": river, "historical": historical, "fundy": fundy}),
        "catch_by_sex.csv": _catch(by_sex | {"fundy": fundy}),
    }


def _fish(rows: pd.DataFrame) -> pd.DataFrame:
    """Every fish handled in the river. The sheet repeats its header in one row."""
    fish = pd.DataFrame(
        {
            "year": _numbers(rows["YYYY"]).astype("Int64"),
            "sex": _text(rows["Sex"]).str.upper().map(SEXES),
            "length": _numbers(rows["TL(cm)"]).fillna(_numbers(rows["TL(in)"]) * CM_PER_INCH),
            "harvested": _numbers(rows["Harvested"]).astype("Int64"),
        }
    )
    return fish.dropna(subset="year")


def _lengths(fish: pd.DataFrame, classes: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """A river length goes down to the edge of its bin, but the authors take a Fundy class up."""
    kept = fish.dropna().query("harvested == 1 and @SHORTEST <= length < @LONGEST")
    edges = (kept["length"] // BIN_WIDTH * BIN_WIDTH).astype(int)
    river = kept.groupby(["year", "sex", edges]).size().rename("count").reset_index()
    steps = np.ceil((classes["Bin"] - 1) * FUNDY_CLASS_WIDTH / BIN_WIDTH).astype(int)
    counts = classes["N"].groupby((SHORTEST + steps * BIN_WIDTH).rename("length")).sum()
    fundy = counts[counts > 0].rename("count").reset_index()
    fundy = fundy.assign(fleet="fundy", sample_size=counts.sum(), **FUNDY_LENGTH_YEARS)

    def total(counts: pd.Series, *keys: str) -> pd.Series:
        return counts.groupby([river[key] for key in keys]).transform("sum")

    def table(fleet: str | pd.Series, sample: pd.Series | None, size: pd.Series) -> pd.DataFrame:
        rows = pd.concat([river.assign(fleet=fleet, sample=sample, sample_size=size), fundy])
        return rows[LENGTH_COLUMNS].astype({"last_year": "Int64"})

    joint, own = river["year"] != UNSEXED_YEAR, total(river["count"], "year", "sex")
    females = total(river["count"].where(river["sex"] == "female", 0), "year")
    both, labels = total(river["count"], "year"), river["sex"].mask(joint)
    return {
        "lengths.csv": table("river", labels, females.where(joint, own)),
        "lengths_all_counted.csv": table("river", labels, both.where(joint, own)),
        "lengths_by_sex.csv": table("river_" + river["sex"], None, own),
    }


def _ages(rows: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(
        FUNDY_AGE_YEARS | {"fleet": "fundy", "age": rows["Age"], "count": rows["N"]}
    )


def _dates(rows: pd.DataFrame) -> pd.Series:
    """From columns of the year, month and day, in that order."""
    return pd.to_datetime(rows.set_axis(["year", "month", "day"], axis=1))


def _external_tags(rows: pd.DataFrame) -> pd.Series:
    """A series and a number, with one spelling for each of the three main series."""
    series, number = _text(rows["Series"]), _text(rows["Number"])
    tags = series + number
    padded = number.mask(number.str.len() == 3, "0" + number)
    for letter, pattern in reversed(SERIES_SPELLINGS.items()):
        tags = tags.mask(series.str.contains(pattern, case=False, na=False), letter + padded)
    return tags


def _tag_records(rows: pd.DataFrame) -> pd.DataFrame:
    """Every handling of a fish that has an internal (PIT) tag or a full external one."""
    internal = _text(rows["PIT"])
    records = pd.DataFrame(
        {
            "fish": internal.fillna(_external_tags(rows)),
            "date": _dates(rows[["YYYY", "MM", "DD"]]),
            "length": _numbers(rows["TL(cm)"]),
            "status": _text(rows["Status"]).str.upper(),
            "tag_type": np.where(internal.notna(), "pit", "external"),
        }
    )
    return records.dropna(subset="fish")


def _daily_flow(hours: pd.DataFrame) -> pd.Series:
    """In cubic feet a second. A logger's message in place of a number is a gap."""
    return _numbers(hours["Flow"]).groupby(hours["DT"].dt.normalize().rename("date")).mean()


def _logbooks(
    days: pd.DataFrame, flow: pd.Series, samples: pd.DataFrame
) -> dict[str, pd.DataFrame]:
    """The authors' records repeat a day once for each day of its month with a water temperature."""
    dates = _dates(days[["year", "month", "day"]])
    once = days.assign(date=dates, flow=dates.map(flow))[["date", "catch", "nets", "flow"]]
    sampled = samples["Result Date"].dt.normalize().drop_duplicates().dt.to_period("M")
    copies = dates.dt.to_period("M").map(sampled.value_counts()).fillna(1).astype(int)
    return {"logbooks.csv": once, "logbooks_doubled.csv": once.loc[once.index.repeat(copies)]}


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    fishery = raw["fishery.xlsx"]
    fish, flow = _fish(_sheet(fishery, "lengths")), _daily_flow(_sheet(raw["flow.xlsx"]))
    handlings = _sheet(raw["tagging.xlsx"])
    return {
        **_catches(_sheet(raw["landings.xlsx"]), _sheet(fishery, "summary")),
        **_lengths(fish, pd.read_csv(raw["fundy_lengths.csv"])),
        "ages.csv": _ages(pd.read_csv(raw["fundy_ages.csv"])),
        "tag_records.csv": _tag_records(handlings.head(TAG_ROWS_READ)),
        "tag_records_all.csv": _tag_records(handlings),
        **_logbooks(_sheet(fishery, "CPUE by yr"), flow, _sheet(raw["temperatures.xlsx"])),
        "flow.csv": flow.rename("flow").reset_index(),
        "fish.csv": fish.drop(columns="harvested"),
    }
