"""What an allocation by area gives to the document."""

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.model import TEXT, Column, Report, Table, column
from stockdoc.exhibits.records import side_by_side
from stockdoc.exhibits.words import Quantity


def report(runs: Runs) -> Report:
    base = runs[BASE]
    catch, shares = base.data.catch, base.result.tables["shares"]
    rows = shares.join(catch.T.rename(columns=str), on="area")
    columns = [
        column("area", TEXT),
        *(
            Column(str(year), str(year), group=Quantity("catch"), given=True)
            for year in catch.index
        ),
        Column("share", Quantity("share"), "4"),
        *[Column("allocation", Quantity("allocation"))] * ("allocation" in rows),
    ]
    facts = {"first": str(catch.index[0]), "last": str(catch.index[-1])}
    facts["largest"] = shares["area"][shares["share"].idxmax()]
    return Report([Table("shares", rows, columns), *side_by_side(runs, ["share"], {})], facts)
