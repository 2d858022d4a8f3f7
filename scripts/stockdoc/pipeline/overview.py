"""results/index.html."""

import csv
from typing import Any

import jinja2

from stockdoc.exhibits import marks
from stockdoc.files import TEMPLATES, read_json, write_text
from stockdoc.pipeline import layout


def warnings_of(name: str) -> list[str]:
    if not layout.summary(name).exists():
        return []
    beside = read_json(layout.settings(name)) if layout.settings(name).exists() else {}
    if "warnings" in beside:  # the summary itself may take a second to read
        return list(beside["warnings"])
    with layout.summary(name).open(encoding="utf-8", newline="") as stream:
        rows = (row for row in csv.DictReader(stream) if row["warning"])
        return list(dict.fromkeys(f"{r['analysis']}/{r['scenario']}: {r['warning']}" for r in rows))


def _card(name: str) -> dict[str, Any]:
    def links(pattern: str) -> list[str]:
        files = sorted((layout.RESULTS / name).glob(pattern))
        return [f.relative_to(layout.RESULTS).as_posix() for f in files if f.name[0] != "."]

    summary, path = layout.summary(name), layout.manifest(name)
    built = [path, *(layout.RESULTS / link for link in links("report/*"))] if path.exists() else []
    return {
        "name": name,
        "languages": read_json(path) if built else {},
        "stale": any(file.stat().st_mtime < summary.stat().st_mtime for file in built),
        "unfinished": layout.unfinished(name).exists(),
        "warnings": warnings_of(name),
        "documents": links("report/*"),
        "files": {kind: links(f"{kind}/**/*.*") for kind in ("tables", "figures", "fits")},
    }


def write_index() -> None:
    """Lists all that is built, whether or not this run built it."""
    names = sorted(path.parent.name for path in layout.RESULTS.glob("*/summary.csv"))
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.globals["spans"] = marks.spans
    page = environment.get_template("index.html").render(cards=[_card(name) for name in names])
    write_text(layout.INDEX, page)
