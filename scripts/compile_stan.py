"""Build one Stan program with CmdStan."""

from stockdoc.pipeline.job import job

with job() as (program,):
    from stockdoc.inference.cmdstan_engine import compile_program
    from stockdoc.inference.programs import program_source
    from stockdoc.pipeline import layout

    compile_program(program_source(program), layout.executable(program))
