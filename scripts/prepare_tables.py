"""Make an assessment's tidy tables from its raw files, and check them before any fit."""

from stockdoc.pipeline.job import job

with job() as (name,):
    from stockdoc.config.load import load_named
    from stockdoc.pipeline.checking import check, record_preparation
    from stockdoc.pipeline.preparing import prepare

    assessment = load_named(name)
    prepare(assessment)
    record_preparation(assessment)
    check(assessment)
