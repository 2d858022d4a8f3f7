"""Fit one scenario of one analysis."""

from stockdoc.pipeline.job import job

with job() as (name, analysis, scenario, engine, threads):
    from stockdoc.config.load import RunId, load_named
    from stockdoc.pipeline.fit_job import fit_and_save

    fit_and_save(load_named(name), RunId(analysis, scenario), engine, int(threads))
