"""Write an imported model into a project: all of it or nothing, and over no other file."""

import os
import shutil
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from stockdoc.config.base import is_name
from stockdoc.config.load import CONFIG
from stockdoc.errors import UserError
from stockdoc.files import checksum, write_text
from stockdoc.from_ss3.translation import Translation, translate
from stockdoc.from_ss3.yaml_text import yaml_text
from stockdoc.inputs.schema import PLACE
from stockdoc.versions import CONFIG_FORMAT, KEY

ANALYSIS = "catch_at_age"


@dataclass(frozen=True)
class Imported:
    settings: Path
    tables: Path
    notes: list[str]  # what was approximated or dropped. Each is also a comment in the settings


def _settings_text(model: Translation, folder: Path, name: str) -> str:
    credits = [f"  {checksum(path)}  {path.name}" for path in model.paths]
    heading = [
        "yaml-language-server: $schema=../assessment.schema.json",
        f"Imported from the Stock Synthesis 3.30 model in {folder.resolve().name!r}.",
        "Its files, with their SHA-256 checksums:",
        *credits,
    ]
    comments = {("analyses", ANALYSIS, *key): texts for key, texts in model.comments.items()}
    comments["stock",] = ["The stock's name in the document. It can be {en: ..., fr: ...}."]
    content = {KEY: CONFIG_FORMAT, "stock": name, "analyses": {ANALYSIS: model.settings}}
    return "".join(f"# {line}\n" for line in heading) + "\n" + yaml_text(content, comments)


def _write(model: Translation, text: str, imported: Imported, project: Path) -> None:
    """The settings take their place last, because they are what makes an assessment."""
    with ExitStack() as undo, TemporaryDirectory(prefix=".import-", dir=project) as temporary:
        staged = Path(temporary)
        write_text(staged / "settings.yaml", text)
        for name, rows in model.tables.items():
            table = rows.drop(columns=PLACE)
            csv = table.to_csv(index=False, float_format="%.12g", lineterminator="\n")
            write_text(staged / "tables" / f"{name}.csv", csv)
        for folder in (*reversed(imported.settings.parents), imported.tables.parent):
            if not folder.exists():
                folder.mkdir()
                undo.callback(folder.rmdir)
        (staged / "tables").rename(imported.tables)
        undo.callback(shutil.rmtree, imported.tables)
        (staged / "settings.yaml").rename(imported.settings)
        undo.pop_all()


def import_model(folder: Path, name: str, project: Path = Path()) -> Imported:
    """Make the assessment `name` from the model in `folder`, or raise a UserError."""
    if not is_name(name):
        raise UserError(
            f"{name!r} cannot name an assessment. Use lower-case letters, digits, _ and -."
        )
    settings = project / CONFIG / "assessments" / f"{name}.yaml"
    tables = project / "resources" / name
    if taken := [path for path in (settings, tables) if os.path.lexists(path)]:
        raise UserError(*(f"{p}: exists already. Choose another name, or move it." for p in taken))
    model = translate(folder)
    imported = Imported(settings, tables, model.notes)
    try:
        _write(model, _settings_text(model, folder, name), imported, project)
    except OSError as error:
        raise UserError(
            f"{project.resolve()}: the assessment cannot be written here ({error.strerror}). Check "
            "the folder, its permissions and the free space."
        ) from None
    return imported
