"""Write an assessment's summary.csv."""

from stockdoc.pipeline.job import job

with job() as (name,):
    from stockdoc.config.load import load_named
    from stockdoc.pipeline.summary import write_summary

    write_summary(load_named(name))
