"""results/index.html."""

import csv
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import jinja2

from stockdoc.config.base import LANGUAGES
from stockdoc.exhibits import marks
from stockdoc.files import TEMPLATES, read_json, write_text
from stockdoc.pipeline import layout
from stockdoc.pipeline.contents import Contents, recorded
from stockdoc.pipeline.inventory import files_in


def _beside_summary(name: str) -> dict[str, Any]:
    return dict(read_json(layout.settings(name))) if layout.settings(name).exists() else {}


def _contents(name: str) -> Contents | None:
    return (recorded() or {}).get(name)


def _old_runs(name: str, beside: dict[str, Any]) -> list[str]:
    """Those in the summary that are no longer in the settings."""
    contents = _contents(name)
    return [run for run in beside.get("runs", ()) if contents and run not in contents.runs]


def warnings_of(name: str) -> list[str]:
    beside = _beside_summary(name)
    old = tuple(f"{run}:" for run in _old_runs(name, beside))
    return [each for each in _all_warnings(name, beside) if not each.startswith(old)]


def _all_warnings(name: str, beside: dict[str, Any]) -> list[str]:
    if not layout.summary(name).exists():
        return []
    if "warnings" in beside:  # the summary itself may take a second to read
        return list(beside["warnings"])
    with layout.summary(name).open(encoding="utf-8", newline="") as stream:
        rows = (row for row in csv.DictReader(stream) if row["warning"])
        return list(dict.fromkeys(f"{r['analysis']}/{r['scenario']}: {r['warning']}" for r in rows))


def _languages(name: str) -> list[str]:
    contents = _contents(name)
    return contents.languages if contents else list(LANGUAGES)


def documents_of(name: str) -> list[Path]:
    """Those that the settings ask for, and that are built."""
    paths = (
        path(name, language, extension)
        for path in (layout.document, layout.advice)
        for language in _languages(name)
        for extension in layout.FORMATS
    )
    return sorted(path for path in paths if path.exists())


def has_stale_documents(name: str) -> bool:
    summary, manifest = layout.summary(name), layout.manifest(name)
    if not (summary.exists() and manifest.exists()):
        return False
    built = (manifest, *documents_of(name))
    return any(file.stat().st_mtime < summary.stat().st_mtime for file in built)


def old_runs(name: str) -> list[str]:
    return _old_runs(name, _beside_summary(name))


def _card(name: str) -> dict[str, Any]:
    contents = _contents(name)
    leftovers = set(contents.leftovers() if contents else ())

    def links(paths: Iterable[Path]) -> list[str]:
        return [p.relative_to(layout.RESULTS).as_posix() for p in paths if p not in leftovers]

    manifest = read_json(layout.manifest(name)) if layout.manifest(name).exists() else {}
    return {
        "name": name,
        "languages": {key: each for key, each in manifest.items() if key in _languages(name)},
        "stale": has_stale_documents(name),
        "outgrown": bool(old_runs(name)),
        "unfinished": layout.unfinished(name).exists(),
        "warnings": warnings_of(name),
        "documents": links(documents_of(name)),
        "files": {
            kind: links(files_in(layout.RESULTS / name / kind))
            for kind in (*layout.GALLERIES, "fits")
        },
    }


def write_index() -> None:
    """Lists all that is built and that the settings still ask for, whichever run built it."""
    names = sorted(path.parent.name for path in layout.RESULTS.glob("*/summary.csv"))
    if (current := recorded()) is not None:
        names = [name for name in names if name in current]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.globals["spans"] = marks.spans
    page = environment.get_template("index.html").render(cards=[_card(name) for name in names])
    write_text(layout.INDEX, page)
