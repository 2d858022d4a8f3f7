"""The one interface to both Stan engines."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from stockdoc.config.sampler import Sampler
from stockdoc.inference.programs import SUFFIXES, program_source

Array = NDArray[np.float64]
Positions = NDArray[np.int_]
# The log density and gradient at each row of points. They are NaN where Stan rejects one.
Objective = Callable[[Array], tuple[Array, Array]]
StanData = Mapping[str, Any]

# Chains start within this many spreads of the data-based centre of each parameter.
INIT_RADIUS = 1.5
# Stan's sampler columns by the names that ArviZ expects.
SAMPLER_STATS = {
    "lp": "lp__",
    "acceptance_rate": "accept_stat__",
    "step_size": "stepsize__",
    "tree_depth": "treedepth__",
    "n_steps": "n_leapfrog__",
    "diverging": "divergent__",
    "energy": "energy__",
}


@dataclass(frozen=True)
class Draws:
    """Arrays indexed by chain, draw, then the variable's own dimensions."""

    variables: dict[str, Array]
    stats: dict[str, Array]


class Engine(Protocol):
    """One Stan program, ready to take data."""

    def version(self) -> str: ...

    def sample(
        self, data: StanData, keep: Sequence[str], sampler: Sampler, seed: int, threads: int
    ) -> Draws:
        """Run NUTS, printing Stan's progress lines. `threads` does not change the draws."""

    def log_density(self, data: StanData, parameters: StanData) -> tuple[float, Array]:
        """Log density and its gradient in the unconstrained parameters, with the Jacobian."""

    def objective(self, data: StanData) -> Objective:
        """The same, as a function, for a program whose only parameter is the vector `theta`."""

    def outputs(self, data: StanData, thetas: Array, keep: Sequence[str]) -> dict[str, Array]:
        """Such a program's variables at each row of `thetas`, along a first axis."""


def open_engine(program: str, built: Path | None) -> Engine:
    """The engine whose file the compile rule has made, or else the embedded one."""
    if built and built.suffix == SUFFIXES["cmdstan"]:
        from stockdoc.inference.cmdstan_engine import CmdStanEngine

        return CmdStanEngine(built)
    from stockdoc.inference.stanli_engine import StanliEngine, translate

    return StanliEngine(built.read_text("utf-8") if built else translate(program_source(program)))
