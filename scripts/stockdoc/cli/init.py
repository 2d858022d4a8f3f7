"""`stockdoc init`: all of a new assessment or none of it, and over no other file."""

import os
import re
import shutil
import unicodedata
from argparse import Namespace
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import jinja2

from stockdoc.config.base import LONGEST_NAME, is_name
from stockdoc.config.yaml_file import read_yaml
from stockdoc.errors import UserError, suggest
from stockdoc.files import SHARE, TEMPLATES, write_text

OWN = ("config/assessments/{}.yaml", "resources/{}", "reports/{}", "scripts/prepare/{}.py")
COPIED = ("profiles", "config/assessment.schema.json")
# Each template in reports/templates/project, and what it becomes.
FILLED = {
    "Snakefile.txt": "Snakefile",
    "config.yaml": "config/config.yaml",
    "README.md": "README.md",
    "gitignore.txt": ".gitignore",
}
STUBS = ("introduction", "data", "discussion")
LEFT_OUT = {"__pycache__", "downloads"}


def _shipped() -> dict[str, Path]:
    return {path.stem: path for path in sorted(SHARE.glob(OWN[0].format("*")))}


def _catalogue() -> str:
    lines = []
    for name, path in _shipped().items():
        analyses = read_yaml(path).content["analyses"].values()
        lines += [f"    {name}: {', '.join(dict.fromkeys(a['method'] for a in analyses))}"]
    return "\n".join(lines)


def _name(options: Namespace) -> str:
    plain = unicodedata.normalize("NFKD", options.folder.resolve().name).encode("ascii", "ignore")
    of_folder = "-".join(re.findall("[a-z0-9]+", plain.decode().lower()))[:LONGEST_NAME]
    name: str = options.name or options.shipped or of_folder or "stock"
    if not is_name(name) or name == TEMPLATES.name:
        raise UserError(f"--name: cannot be {name!r}. Use lower-case letters, digits, _ and -.")
    return name


def _copy(source: Path, target: Path) -> None:
    """Without its permissions or time, since the package may be read-only."""
    files = [source] if source.is_file() else sorted(source.rglob("*"))
    for file in files:
        inside = file.relative_to(source)
        if file.is_file() and LEFT_OUT.isdisjoint(inside.parts):
            (target / inside).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, target / inside)


def _stage(options: Namespace, name: str, staged: Path) -> None:
    if options.from_ss3:
        from stockdoc.from_ss3.project import import_model

        for note in import_model(options.from_ss3, name, staged).notes:
            print(f"Note: {note}")
    for place in OWN if options.shipped else ():
        _copy(SHARE / place.format(options.shipped), staged / place.format(name))
    for place in COPIED:
        _copy(SHARE / place, staged / place)
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "project"), keep_trailing_newline=True
    )
    for template, place in FILLED.items():
        write_text(staged / place, jinja.get_template(template).render(name=name))
    prose = staged / "reports" / name
    for section in (each for each in STUBS if not any(prose.glob(f"{each}.*md"))):
        write_text(prose / f"{section}.md", jinja.get_template("stub.md").render(section=section))


def _refuse_clashes(folder: Path, name: str) -> None:
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder}: is a file. Name a folder.")
    taken = [path for place in OWN if os.path.lexists(path := folder / place.format(name))]
    if taken:
        advice = "Choose another folder, or another name with --name."
        raise UserError(*(f"{path}: exists already. {advice}" for path in taken))
    if not (folder / "config/assessments").is_dir():
        for path in (folder / "Snakefile", folder / "config/config.yaml"):
            if os.path.lexists(path):
                raise UserError(f"{path}: belongs to another workflow. Choose another folder.")


def _install(staged: Path, folder: Path) -> list[Path]:
    """The files that were new. The settings come last, since they make an assessment."""
    files = [path.relative_to(staged) for path in sorted(staged.rglob("*")) if path.is_file()]
    new = [file for file in files if not os.path.lexists(folder / file)]
    with ExitStack() as undo:
        for file in sorted(new, key=lambda file: file.parts[0] == "config"):
            for parent in reversed((folder / file).parents):
                if not parent.exists():
                    parent.mkdir()
                    undo.callback(parent.rmdir)
            with (folder / file).open("xb") as stream:
                undo.callback((folder / file).unlink)
                stream.write((staged / file).read_bytes())
        undo.pop_all()
    return new


def main(options: Namespace) -> int:
    if not (options.shipped or options.from_ss3):
        raise UserError(f"Give --from-ss3 SSFOLDER, or --from and one of these:\n{_catalogue()}")
    if options.shipped and options.shipped not in _shipped():
        advice = suggest(options.shipped, _shipped())
        raise UserError(f"--from: no assessment '{options.shipped}' is shipped. {advice}")
    folder, name = options.folder, _name(options)
    try:
        _refuse_clashes(folder, name)
        with TemporaryDirectory() as staged:
            _stage(options, name, Path(staged))
            new = _install(Path(staged), folder)
    except OSError as error:
        raise UserError(
            f"{folder}: cannot be written ({error.strerror}). Check its permissions and free space."
        ) from None
    settings, tables, prose = (folder / place.format(name) for place in OWN[:3])
    is_listed = Path(FILLED["config.yaml"]) in new
    print(f"Settings: {settings}\nTables:   {tables}\nProse:    {prose}\n")
    if not is_listed:
        print(f"To build it by default, list {name} in {folder / FILLED['config.yaml']}.\n")
    named = f" {name}" * (not is_listed)
    print(f'Next:\n  cd "{folder}"\n  stockdoc check{named}\n  stockdoc run{named}')
    return 0
