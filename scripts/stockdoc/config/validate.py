"""Validation whose messages name the file, the line, the key and the fix."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from stockdoc.config.base import NAME_PATTERN, models_in
from stockdoc.config.yaml_file import Place
from stockdoc.errors import UserError, suggest

M = TypeVar("M", bound=BaseModel)


def _keys_at(model: type[BaseModel], place: Place) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    for depth, part in enumerate(place):
        if part in fields and (inner := models_in(fields[str(part)].annotation)):
            return _keys_at(inner[0], place[depth + 1 :])
    return list(fields)


def _explain(model: type[BaseModel], error: Mapping[str, Any], also: tuple[str, ...]) -> str:
    place, given = error["loc"], error["input"]
    match error["type"]:
        case "extra_forbidden":
            keys = [*_keys_at(model, place[:-1]), *(also if len(place) == 1 else ())]
            return f"is not a setting. {suggest(place[-1], keys)}"
        case "missing":
            return "is missing. Add it."
        case "value_error":
            message = str(error["ctx"]["error"])
            return message if message.endswith((".", "?")) else f"{message}."
        case "literal_error":
            choices = error["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
            return f"cannot be {given!r}. {suggest(given, choices)}"
        case "string_pattern_mismatch" if NAME_PATTERN in error["ctx"]["pattern"]:
            return f"{given!r} cannot be a name. Use lower-case letters, digits, _ and -."
        case "model_type" | "dict_type":
            return f"must be a set of `key: value` settings, not {given!r}."
    message = error["msg"].replace("Input should", "must").replace("Tuple", "List")
    return f"{message.replace('valid tuple', 'list')} (found {given!r})."


def validate(
    model: type[M], content: Any, locate: Callable[[Place], str], also: tuple[str, ...] = ()
) -> M:
    """`also` lists keys that the caller has handled, for suggestions."""
    try:
        return model.model_validate(content)
    except ValidationError as failure:
        raise UserError(
            *(
                f"{locate(tuple(p for p in error['loc'] if p != '[key]'))}: "
                + _explain(model, error, also)
                for error in failure.errors()
            )
        ) from None
