"""Write results/index.html."""

from stockdoc.pipeline.job import job

with job():
    from stockdoc.pipeline.overview import write_index

    write_index()
