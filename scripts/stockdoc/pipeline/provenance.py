"""What made each fit: its files, the fits that it used, its settings, seed and software.

All but the report settings come from what the fit recorded, not from the project as it is now.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import yaml

from stockdoc.config.base import BASE, LANGUAGES
from stockdoc.config.downloads import read_sources
from stockdoc.config.load import Assessment, RunId, prepared_folder
from stockdoc.exhibits.formats import file_name
from stockdoc.files import input_checksum, read_json
from stockdoc.pipeline import layout

KEPT = ("seed", "engine", "software")


class File(NamedTuple):
    name: str
    origin: str  # an entry of `reproducibility.origin`
    sha256: str
    address: str = ""


def stamp(about: Mapping[str, Any]) -> dict[str, Any]:
    """The part of a fit's record that a document shows."""
    spec = about.get("spec", {})
    return {key: about.get(key) for key in KEPT} | {k: spec.get(k, {}) for k in ("data", "stan")}


def _preparation(assessment: Assessment) -> list[File]:
    """The script, and all that it was given."""
    spec, downloads = (
        read_json(layout.preparation(assessment.name)),
        read_sources(assessment.resources).downloads,
    )
    files = [
        File(
            name.rpartition("/")[2],
            "script" if name == assessment.prepare_script.as_posix() else "raw",
            sha256,
        )
        for name, sha256 in spec["files"].items()
    ]
    for name, sha256 in spec["downloads"].items():
        url = urlsplit(downloads[name].url)  # a password or a token is not for publication
        files.append(
            File(
                name,
                "download",
                sha256,
                f"{url.scheme}://{url.netloc.rpartition('@')[2]}{url.path}",
            )
        )
    return files


def _publishable(settings: Any, key: str = "") -> Any:
    """Without labels, which decide no number, without what is unset, and without folders."""
    if isinstance(settings, list):
        return [_publishable(item) for item in settings]
    if not isinstance(settings, dict):
        return file_name(settings) if key == "file" and isinstance(settings, str) else settings
    return {
        name: _publishable(value, name)
        for name, value in settings.items()
        if not (isinstance(value, dict) and set(value) == set(LANGUAGES))
        and (key == "set" or value not in (None, [], {}))
    }


def _changes(base: Any, other: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(other, dict)):
        return other
    names = [name for name in base | other if base.get(name) != other.get(name)]
    return {name: _changes(base.get(name), other.get(name)) for name in names}


def _settings(assessment: Assessment, run: RunId) -> str:
    """All of a base's, and what a scenario changes."""
    base, own = (
        _publishable(assessment.runs[each].plain()) for each in (RunId(run.analysis, BASE), run)
    )
    shown = own if run.scenario == BASE else _changes(base, own)
    return yaml.safe_dump(shown, sort_keys=False, allow_unicode=True, default_flow_style=None)


def _upstream(assessment: Assessment, run: RunId) -> Iterator[RunId]:
    """The run, then each that it rests on, once."""
    found = [run]
    for each in found:
        yield each
        others = map(each.upstream, assessment.runs[each].outputs_used)
        found += [other for other in dict.fromkeys(others) if other not in found]


def record(assessment: Assessment, stamps: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    """`stamps` are by analysis, then scenario. Runs name their files by position in `files`."""
    numbers: dict[File, int] = {}

    def numbered(files: list[File]) -> list[int]:
        return [numbers.setdefault(file, len(numbers)) for file in dict.fromkeys(files)]

    used = {s.file for settings in assessment.runs.values() for s in settings.sources.values()}
    prepared = {
        name: File(name, "prepared", input_checksum(prepared_folder(assessment.name) / name))
        for name in assessment.prepared
        if name in used
    }
    preparation = _preparation(assessment) if prepared else []
    reads: dict[RunId, list[File]] = {}
    for run, settings in assessment.runs.items():
        data = stamps[run.analysis][run.scenario]["data"]
        reads[run] = [File(file_name(name), "given", sha256) for name, sha256 in data.items()]
        reads[run] += [prepared[s.file] for s in settings.sources.values() if s.file in prepared]

    runs: dict[str, dict[str, Any]] = {analysis: {} for analysis in assessment.analyses}
    for run, settings in assessment.runs.items():
        made, (_, *others) = stamps[run.analysis][run.scenario], _upstream(assessment, run)
        behind = [file for other in others for file in reads[other] if file not in reads[run]]
        is_prepared = any(file.origin == "prepared" for file in reads[run] + behind)
        engine = dict([made["engine"].split(" ", 1)]) if made["engine"] else {}
        runs[run.analysis][run.scenario] = {
            "method": settings.method,
            "seed": made["seed"],
            "software": made["software"] or engine,
            "is_recorded": bool(made["software"]),
            "stan": made["stan"],
            "settings": _settings(assessment, run),
            "uses": [*dict.fromkeys("/".join(run.upstream(o)) for o in settings.outputs_used)],
            "rests_on": ["/".join(other) for other in others],
            "reads": numbered(reads[run]),
            "behind": numbered(behind + preparation * is_prepared),
        }
    compared = [
        File(file_name(name), "compared", input_checksum(assessment.resources / name))
        for name in assessment.document.files.values()
    ]
    rest = {"name": assessment.name, "runs": runs, "compared": numbered(compared)}
    return rest | {"files": [file._asdict() for file in numbers]}
