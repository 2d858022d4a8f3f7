"""Make one Stan program ready for its engine."""

from importlib import import_module

from stockdoc.pipeline.job import job

with job() as (program, engine):
    from stockdoc.inference.programs import engine_for, program_source
    from stockdoc.pipeline import layout

    builder = import_module(f"stockdoc.inference.{engine_for(program, engine)}_engine")
    builder.compile_program(program_source(program), layout.executable(program, engine))
