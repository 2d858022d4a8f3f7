"""Derive profiles, status and checks from one fit."""

from stockdoc.pipeline.job import job

with job() as (name, analysis, scenario):
    from stockdoc.config.load import RunId, load_named
    from stockdoc.inference.result import Result
    from stockdoc.pipeline import layout
    from stockdoc.pipeline.deriving import derive

    assessment, run = load_named(name), RunId(analysis, scenario)
    fitted = Result.load(layout.fit_of(assessment, run))
    derive(assessment, run, fitted).save(layout.derived(name, *run))
