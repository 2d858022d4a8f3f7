"""Refuse more draws than a fit could hold or finish, before any is drawn."""

from collections.abc import Mapping
from typing import Any

from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.config.sampler import Sampler
from stockdoc.errors import UserError
from stockdoc.inputs.schema import Table
from stockdoc.limits import MOST_NUMBERS_HELD, MOST_NUMBERS_SIMULATED


def refuse_too_many_draws(
    assessment: Assessment, run: RunId, tables: Mapping[str, Table], data: Any
) -> None:
    """A method's `draw_size` says about how many numbers a draw has. By default, one for a row."""
    settings = assessment.runs[run]
    given = getattr(settings, settings.draws_setting, None)
    if given is None or not getattr(settings, "posterior", True):
        return
    count = given.chains * given.draws if isinstance(given, Sampler) else given
    own = getattr(methods()[settings.method].module("data"), "draw_size", None)
    size = own(settings, data) if own else sum(len(table.rows) for table in tables.values())
    most = MOST_NUMBERS_HELD if settings.holds_draws else MOST_NUMBERS_SIMULATED
    if count * size > most:
        raise UserError(
            f"{assessment.locate(run, settings.draws_setting)}: asks for {count:,} draws of about "
            f"{size:,} numbers each, and the limit is {most:,} numbers. Ask for at most "
            f"{most // size:,} draws in all."
        )
