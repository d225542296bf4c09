"""Cuts the range of a law into cells and gives each its exact probability. A cell runs up to and including its edge."""

import math
import struct
from collections.abc import Callable
from typing import Any

from laws import Cdf
from mpmath import mpf

Axis = dict[str, Any]
TAIL = 1e-4


def cut(below: Callable[[int], float], first: int, last: int, count: int, required: set[int]) -> tuple[list[int], list[float]]:
    """Halves the integers from first to last into about `count` cells, which grow finer towards the tails."""
    known = {at: below(at) for at in {first, last, *required}}

    def limit(start: float, end: float) -> float:
        return max(TAIL, min(1 / count, start, 1 - end))

    def halve(low: int, high: int) -> None:
        if high - low > 1 and known[high] - known[low] > limit(known[low], known[high]):
            middle = (low + high) // 2
            known[middle] = below(middle)
            halve(low, middle)
            halve(middle, high)

    points = sorted(known)
    for low, high in zip(points, points[1:]):
        halve(low, high)
    edges: list[int] = []
    points = sorted(known)
    for at, following in zip(points, [*points[1:], last]):
        start = known[edges[-1]] if edges else 0
        if at in required or known[following] - start > limit(start, known[following]) and known[at] > start:
            edges.append(at)
    sums = [0, *(known[at] for at in edges), 1]
    return edges, [float(f"{max(0, b - a):.8g}") for a, b in zip(sums, sums[1:])]


def real_axis(cdf: Cdf, support: tuple[float, float], count: int = 40, single: bool = False) -> Axis:
    """Works on the floats in order. A value is rounded to the nearest, so an edge counts up to the next midpoint."""
    real, whole = ("f", "i") if single else ("d", "q")

    def value(rank: int) -> float:
        return math.copysign(struct.unpack(real, struct.pack(whole, abs(rank)))[0], rank)

    def rank(x: float) -> int:
        return int(math.copysign(1, x)) * struct.unpack(whole, struct.pack(real, abs(x)))[0]

    top = rank(math.inf) - 1
    # The last few bits below a bound of 1 depend on the order of rounding, not on the law.
    blurred = rank(1.0) - 2**12 if support[1] == 1 else top

    def below(at: int) -> float:
        at = blurred if blurred < at < rank(1.0) else at
        low, high = (mpf(value(r)) if abs(r) <= top else math.copysign(1, r) * (2 * mpf(value(top)) - value(top - 1)) for r in (at, at + 1))
        return float(cdf((low + high) / 2))

    bounds = {rank(support[0]) - 1, rank(support[1]), -top - 1, top, *([0] if support[0] == 0 else [])}
    edges, masses = cut(below, -top - 1, top, count, {at for at in bounds if -top - 1 <= at <= top})
    # An edge inside the blur stands for its start.
    edges = [blurred if blurred < at < rank(1.0) else at for at in edges]
    return {"edges": [repr(value(at)).replace("inf", "Infinity") for at in edges], "masses": masses}


def whole_axis(cdf: Cdf, low: int = 0, high: int = 2**63 - 1, count: int = 40) -> Axis:
    edges, masses = cut(lambda at: float(cdf(mpf(at))), low - 1, high, count, {low - 1, high})
    return {"edges": [str(at) for at in edges], "masses": masses}


def listed_axis(law: dict[tuple[int, ...], float]) -> Axis:
    """A cell for each possible row, read as the digits of a number, and an impossible cell for each gap."""
    base = max(map(max, law)) + 1
    weights = [base**place for place in range(len(next(iter(law))))]
    edges: list[int] = []
    masses: list[float] = []
    for key, mass in sorted((sum(w * x for w, x in zip(weights, row)), mass) for row, mass in law.items()):
        if not edges or edges[-1] < key - 1:
            edges, masses = [*edges, key - 1], [*masses, 0]
        edges, masses = [*edges, key], [*masses, float(f"{mass:.8g}")]
    return {"weights": weights, "edges": [str(at) for at in edges], "masses": [*masses, 0]}
