"""The curves that each unit's broods can support."""

from stockdoc.inference.plausibility import Limits
from stockdoc.methods.salmon.multi_unit_ricker.data import Data
from stockdoc.methods.salmon.multi_unit_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.plausible import curve_limits


def limits(settings: Settings, data: Data) -> list[Limits]:
    most = data.broods[["spawners", "recruits"]].max(axis=1).groupby("unit").max()
    return [each for unit in data.names for each in curve_limits("productivity", most[unit], unit)]
