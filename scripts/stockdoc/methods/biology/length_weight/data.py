"""Fish with a length and a weight, or curves that stand in for them."""

from collections.abc import Mapping

from stockdoc.errors import UserError
from stockdoc.inputs.schema import Column, Schema, Table, optional_column
from stockdoc.methods.biology import fish
from stockdoc.methods.biology.fish_settings import TO_CM, TO_KG
from stockdoc.methods.biology.length_weight.settings import Settings

SIZES = ("length", "weight")
USUAL_CONDITION = (3e-4, 0.3)  # g per cm³; a wrong unit is out by a thousand


def schemas(settings: Settings) -> dict[str, Schema]:
    sizes = [fish.measurement("length"), fish.measurement("weight")]
    curve = (Column("ln_a"), Column("b", minimum=1, maximum=5), optional_column("fish"))
    return {"fish": fish.fish_schema(settings, sizes), "curves": fish.curves_schema(*curve)}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> fish.Fish:
    if table := tables.get("curves"):
        return fish.Fish(None, dict(fish.by_name(table.rows, settings.groups)), [])
    ledger = fish.measured(settings, tables["fish"], where, SIZES, SIZES)
    grams = 1000 * ledger.rows["weight"] * TO_KG[settings.weight_unit]
    condition = (grams / (ledger.rows["length"] * TO_CM[settings.length_unit]) ** 3).median()
    if not USUAL_CONDITION[0] < condition < USUAL_CONDITION[1]:
        raise UserError(
            f"{ledger.origin}: at this rate a 10 cm fish would weigh {1000 * condition:.3g} g. Set "
            f"`length_unit` and `weight_unit` in {where}."
        )
    return fish.grouped(settings, ledger, "length", 3)
