"""Prints the regimes that are validated, each with the exact law of its samples. Needs mpmath, NumPy and SciPy."""

import json
import math
from collections.abc import Iterator
from itertools import permutations, product
from typing import Any

import laws
import numpy as np
from cells import Axis, listed_axis, real_axis, whole_axis
from mpmath import mpf
from scipy import stats

Regime = dict[str, Any]
Args = list[Any]
LARGEST = 2**63 - 1
SPREADS: list[Args] = [[1, 2], [0, 1e-320], [-1e308, 1e308]]

# Everyday values, both sides of each threshold and branch, and the ends of each range.
CONTINUOUS: dict[str, list[Args]] = {
    "random": [[]],
    "standardNormal": [[]],
    "standardExponential": [[]],
    "standardCauchy": [[]],
    "uniform": [[-2, 7], [-8e307, 8e307], [0, 1e-318]],
    "normal": SPREADS,
    "laplace": SPREADS,
    "gumbel": SPREADS,
    "logistic": SPREADS,
    "lognormal": [[0, 1], [0, 1000], [-740, 3]],
    "exponential": [[2], [1e-322], [1e308]],
    "rayleigh": [[2], [1e-322], [1e308]],
    "standardGamma": [[1e-6], [0.001], [0.04], [0.5], [0.999], [1.001], [2.5], [1e12], [1e20], [1e21], [1e26], [1e30]],
    "gamma": [[2.5, 3], [0.04, 1e300], [0.001, 1e300], [0.001, 1e-300], [3, 1e308], [1e30, 2.0**-1000]],
    "chisquare": [[0.001], [0.08], [1], [7], [1e29]],
    "beta": [[0.5, 0.5], [1, 1], [2, 5], [0.001, 0.002], [0.01, 0.01], [0.02, 0.02], [0.001, 1], [0.001, 1.01], [0.001, 1e200], [0.04, 3], [3, 0.01],
             [1e-110, 3e-110], [5e-324, 5e-324], [0.5, 1e305], [1e22, 3e22]],
    "f": [[3, 7], [0.08, 0.08], [0.04, 0.04], [0.02, 0.02], [0.001, 0.001], [0.001, 5], [5, 0.001], [5e-324, 1e-323], [1e150, 3],
          [1e308, 3], [3, 1e308], [1e22, 1e22]],
    "noncentralF": [[3, 4, 2], [0.6, 4, 2], [0.001, 0.001, 1], [5, 0.001, 2], [0.5, 5, 1e19], [3, 1e3, 1e306], [1e-320, 1e-320, 1]],
    "noncentralChisquare": [[3, 2], [1.01, 2], [0.6, 90], [0.001, 1], [0.5, 2e10], [0.5, 2e11], [0.5, 1e15], [0.5, 2e18], [0.5, 1e22], [3, 1e22]],
    "standardT": [[1e-5], [0.01], [0.04], [0.08], [1], [14], [1e308]],
    "pareto": [[1e-4], [3], [1e7], [1e9], [1e12], [1e308]],
    "power": [[1e-4], [0.3], [5], [1e10]],
    "weibull": [[5e-324], [0.001], [0.6], [4], [1e11]],
    "triangular": [[-1, 0.5, 3], [0, 0, 2], [0, 2, 2], [0, 1e149, 3e149], [0, 1e200, 3e200], [-1.7e308, 0, 1.7e308], [0, 1e-200, 3e-200]],
    "vonmises": [[1, 1e-9], [1, 1e-6], [1, 0.7], [9, 60], [0, 1e4], [3.14, 1e5], [0, 1e6], [100, 1e7], [0, 1e9], [0, 1e13], [0, 1e300], [1e17, 2]],
    "wald": [[1, 2], [1e6, 1], [1e8, 2.25], [1e9, 1], [1e16, 1], [1e300, 1e-300], [1e200, 1e200], [1e-200, 1e-200], [1, 1e20]],
}

DISCRETE: dict[str, list[Args]] = {
    "integers": [[0, 7], [0, 3 * 2**30], [0, 3 * 2**61]],
    "binomial": [[20, 0.3], [60, 0.5], [62, 0.5], [1000, 0.7], [10**11, 0.5], [10**11, 1e-9], [10**12, 1e-10], [10**12, 5e-12], [10**15, 1e-13],
                 [10**17, 5e-17], [10**18, 1e-16], [10**18, 1 - 2**-53], [2**62, 0.5], [LARGEST, 0.5], [LARGEST, 1e-18]],
    "poisson": [[0.01], [4], [9.99], [10], [100], [1e10], [1.1e10], [1e11], [1e14], [1e16], [9.2e18]],
    "hypergeometric": [[10, 15, 9], [20, 30, 45], [500, 700, 200], [9000, 500, 9200], [999999999, 999999999, 10**9], [10**9, 10**9, 10], [10**9, 30, 10**8],
                       [3, 10**18, 10**17], [5 * 10**10, 5 * 10**10, 12], [10**13, 10**13, 12], [2**48, 2**47, 12], [2**55, 2**55, 9], [2**55, 2**55, 10],
                       [10**15, 10**15, 10**9], [2**62 - 1, 2**62 - 1, 26], [2**62, 2**62 - 1, 2**62], [2**62, 2**40, 2**62], [2**62, 2**61, 3 * 2**61 - 5]],
    "negativeBinomial": [[3, 0.4], [0.01, 0.05], [5, 1e-11], [5, 1e-14], [5, 1e-17], [1e12, 0.5], [1e16, 0.5], [1e9, 1e-6]],
    "geometric": [[0.9], [1 / 3], [0.33], [1e-11], [1e-12], [1e-15], [1e-17]],
    "logseries": [[0.3], [0.99], [1 - 1e-11], [1 - 1e-14], [1 - 2**-53]],
    "zipf": [[1 + 2**-52], [1.001], [1.05], [1.2], [1.3], [1.5], [2], [6]],
}

# Their spread is far below the last bit.
POINTS: list[tuple[str, Args, float]] = [
    ("beta", [1e308, 1e308], 0.5),
    ("f", [1e200, 1e200], 1),
    ("noncentralF", [1e308, 1e308, 1e308], 2),
    ("standardGamma", [1.7e308], 1.7e308),
    ("noncentralChisquare", [0.5, 1e308], 1e308),
]

SIGNED = {"uniform", "standardNormal", "normal", "laplace", "gumbel", "logistic", "standardCauchy", "standardT"}


def support(method: str, args: Args) -> tuple[float, float]:
    if method in ("uniform", "triangular"):
        return args[0], args[-1]
    if method == "vonmises":
        return -math.pi, math.pi
    return -math.inf if method in SIGNED else 0, 1 if method in ("beta", "power", "random") else math.inf


def regime(method: str, args: Args, test: str, axes: list[Axis], options: Regime | None = None, part: str = "") -> Regime:
    return {"method": method, "args": args, "options": options or {}, "part": part, "test": test, "axes": axes}


def univariate() -> Iterator[Regime]:
    def real(method: str, args: Args, options: Regime | None = None) -> Regime:
        cdf = laws.CONTINUOUS[method](*map(mpf, args))
        return regime(method, args, "KS", [real_axis(cdf, support(method, args), single="float32" in str(options))], options)

    for method, rows in CONTINUOUS.items():
        yield from (real(method, args) for args in rows)
    yield real("standardExponential", [], {"method": "inv"})
    for method, args in [("random", []), ("standardNormal", []), ("standardExponential", [])]:
        yield real(method, args, {"dtype": "float32"})
    yield from (real("standardGamma", [shape], {"dtype": "float32"}) for shape in (2**-20, 2**-9, 0.5, 3.5, 2.0**19, 2.0**40))
    for method, args, at in POINTS:
        yield regime(method, args, "KS", [{"edges": [repr(at * (1 - 1e-15)), repr(at * (1 + 1e-15))], "masses": [0, 1, 0]}])
    for method, rows in DISCRETE.items():
        for args in rows:
            low = 1 if method in ("geometric", "logseries", "zipf") else 0
            yield regime(method, args, "G", [whole_axis(laws.DISCRETE[method](*map(mpf, args)), low)], {"dtype": "int64"})


def unit(place: int, length: int) -> list[int]:
    return [int(i == place) for i in range(length)]


def vectors_of_reals() -> Iterator[Regime]:
    # The share that each component takes of what is left is an independent beta.
    for alpha in ([0.15, 0.15, 0.2], [1, 2.5, 4], [0.09, 0.05, 0.07], [1e305, 2, 3]):
        places = [i for i in range(2) if alpha[i] < 1e300]
        axes = [
            {"weights": unit(i, 3), "over": [int(j >= i) for j in range(3)], **real_axis(laws.beta(mpf(alpha[i]), mpf(sum(alpha[i + 1 :]))), (0, 1), 6)}
            for i in places
        ]
        yield regime("dirichlet", [alpha], "G", axes)
    for alpha, i in [([0.05, 0.05], 0), ([0.05, 0.05], 1), ([1e-4] * 4, 3), ([0.011, 0.011], 1), ([0.015, 0.015], 1), ([0.1, 0.001], 1), ([0.1, 0.04], 1), ([1e-320, 3e-320], 0), ([1e308, 1e308, 3], 2)]:
        axis = real_axis(laws.beta(mpf(alpha[i]), sum(map(mpf, alpha[:i] + alpha[i + 1 :]))), (0, 1))
        yield regime("dirichlet", [alpha], "KS", [{"weights": unit(i, len(alpha)), **axis}], part=f"component {i}")

    equal = (0.5 + 0.5 * np.eye(3)).tolist()
    for cov, method in [([[2, 0.3, 0.1], [0.3, 1, 0.2], [0.1, 0.2, 3]], None), (equal, None), (equal, "eigh"), (equal, "cholesky"), ([[2e300, 1e300], [1e300, 1e300]], None)]:
        whitening = np.linalg.inv(np.linalg.cholesky(cov)).tolist()
        axes = [{"weights": row, **real_axis(laws.phi, (-math.inf, math.inf), 3)} for row in whitening]
        yield regime("multivariateNormal", [[0] * len(cov), cov], "G", axes, {"method": method} if method else None)


def vectors_of_counts() -> Iterator[Regime]:
    def rows(limits: list[int], total: int) -> list[tuple[int, ...]]:
        return [row for row in product(*(range(limit + 1) for limit in limits)) if sum(row) == total]

    whole = {"dtype": "int64"}
    law = stats.multinomial(8, [0.2, 0.3, 0.5])
    yield regime("multinomial", [8, [0.2, 0.3, 0.5]], "G", [listed_axis({row: law.pmf(row) for row in rows([8] * 3, 8)})], whole)
    for n, pvals, i in [(10**18, [0.3, 0.3, 0.4], 1), (10**18, [0.3, 0.7 - 2**-53, 0], 2), (10**11, [0.3, 0.3, 0.4], 2)]:
        p = mpf(pvals[i]) if i < 2 else 1 - mpf(pvals[0]) - mpf(pvals[1])
        yield regime("multinomial", [n, pvals], "G", [{"weights": unit(i, 3), **whole_axis(laws.binomial(mpf(n), p))}], whole, f"component {i}")

    for (colors, n), method in product([([16, 8, 4], 6), ([16, 8, 4], 22), ([20, 0, 15, 12], 14)], ["marginals", "count"]):
        masses = {row: stats.multivariate_hypergeom.pmf(row, colors, n) for row in rows(colors, n)}
        yield regime("multivariateHypergeometric", [colors, n], "G", [listed_axis(masses)], {**whole, "method": method})
    colors = [2**62, 50, 2**61, 10**9]
    for i in (1, 2, 3):
        axis = whole_axis(laws.hypergeometric(mpf(colors[i]), mpf(sum(colors) - colors[i]), mpf(2**61)))
        yield regime("multivariateHypergeometric", [colors, 2**61], "G", [{"weights": unit(i, 4), **axis}], whole, f"component {i}")

    # Each pick takes an item with a chance proportional to its weight among those that are left.
    weights = [0.1, 0.25, 0.05, 0.4, 0.2]
    for p in (None, weights):
        w = p or [0.2] * 5
        masses = {row: math.prod(w[x] / (1 - sum(w[y] for y in row[:i])) for i, x in enumerate(row)) for row in permutations(range(5), 3)}
        yield regime("select", [5], "G", [listed_axis(masses)], {**whole, "nsample": 3, **({"p": p} if p else {})})
    yield regime("choice", [5], "G", [listed_axis({(i,): w for i, w in enumerate(weights)})], {**whole, "p": weights})


def portable(value: Any) -> Any:
    if isinstance(value, list):
        return [portable(item) for item in value]
    return str(value) if isinstance(value, int) and value > 2**53 else value


if __name__ == "__main__":
    for group in (univariate(), vectors_of_reals(), vectors_of_counts()):
        for entry in group:
            print(json.dumps({**entry, "args": portable(entry["args"])}, separators=(",", ":")), flush=True)
