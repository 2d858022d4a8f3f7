"""The input files of one model's folder, read together."""

from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from stockdoc.errors import UserError, suggest
from stockdoc.inputs.stock_synthesis.control import Control
from stockdoc.inputs.stock_synthesis.data import DataFile, Row
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.forecast import Forecast
from stockdoc.inputs.stock_synthesis.starter import Starter
from stockdoc.inputs.stock_synthesis.weights import read_weights

PARAMETER_FILES = ("ss3.par", "ss.par")


@dataclass(frozen=True)
class ModelFiles:
    starter: Starter
    data: DataFile
    control: Control
    forecast: Forecast
    weights: dict[tuple[int, int], Row]
    parameter_file: Path | None  # if one is asked for and found
    paths: list[Path]


def _find(folder: Path, name: str) -> Path | None:
    """As on Windows, where most models are made, letter case need not match."""
    path = folder.joinpath(*PureWindowsPath(name).parts)
    if path.is_file():
        return path
    beside = sorted(path.parent.iterdir()) if path.parent.is_dir() else []
    return next((p for p in beside if p.name.lower() == path.name.lower() and p.is_file()), None)


def _needed(folder: Path, name: str, why: str) -> Path:
    if path := _find(folder, name):
        return path
    present = sorted(p.name for p in folder.iterdir() if p.is_file())
    advice = suggest(name, present) if present else "It has no files."
    raise UserError(f"{folder}: has no {name}, {why}. Put it there. {advice}")


def read_model(folder: Path, findings: Findings) -> ModelFiles:
    if not folder.is_dir():
        raise UserError(f"{folder}: is not a folder. Name the one that holds starter.ss.")
    starter = Starter(_needed(folder, "starter.ss", "which every model has"))
    named = f"which {starter.path.name} names"
    data = DataFile(_needed(folder, starter.data_file, named), findings)
    control_path = _needed(folder, starter.control_file, named)
    control = Control(control_path, data, starter.last_phase, findings)
    forecast = Forecast(_needed(folder, "forecast.ss", "which every model has"), data.years)
    paths, weights = [starter.path, data.path, control.path, forecast.path], {}
    if control.uses_weights:
        paths.append(_needed(folder, "wtatage.ss", f"which {control.path.name} asks for"))
        weights = read_weights(paths[-1], data, findings)
    asked = PARAMETER_FILES if starter.uses_parameter_file else ()
    parameter_file = next(filter(None, (_find(folder, name) for name in asked)), None)
    if parameter_file and not findings.refused:  # what is refused has values that were not counted
        control.take_values(parameter_file)
        paths.append(parameter_file)
    return ModelFiles(starter, data, control, forecast, weights, parameter_file, paths)
