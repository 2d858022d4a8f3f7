"""Stan programs built by CmdStan once, and kept in pytest's cache until they change."""

import hashlib
import os

from stockdoc.inference.cmdstan_engine import compile_program
from stockdoc.inference.programs import choose_engine, cmdstan_folder, program_source


def kept_at(program, cache):
    choose_engine("cmdstan")  # these tests were asked for, so they fail without it
    makers = (program_source(program), cmdstan_folder(), *map(os.getenv, ("CXX", "MAKEFLAGS")))
    return cache.mkdir(hashlib.sha256(repr(makers).encode()).hexdigest()[:16]) / f"{program}.exe"


def compiled(program, cache):
    if not (path := kept_at(program, cache)).exists():
        compile_program(program_source(program), path)
    return path
