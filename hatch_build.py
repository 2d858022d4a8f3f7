"""Put the workflow, Stan programs, templates and shipped assessments in the wheel."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SHARED = (
    *("Snakefile", "workflow/**/*", "profiles/**/*", "scripts/*.py", "scripts/prepare/*.py"),
    *("stan/**/*", "reports/**/*", "resources/**/*", "config/assessments/*", "config/*.json"),
)
LEFT_OUT = {"downloads", "__pycache__"}  # downloaded data are not ours to pass on


class Share(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """An editable install finds them in its checkout."""
        root = Path(self.root)
        for pattern in SHARED if version == "standard" else ():
            for path in root.glob(pattern):
                inside = path.relative_to(root)
                if path.is_file() and not LEFT_OUT & {*inside.parts} and path.name[0] != ".":
                    build_data["force_include"][str(path)] = f"stockdoc/share/{inside.as_posix()}"
