"""`resources/NAME/sources.yaml`: where an assessment's data come from, and on what terms."""

from pathlib import Path
from typing import Self

from pydantic import Field, model_validator

from stockdoc.config.base import FileName, Model
from stockdoc.config.validate import validate
from stockdoc.config.yaml_file import read_yaml


class Download(Model):
    """A raw file that may not be shipped."""

    url: str = Field(pattern=r"^https?://\S+$")
    """Its address, which should name one version for good."""
    sha256: str = Field(pattern="^[0-9a-f]{64}$")
    """Its checksum."""
    credit: str | None = None
    """Its makers, if not those of the whole folder."""
    terms: str | None = None
    """Its terms of use, if not those of the whole folder."""


class Sources(Model):
    """`resources/NAME/sources.yaml`."""

    credit: str = ""
    """Who made the data."""
    terms: str = ""
    """The terms of use, which are shown at each download."""
    transcription: str = ""
    """How printed tables were transcribed."""
    printed_tables: dict[str, str] = {}
    """The origin of each table in the folder."""
    downloads: dict[FileName, Download] = {}
    """Raw files for `scripts/prepare/NAME.py`, by the name to keep them under."""

    @model_validator(mode="after")
    def _has_credit_and_terms(self) -> Self:
        for name, file in self.downloads.items():
            if not (file.credit or self.credit) or not (file.terms or self.terms):
                raise ValueError(f"give `credit` and `terms`, for all files or for {name}")
        return self


def read_sources(resources: Path) -> Sources:
    if not (resources / "sources.yaml").exists():
        return Sources()
    file = read_yaml(resources / "sources.yaml")
    return validate(Sources, file.content, file.at)


def raw_files(resources: Path) -> dict[str, Path]:
    """The user's own raw files, by name."""
    return {path.name: path for path in sorted(resources.glob("raw/[!.]*")) if path.is_file()}
