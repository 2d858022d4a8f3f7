"""Slips in the data that only the settings reveal."""

from stockdoc.inputs.screening.findings import Columns
from stockdoc.methods.biology.length_weight.settings import Settings
from stockdoc.methods.biology.sizes import flag_giants


def flag(settings: Settings, columns: Columns) -> None:
    flag_giants(settings, columns.get("fish", {}))
