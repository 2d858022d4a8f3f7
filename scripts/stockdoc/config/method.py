"""The settings that every method has, and how a method's folder is found."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Annotated, Any, ClassVar

from stockdoc.config.base import Model, ReportOnly, Text
from stockdoc.config.sources import Output, Source
from stockdoc.files import PACKAGE


class MethodSettings(Model):
    """One scenario of one analysis. Each method's `Settings` extends this."""

    stan_programs: ClassVar[tuple[str, ...]] = ()
    output_tables: ClassVar[tuple[str, ...]] = ()
    shared_folders: ClassVar[tuple[str, ...]] = ()  # siblings whose words and sections it uses
    se_is_monte_carlo: ClassVar[bool] = False  # in its `direct` estimates
    inherits_warnings: ClassVar[bool] = False  # from the fits that it uses, besides their failures
    draws_setting: ClassVar[str] = "sampler"  # the one that says how many draws it makes, if any
    holds_draws: ClassVar[bool] = True  # all in memory at once

    method: str
    """The method's name."""
    title: Annotated[Text | None, ReportOnly] = None
    """The heading of the analysis's sections. By default, the method's."""
    label: Annotated[Text | None, ReportOnly] = None
    """The scenario's name in tables and figures."""
    comparison: Annotated[Text | None, ReportOnly] = None
    """Scenarios with the same text here share a comparison table, which it describes."""
    experiment: Annotated[bool, ReportOnly] = False
    """It is not about the stock itself, so it goes to an appendix and gives no status."""
    appendix: Annotated[bool, ReportOnly] = False
    """Put its data, methods and results together in an appendix."""
    inputs: Model
    """The data tables."""

    @property
    def sources(self) -> dict[str, Source]:
        """An input that is a set of tables gives each as `INPUT.NAME`."""
        found: dict[str, Source] = {}
        for name, given in self.inputs:
            if isinstance(given, dict):
                found |= {f"{name}.{key}": source for key, source in given.items()}
            elif given is not None:
                found[name] = given
        return found

    @property
    def scenarios_named(self) -> list[str]:
        """Scenarios of this analysis that other settings refer to."""
        return []

    @property
    def diagnoses(self) -> str | None:
        """The kind of diagnostic that this scenario belongs to, if any."""
        return None

    @property
    def reconstructions(self) -> list[Text]:
        """The names of data that were reconstructed, not observed. They label every result."""
        return []

    def generated_scenarios(self) -> dict[str, dict[str, Any]]:
        """The overrides of scenarios that these settings ask for, by name."""
        return {}

    def mismatch(self, input_name: str, upstream: "MethodSettings") -> str | None:
        """Why an input cannot come from a fit with those settings, if it cannot."""
        return None

    @property
    def outputs_used(self) -> list[Output]:
        return [used for source in self.sources.values() for used in source.outputs_used]


@dataclass(frozen=True)
class Method:
    """A folder under `methods/FAMILY/` that has a `settings.py` and a `fit.py`."""

    folder: Path

    def module_name(self, part: str) -> str:
        return f"stockdoc.methods.{self.folder.parent.name}.{self.folder.name}.{part}"

    def has(self, part: str) -> bool:
        return (self.folder / f"{part}.py").exists()

    def module(self, part: str) -> ModuleType:
        return import_module(self.module_name(part))

    @property
    def settings(self) -> type[MethodSettings]:
        settings: type[MethodSettings] = self.module("settings").Settings
        return settings

    @property
    def text_folders(self) -> list[Path]:
        """Where its words and report sections are, the most specific last."""
        family = self.folder.parent
        return [family, *(family / name for name in self.settings.shared_folders), self.folder]


@cache
def methods() -> dict[str, Method]:
    found: Iterable[Path] = sorted(PACKAGE.glob("methods/*/*/fit.py"))
    return {path.parent.name: Method(path.parent) for path in found}
