"""Records what scikit-learn, pandas and SciPy give for the recipes of docs/recipes.md, in test/fixtures."""

import json
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# With AVX-512, np.exp is not glibc's. This has to be set before NumPy is imported.
os.environ["NPY_DISABLE_CPU_FEATURES"] = "AVX512F AVX512CD AVX512_SKX AVX512_CLX AVX512_CNL AVX512_ICL"

import numpy as np
import pandas as pd
import scipy
import sklearn
from scipy import stats
from sklearn.model_selection import KFold, train_test_split
from sklearn.utils import resample, shuffle

# The recipe's name, the seed, the recipe's other arguments, and the library's result.
Case = tuple[str, int, list[Any], Any]

SEEDS = (0, 42, 2**32 - 1)
SIZES = (
    {},
    {"test_size": 0.2},
    {"test_size": 0.33},
    {"test_size": 4},
    {"train_size": 0.7},
    {"train_size": 5},
    {"test_size": 0.3, "train_size": 0.45},
)
SHAPES = {
    "norm": [[]],
    "uniform": [[]],
    "expon": [[]],
    "gamma": [[0.3], [1], [7.5]],
    "beta": [[0.4, 0.7], [2, 5]],
    "lognorm": [[0.25], [2]],
    "chi2": [[1], [9.5]],
    "t": [[1], [30]],
    "f": [[3, 11]],
    "laplace": [[]],
    "logistic": [[]],
    "triang": [[0], [0.3]],
    "rayleigh": [[]],
    "invgauss": [[0.6]],
    "bernoulli": [[0.3], [0.8]],
    "binom": [[10, 0.3], [500, 0.6]],
    "nbinom": [[5, 0.4]],
    "poisson": [[2.5], [140]],
    "geom": [[0.05], [0.6]],
    "hypergeom": [[20, 7, 6], [500, 200, 80]],
    "randint": [[-3, 9], [0, 2**40]],
}

inputs = np.random.RandomState(1)


def camel(options: dict[str, Any]) -> dict[str, Any]:
    return {name.replace("_s", "S"): value for name, value in options.items()}


def splits(seed: int) -> Iterator[Case]:
    labels = [
        [2, 10, -1] * 5,
        inputs.choice(["cat", "Dog", "bird"], 41, p=[0.5, 0.3, 0.2]).tolist(),
        [0, 1, 1, 2, 3, 3] * 4,
    ]
    for sizes in SIZES:
        for n, by in [(10, {}), (37, {}), *((len(each), {"stratify": each}) for each in labels)]:
            train, test = train_test_split(np.arange(n), random_state=seed, **sizes, **by)
            yield "trainTestSplit", seed, [n, camel(sizes | by)], {"train": train, "test": test}


def folds(seed: int) -> Iterator[Case]:
    for n, count in (2, 2), (10, 3), (20, 5), (23, 7), (6, 6):
        found = KFold(count, shuffle=True, random_state=seed).split(np.arange(n))
        yield "kFold", seed, [n, count], [{"train": train, "test": test} for train, test in found]


def resamples(seed: int) -> Iterator[Case]:
    for n in 5, 33:
        for options in {}, {"n_samples": 3}, {"n_samples": 50}, {"n_samples": 4, "replace": False}:
            yield "resample", seed, [n, camel(options)], resample(np.arange(n), random_state=seed, **options)
        yield "resample", seed, [n, {"replace": False}], shuffle(np.arange(n), random_state=seed)


def samples(seed: int) -> Iterator[Case]:
    for n in 10, 14, 150:
        weights = [None, 0, *inputs.gamma(2, size=n - 2).round(3).tolist()]
        for options in (
            {},
            {"n": 7},
            {"frac": 1},
            {"frac": 0.25},
            {"frac": 0.33},
            {"frac": 1.5, "replace": True},
            {"n": 6, "weights": weights},
            {"n": 12, "weights": weights, "replace": True},
        ):
            table = (pd.Series if n == 14 else pd.DataFrame)(np.arange(n))
            yield "sampleRows", seed, [n, options], table.sample(random_state=seed, **options).index


def variates(seed: int) -> Iterator[Case]:
    for name, lists in SHAPES.items():
        law = getattr(stats, name)
        moved = {"loc": -3} if isinstance(law, stats.rv_discrete) else {"loc": -0.3, "scale": 1.7}
        for shapes in lists:
            for options in {}, {"size": 9, **moved}:
                yield "rvs", seed, [name, shapes, options], np.ravel(law.rvs(*shapes, random_state=seed, **options))


versions = {"scikit-learn": sklearn, "pandas": pd, "SciPy": scipy, "NumPy": np}
lines = [{name: library.__version__ for name, library in versions.items()}]
lines += [case for group in (splits, folds, resamples, samples, variates) for seed in SEEDS for case in group(seed)]
text = "".join(json.dumps(line, default=lambda array: array.tolist(), separators=(",", ":")) + "\n" for line in lines)
(Path(__file__).parent.parent / "test/fixtures/recipes.jsonl").write_text(text)
