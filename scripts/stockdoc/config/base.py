"""What all settings share: unknown keys are refused, and report settings are told from the rest."""

import re
import sys
from functools import cache
from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

from stockdoc.limits import FIRST_YEAR, LAST_YEAR

Language = Literal["en", "fr"]
LANGUAGES: tuple[Language, ...] = ("en", "fr")
BASE = "base"
NAME_PATTERN = "[a-z0-9][a-z0-9_-]*"
LONGEST_NAME = 60
# Reading the settings' docstrings would add a fifth to every start, and one command needs them.
IS_DESCRIBED = "stockdoc.config.reference" in sys.orig_argv

Name = Annotated[str, StringConstraints(pattern=f"^{NAME_PATTERN}$", max_length=LONGEST_NAME)]
FileName = Annotated[str, StringConstraints(pattern=r"^\w[\w.-]*$", max_length=120)]
Year = Annotated[int, Field(ge=FIRST_YEAR, le=LAST_YEAR)]
Probability = Annotated[float, Field(gt=0, lt=1)]
Positive = Annotated[float, Field(gt=0)]


def is_name(text: str) -> bool:
    return bool(re.fullmatch(NAME_PATTERN, text)) and len(text) <= LONGEST_NAME


class ReportOnly:
    """Annotates a setting that no fit reads, so that changing it refits nothing."""


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, use_attribute_docstrings=IS_DESCRIBED
    )

    def plain(self, *, for_fit: bool = False) -> dict[str, Any]:
        """JSON-ready values that validate back to these settings, or to the part a fit reads."""
        dumped = self.model_dump(mode="json", by_alias=True)
        if for_fit:
            _drop_report_settings(self, dumped)
        return dumped


def models_in(annotation: Any) -> list[type[BaseModel]]:
    """The settings classes inside an annotation such as `dict[str, X] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [model for part in get_args(annotation) for model in models_in(part)]


@cache
def _report_fields(model: type[BaseModel]) -> list[tuple[str, str, bool]]:
    """Each field that is or can hold a report setting: its name, its key, and whether it is one."""
    return [
        (name, field.alias or name, ReportOnly in field.metadata)
        for name, field in model.model_fields.items()
        if ReportOnly in field.metadata or any(map(_report_fields, models_in(field.annotation)))
    ]


def _drop_report_settings(value: Any, dumped: Any) -> None:
    if isinstance(value, BaseModel):
        for name, key, is_one in _report_fields(type(value)):
            if is_one:
                del dumped[key]
            else:
                _drop_report_settings(getattr(value, name), dumped[key])
    elif isinstance(value, dict):
        _drop_report_settings([*value.values()], dumped.values())
    elif isinstance(value, list | tuple):
        for pair in zip(value, dumped, strict=True):
            _drop_report_settings(*pair)


class Text(Model):
    """Plain text in each language. One string serves for both."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    en: str
    """English."""
    fr: str
    """French."""

    @model_validator(mode="before")
    @classmethod
    def _same_in_both(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Text) else {"en": value, "fr": value}

    def in_(self, language: str) -> str:
        return self.fr if language == "fr" else self.en


class Labelled(Model):
    """Something that has a name in the data and may have another in the document."""

    label: Annotated[Text | None, ReportOnly] = None
    """Its name in the document."""

    @model_validator(mode="before")
    @classmethod
    def _empty_entry(cls, value: Any) -> Any:
        return {} if value is None else value


def exactly_one(model: BaseModel, *names: str) -> None:
    """Refuse settings that give none, or several, of these alternatives."""
    if sum(getattr(model, name) is not None for name in names) != 1:
        raise ValueError(f"give exactly one of {', '.join(n.rstrip('_') for n in names)}")
