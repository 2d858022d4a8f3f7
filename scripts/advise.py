"""Write one language's science advisory summary."""

from stockdoc.pipeline.job import job

with job() as (name, language):
    from stockdoc.config.load import load_named
    from stockdoc.pipeline.rendering import render

    render(load_named(name), language, is_summary=True)
