"""Share work that cannot be pickled, such as drawing figures, between processes."""

import multiprocessing
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

Item = TypeVar("Item")
Done = TypeVar("Done")
_shared: list[Any] = []  # the function and the items, which a forked process inherits


def _work(position: int) -> Any:
    function, items = _shared
    return function(items[position])


def forked_map(function: Callable[[Item], Done], items: Sequence[Item], count: int) -> list[Done]:
    """Only Linux forks safely, so elsewhere one process does it all."""
    if count < 2 or sys.platform != "linux":
        return [*map(function, items)]
    _shared[:] = function, items
    with ProcessPoolExecutor(count, multiprocessing.get_context("fork")) as pool:
        return [*pool.map(_work, range(len(items)))]
