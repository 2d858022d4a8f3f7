"""The top level of config.yaml and of an assessment's file."""

from typing import Annotated, Any, Literal

from pydantic import Field

from stockdoc.config.base import LANGUAGES, FileName, Language, Model, Name, Text
from stockdoc.versions import CONFIG_FORMAT

FormatVersion = Annotated[int, Field(ge=1, le=CONFIG_FORMAT)]


class Project(Model):
    """`config/config.yaml`."""

    format_version: FormatVersion = 1
    """The version of this file's format."""
    assessments: list[Name] = []
    """What `snakemake` builds when it is given no target."""
    engine: Literal["auto", "cmdstan", "stanli"] = "auto"
    """The Stan engine. `auto` takes a CmdStan that can compile, unless it is much the slower."""


class Original(Model):
    """The published document that an assessment rebuilds."""

    citation: Text
    """Its full citation."""
    values: str
    """A table of its values in `resources/NAME/`, for the replication appendix."""
    inventory: str
    """A YAML list of its tables and figures in `resources/NAME/`."""


class Simulation(Model):
    """Marks a stock as simulated, on every page."""

    truth: str
    """A table of the true values in `resources/NAME/`."""


class Document(Model):
    """The settings of an assessment that concern its document alone."""

    stock: Text
    """The stock's name."""
    title: Text | None = None
    """The document's title. By default, it is made from the stock's name."""
    authors: list[Text] = []
    """Names for the cover."""
    year: int | None = None
    """The year of publication."""
    languages: list[Language] = Field(default=list(LANGUAGES), min_length=1)
    """The languages to build."""
    original: Original | None = None
    """Marks the document as an independent rebuild and adds the replication appendix."""
    simulation: Simulation | None = None
    """Marks the stock as simulated and adds an appendix that compares estimates with the truth."""

    @property
    def files(self) -> dict[tuple[str, str], str]:
        """The files that these settings name, by their place in the YAML."""
        places = (("original", "values"), ("original", "inventory"), ("simulation", "truth"))
        return {
            (section, key): getattr(getattr(self, section), key)
            for section, key in places
            if getattr(self, section)
        }


class AssessmentFile(Document):
    """`config/assessments/NAME.yaml`."""

    format_version: FormatVersion = 1
    """The version of the format of this file and of its input tables."""
    prepared: list[FileName] = []
    """The tables that `scripts/prepare/NAME.py` makes from raw files. Inputs name them as files."""
    analyses: dict[Name, dict[str, Any]] = Field(min_length=1)
    """Each analysis by name: `method`, its settings, and `scenarios` that override any of them."""
