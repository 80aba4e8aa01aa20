"""Discrete laws, tables and quantiles, against Commons RNG, UNU.RAN and SciPy."""
import timeit

import numpy as np
from scipy import stats

from engine import jmh, unuran
from harness import COMPARISON, best_of, compared, table

MILLION = 10**6
ROWS = 10**5
LAWS = {"poisson": "Poisson(3.5)", "widePoisson": "Poisson(1e4)", "binomial": "binomial(1000, 0.3)", "zipf": "Zipf(0.8) up to 1e6"}


def scipy_histogram() -> float:
    random = np.random.default_rng(1)
    bins = random.random(ROWS), np.arange(ROWS + 1) / 8
    return min(timeit.repeat(lambda: stats.rv_histogram(bins, density=True).rvs(size=MILLION, random_state=random), number=1, repeat=7))


def tables() -> None:
    times = best_of(3, lambda: {**jmh(".*", "TablesBenchmark"), **{("dgt", law): unuran(law, "dgt", MILLION) for law in LAWS},
                                ("pinv",): unuran("nakagami", "quantiles", MILLION), ("rv_histogram",): scipy_histogram()})
    table(*COMPARISON)
    for law, name in LAWS.items():
        peers = [(times["discreteByCommons", law], "Commons RNG"), (times["dgt", law], "UNU.RAN DGT")]
        if law == "poisson":
            peers.append((times["poissonByCommonsTable",], "Commons RNG"))
        fastest, peer = min(peers)
        compared(f"1e6 draws, {name}", times["discrete", law], peer, fastest, 1.5)
    compared("1e6 draws from 1e5 weighted values", times["weighted",], "Commons RNG's alias sampler", times["weightedByCommons",], 1)
    compared("1e6 draws from a linear table of 1e5 points", times["linear",], "SciPy's rv_histogram", times["rv_histogram",], 5)
    compared("1e6 quantiles, Nakagami by formula", times["quantiles",], "UNU.RAN PINV", times["pinv",], 1)
