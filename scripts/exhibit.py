"""Make one analysis's tables and figures."""

from stockdoc.pipeline.job import job

with job() as (name, analysis, threads):
    from stockdoc.config.load import load_named
    from stockdoc.pipeline.exhibiting import make_exhibits

    make_exhibits(load_named(name), analysis, int(threads))
