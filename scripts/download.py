"""Get one raw file, and show its terms."""

import sys
from pathlib import Path

from stockdoc.pipeline.job import job

with job() as (name, file):
    from stockdoc.config.downloads import read_sources
    from stockdoc.inputs.download import fetch
    from stockdoc.pipeline import layout
    from stockdoc.pipeline.tidying import moved_copies

    resources = Path("resources", name)
    sources = read_sources(resources)
    entry = sources.downloads[file]
    target = layout.download(name, file)
    origin = fetch(entry, target, resources / "downloads", moved_copies(target))
    credit, terms = entry.credit or sources.credit, entry.terms or sources.terms
    for stream in (sys.stdout, sys.stderr):
        print(f"{file}, from {origin}\n  Credit: {credit}\n  Terms: {terms}", file=stream)
