"""Times Python's side of the benchmark. Each line of standard input is JSON: an expression that gives a function,
how many times to call it in one run, and for how many seconds to go on. The answer is a run's median milliseconds."""

import functools
import json
import random
import statistics
import sys
import time
import warnings
from typing import Any, Callable

import numpy as np


def scattered(first: float, step: float, length: int, whole: bool) -> np.ndarray:
    values = first + step * (np.arange(length) * 389 % 1009)
    return values.astype(np.int64) if whole else values


NAMES: dict[str, Any] = {"np": np, "random": random, "partial": functools.partial, "scattered": scattered}


@functools.lru_cache(maxsize=1)
def function_of(expression: str) -> Callable[[], object]:
    return eval(expression, NAMES)


def median_time(expression: str, calls: int, seconds: float) -> float:
    call = function_of(expression)
    times: list[float] = []
    while len(times) < 2 or sum(times) < seconds:
        start = time.perf_counter()
        for _ in range(calls):
            call()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


warnings.simplefilter("ignore")
print(f"NumPy {np.__version__}, Python {sys.version.split()[0]}", flush=True)
for line in sys.stdin:
    print(median_time(*json.loads(line)), flush=True)
