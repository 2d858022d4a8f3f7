"""Make one analysis's tables and figures."""

from stockdoc.pipeline.job import job

with job() as (name, analysis, threads):
    from stockdoc.config.load import load_named
    from stockdoc.pipeline import inventory, layout
    from stockdoc.pipeline.exhibiting import make_exhibits

    make_exhibits(load_named(name), analysis, int(threads))
    inventory.record(name, f"exhibit/{analysis}", layout.analysis_exhibits(name, analysis))
