"""Get one raw file, and show its terms."""

import sys
from pathlib import Path

from stockdoc.pipeline.job import job

with job() as (name, file):
    from stockdoc.config.downloads import read_sources
    from stockdoc.inputs.download import fetch
    from stockdoc.pipeline import layout

    resources = Path("resources", name)
    sources = read_sources(resources)
    entry = sources.downloads[file]
    origin = fetch(entry, layout.download(name, file), resources / "downloads")
    credit, terms = entry.credit or sources.credit, entry.terms or sources.terms
    for stream in (sys.stdout, sys.stderr):
        print(f"{file}, from {origin}\n  Credit: {credit}\n  Terms: {terms}", file=stream)
