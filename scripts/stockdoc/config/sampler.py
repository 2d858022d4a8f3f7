"""Settings of the No-U-Turn sampler."""

from pydantic import Field

from stockdoc.config.base import Model, Probability
from stockdoc.limits import MOST_CHAINS, MOST_ITERATIONS


class Sampler(Model):
    """Markov chain settings. Each fit's seed comes from its analysis and scenario names."""

    chains: int = Field(default=4, ge=2, le=MOST_CHAINS)
    """Number of chains."""
    warmup: int = Field(default=600, ge=20, le=MOST_ITERATIONS)
    """Adaptation iterations per chain, which are discarded."""
    draws: int = Field(default=1500, ge=10, le=MOST_ITERATIONS)
    """Draws kept per chain."""
    adapt_delta: Probability = 0.95
    """Target acceptance rate. Raise it towards 1 when transitions diverge."""
    retry: bool = True
    """If a few transitions diverge, sample once more with `adapt_delta` 0.99, and say so."""
    max_treedepth: int = Field(default=10, ge=1, le=15)
    """A transition takes fewer than 2 to this power leapfrog steps."""
