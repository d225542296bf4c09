"""Runs programs, one JSON object a line on standard input, on the installed NumPy and prints what each gave.

The first line printed is NumPy's version. The formats are described in docs/architecture.md.
"""

import hashlib
import json
import multiprocessing
import re
import sys
import warnings
from typing import Any

import numpy as np

PATIENCE_SECONDS = 2
MODULE_ONLY = ("ranf", "sample")
HAS_DTYPE = ("integers", "randint", "random", "standard_normal", "standard_exponential", "standard_gamma")


def python_name(name: str) -> str:
    return re.sub(r"(?=[A-Z])", "_", name).lower()


def from_tagged(item: dict[str, Any]) -> Any:
    if "bigint" in item:
        return int(item["bigint"])
    if "float" in item:
        return float(item["float"])
    shape = item.get("range", item.get("ndarray"))
    return item if shape is None else np.arange(float(np.prod(shape))).reshape(shape)


def describe(result: Any, in_full: bool) -> dict[str, Any]:
    values = np.frombuffer(result, "u1") if isinstance(result, bytes) else np.asarray(result)
    real = values.dtype.kind == "f"
    record: dict[str, Any] = {"kind": "float" if real else "int", "shape": values.shape}
    if real and in_full and np.isfinite(values).all():
        return {**record, "values": values.ravel().tolist()}
    stored = np.where(np.isnan(values), np.nan, values).astype("<f8") if real else values.astype("<u8")
    return {**record, "sha256": hashlib.sha256(stored.tobytes()).hexdigest()[:16]}


def answer(program: dict[str, Any]) -> list[dict[str, Any]] | str:
    seed = program["seed"]
    if "bitGenerator" in program:
        rng = getattr(np.random, program["class"])(getattr(np.random, program["bitGenerator"])(seed))
    elif any(call["method"] in MODULE_ONLY for call in program["calls"]):
        np.random.seed(seed)
        rng = np.random
    else:
        rng = np.random.RandomState(seed) if program["class"] == "RandomState" else np.random.default_rng(seed)
    records = []
    for call in program["calls"]:
        method, args = python_name(call["method"]), call.get("args", [])
        options = {python_name(key): value for key, value in call.get("options", {}).items()}
        if method not in HAS_DTYPE:
            options.pop("dtype", None)
        try:
            result = getattr(rng, method)(*args, **options)
        except Exception as error:
            return type(error).__name__
        records.append(describe(args[0] if method == "shuffle" else result, "tolerance" in program))
    return records


def main() -> None:
    warnings.simplefilter("ignore")
    print(json.dumps(np.__version__))
    pool = multiprocessing.Pool(1)
    for line in sys.stdin.readlines():
        try:
            found = pool.apply_async(answer, [json.loads(line, object_hook=from_tagged)]).get(PATIENCE_SECONDS)
        except multiprocessing.TimeoutError:
            found = "NoAnswer"
            pool.terminate()
            pool = multiprocessing.Pool(1)
        print(json.dumps(found))
    pool.terminate()


if __name__ == "__main__":
    main()
