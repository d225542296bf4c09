"""Times one NumPy expression for each line of standard input, and prints its median time in milliseconds."""

import statistics
import sys
import time
from typing import Any

import numpy as np

N = 1_000_000
NAMES: dict[str, Any] = {
    "np": np,
    "N": N,
    "rng": np.random.default_rng(1),
    "legacy": np.random.RandomState(1),
    "out": np.empty(N),
    "weights": np.arange(1, 1001) / 500500,
    "varying": 1 + np.arange(N) % 1000 / 100,
}


def median_time(expression: str, seconds: float) -> float:
    run = eval(f"lambda: {expression}", NAMES)
    run()
    times: list[float] = []
    while len(times) < 3 or sum(times) < seconds:
        start = time.perf_counter()
        run()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


print(np.__version__, flush=True)
for line in sys.stdin:
    print(median_time(line.strip(), float(sys.argv[1])), flush=True)
