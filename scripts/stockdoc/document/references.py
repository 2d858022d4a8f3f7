"""The shared references and the user's own."""

import json
import re
from collections import Counter
from pathlib import Path

from stockdoc.document import pandoc
from stockdoc.errors import Problems, UserError
from stockdoc.files import TEMPLATES, read_text, write_text

FILE_NAME = "references.bib"
ENTRY = re.compile(r"^[ \t]*@(?!comment|string|preamble)\w+\s*[{(]\s*([^,\s]*)", re.I | re.M)


def _files(folder: Path) -> list[Path]:
    return [path for path in (TEMPLATES / FILE_NAME, folder / FILE_NAME) if path.exists()]


def keys(folder: Path) -> list[str]:
    return [key for path in _files(folder) for key in ENTRY.findall(read_text(path))]


def check_references(folder: Path) -> None:
    path, problems = folder / FILE_NAME, Problems()
    if not path.exists():
        return
    text = read_text(path)
    try:
        read = {e["id"] for e in json.loads(pandoc.run(text, "-f", "biblatex", "-t", "csljson"))}
    except UserError as error:
        line = re.search(r"line (\d+)", str(error))
        raise UserError(
            f"{path}{f', line {line[1]}' if line else ''}: is not valid BibTeX, here or in the "
            "entry above. Put a comma after the key and after each field, and close every brace."
        ) from None
    if not read and re.search(r"^\s*[^%\s]", text, re.M):
        problems.add(f"{path}: has no BibTeX entry, such as @article{{key, ...}}. Export BibTeX.")
    seen: Counter[str] = Counter()
    for entry in ENTRY.finditer(text):
        seen[key := entry[1]] += 1
        where = f"{path}, line {text.count(chr(10), 0, entry.start()) + 1}"
        if seen[key] > 1:
            problems.add(f"{where}: '{key}' is given twice. Rename or remove one.")
        elif key not in read:
            problems.add(f"{where}: '{key}' cannot be read. Check its commas and braces.")
    problems.raise_any()


def citing_options(folder: Path, work: Path) -> list[str]:
    """Pandoc reads only UTF-8, so it is given copies."""
    copies = {work / f"{number}.bib": path for number, path in enumerate(_files(folder))}
    for copy, path in copies.items():
        write_text(copy, read_text(path))
    style = f"--csl={TEMPLATES / 'author-year.csl'}"
    return ["--citeproc", style, *(f"--bibliography={copy}" for copy in copies)]
