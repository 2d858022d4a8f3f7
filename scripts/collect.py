"""Gather an assessment's exhibits, and compare it with published or true values."""

from stockdoc.pipeline.job import job

with job() as (name,):
    from stockdoc.config.load import load_named
    from stockdoc.pipeline import inventory, layout
    from stockdoc.pipeline.collecting import collect

    collect(load_named(name))
    inventory.record(name, "collect", *layout.galleries(name))
