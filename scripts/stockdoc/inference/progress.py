"""Turn Stan's per-chain output into an occasional line of overall progress."""

import io
import re
import sys
import time
from typing import TextIO

ITERATION = re.compile(r"Chain \[(\d+)\] Iteration: +(\d+) / (\d+)")
SECONDS_BETWEEN_LINES = 5.0


class Progress(io.TextIOBase):
    """Stands in for standard output: everything goes to `log`, and progress to standard error."""

    def __init__(self, label: str, chains: int, log: TextIO) -> None:
        self.label, self.chains, self.log = label, chains, log
        self.done: dict[str, float] = {}
        self.started = self.last_shown = time.monotonic()

    def write(self, text: str) -> int:
        for chain, iteration, total in ITERATION.findall(text):
            self.done[chain] = int(iteration) / int(total)
        now = time.monotonic()
        if self.done and now - self.last_shown >= SECONDS_BETWEEN_LINES:
            self.last_shown = now
            share = sum(self.done.values()) / self.chains
            sys.stderr.write(f"{self.label}: {share:.0%} sampled in {now - self.started:.0f} s\n")
        return self.log.write(text)
