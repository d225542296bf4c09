"""The job of src/job.ts in NumPy. cumsum adds from left to right, as that does; sum would add in pairs."""

import numpy as np

TASKS, DRAWS = 8, 200_000

streams = [np.random.default_rng(child) for child in np.random.SeedSequence(2026).spawn(TASKS)]
sums = [np.cumsum(np.maximum(rng.lognormal(0, 0.2, DRAWS) - 1, 0))[-1] for rng in streams]
print(np.cumsum(sums)[-1] / (TASKS * DRAWS))
