"""The project in the working folder, and the assessments that a command names."""

from collections.abc import Sequence
from pathlib import Path

from stockdoc.config.load import CONFIG, assessment_files
from stockdoc.errors import UserError, suggest

SETTINGS = CONFIG / "config.yaml"


def require_project() -> None:
    if not SETTINGS.is_file():
        near = [*Path.cwd().parents, *sorted(Path().glob("*/"))]
        found = next((folder for folder in near if _is_project(folder)), None)
        advice = f'Change to "{found}".' if found else "Start one with `stockdoc init`."
        raise UserError(f"{Path.cwd()}: is not a project, since it has no {SETTINGS}. {advice}")


def _is_project(folder: Path) -> bool:
    try:
        return (folder / SETTINGS).is_file() and (folder / CONFIG / "assessments").is_dir()
    except OSError:
        return False


def require_names(names: Sequence[str]) -> None:
    known = assessment_files()
    if unknown := [name for name in names if name not in known]:
        raise UserError(
            *(
                f"{CONFIG / 'assessments'}: has no {name}.yaml. {suggest(name, known)}"
                for name in unknown
            )
        )
