"""What all settings share: unknown keys are refused, and report settings are told from the rest."""

import re
import sys
from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    SerializationInfo,
    SerializerFunctionWrapHandler,
    StringConstraints,
    model_serializer,
    model_validator,
)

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

    @model_serializer(mode="wrap")
    def _dump(self, handler: SerializerFunctionWrapHandler, info: SerializationInfo) -> Any:
        dumped = handler(self)
        if info.context == "fit":
            for name, field in type(self).model_fields.items():
                if ReportOnly in field.metadata:
                    del dumped[field.alias or name]
        return dumped

    def plain(self, *, for_fit: bool = False) -> dict[str, Any]:
        """JSON-ready values that validate back to these settings, or to the part a fit reads."""
        return self.model_dump(mode="json", by_alias=True, context="fit" if for_fit else None)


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
