"""Records the test fixtures that come from NumPy and the C library. Run it from the root of the repository."""

import json
import math
from pathlib import Path
from typing import Any

import numpy as np


def plain(value: Any) -> Any:
    """Arrays as lists, and integers as strings so that JavaScript does not round them."""
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray):
        return [plain(item) for item in value.tolist()]
    return str(value) if isinstance(value, int) else value


def trigonometry() -> dict[str, list[list[float]]]:
    rng = np.random.default_rng(1)
    angles = [0, math.pi / 2, math.pi, 0.85546875, 1e-9, *(math.pi * rng.random(1500))]
    cosines = [-1, -0.5, 0, 0.5, 1, *rng.uniform(-1, 1, 300), *(1 - 10 ** rng.uniform(-16, -2, 100))]
    turns = [*(k * math.pi / 2 for k in range(-4, 5)), *rng.uniform(-7, 7, 700), *(10 ** rng.uniform(-10, 8, 100))]
    return {
        "cos": [[x, math.cos(x)] for x in angles + turns],
        "sin": [[x, math.sin(x)] for x in turns],
        "acos": [[x, math.acos(x)] for x in cosines],
    }


def states() -> dict[str, Any]:
    """After 3,001 doubles and then 1,001 or 1,002 32-bit integers."""
    found: dict[str, Any] = {}
    for name in ("PCG64", "PCG64DXSM", "MT19937", "Philox", "SFC64"):
        for count in (1001, 1002):
            rng = np.random.Generator(getattr(np.random, name)(7))
            rng.random(3001)
            rng.integers(0, 1000, count)
            found[f"{name} {count}"] = plain(rng.bit_generator.state)
    return found


def normals() -> list[dict[str, list[float]]]:
    """For matrices that a test can rebuild exactly: small whole numbers, times their transpose."""
    rows = []
    for seed in range(300):
        order = 1 + seed % 25
        factor = np.random.default_rng(seed).integers(-999, 1000, (order, order + 2))
        cov, mean = factor @ factor.T / 2**18, np.zeros(order)
        draws = {method: np.random.default_rng(1).multivariate_normal(mean, cov, method=method) for method in ("svd", "eigh", "cholesky")}
        draws["legacy"] = np.random.RandomState(1).multivariate_normal(mean, cov)
        rows.append({name: np.round(values, 11).tolist() for name, values in draws.items()})
    return rows


for path, fixture in {
    "packages/math/test/fixtures/trigonometry.json": trigonometry(),
    "packages/generator/test/fixtures/states.json": states(),
    "tools/conformance/data/multivariate-normals.json": normals(),
}.items():
    Path(path).write_text(json.dumps(fixture, separators=(",", ":")) + "\n")
