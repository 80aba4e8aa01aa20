#!/usr/bin/env python3
"""Writes SciPy's values for the catalog's checks to src/test/resources/catalog.json.

usage: src/test/python/catalog_values.py
A law's rows are [x, CDF, log density] at some quantiles. `edges` are [x, log density] at the ends of the support, beyond
them, and between the integers of a discrete law.
"""
import json
import pathlib
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import scipy
from scipy import stats
from scipy.stats._distr_params import distcont, distdiscrete

from catalog_cases import CONVENTIONS, MORE_SHAPES

FILE = pathlib.Path(__file__).resolve().parent.parent / "resources" / "catalog.json"
LEVELS = [0.0025, 0.03, 0.12, 0.26, 0.41, 0.53, 0.68, 0.81, 0.93, 0.985, 0.9975]
# Neither is a binary fraction, so the ends of a support are rounded.
LOC, SCALE = 2.3, 0.7
LEFT_OUT = """gausshyper ksone kstwo kstwobign landau levy_stable ncf nct studentized_range tukeylambda
nchypergeom_wallenius poisson_binom""".split()


def is_discrete(family: Any) -> bool:
    return isinstance(family, stats.rv_discrete)


def number(value: float, digits: int = 17) -> Any:
    return float(f"{value:.{digits}g}") if np.isfinite(value) else "Infinity" if value > 0 else "-Infinity"


def log_density(law: Any, x: float) -> float:
    return float(np.log(law.pmf(x)) if is_discrete(law.dist) else law.logpdf(x))


def described(name: str, parameters: dict[str, float], law: Any) -> dict[str, Any]:
    points = sorted({float(law.ppf(level)) for level in LEVELS})
    return {
        "request": {"distribution": name, "parameters": {key: number(value) for key, value in parameters.items()}},
        "discrete": is_discrete(law.dist),
        "rows": [[x, number(law.cdf(x), 12), number(log_density(law, x), 13)] for x in points],
    }


def edges(law: Any) -> list[list[Any]]:
    """Of an end that is 0 or 1 in size, where no rounding blurs it, and at which SciPy's density is not a pole."""
    lower, upper = (float(end) for end in law.support())
    ends = [end for end in (lower, upper) if is_discrete(law.dist) or (abs(end) in (0, 1) and law.logpdf(end + 1e-200) < 50)]
    points = [lower - 1, upper + 1, *ends, *([law.median() + 0.5] if is_discrete(law.dist) else [])]
    return [[x, number(log_density(law, x), 13)] for x in points if np.isfinite(x) and log_density(law, x) < np.inf]


def scipy_laws() -> Iterator[dict[str, Any]]:
    more = [(name, shapes) for name, listed in MORE_SHAPES.items() for shapes in listed]
    for name, shapes in [*distcont, *distdiscrete, *more]:
        if name not in LEFT_OUT:
            family = getattr(stats, name)
            placement: dict[str, float] = {"loc": -3} if is_discrete(family) else {"loc": LOC, "scale": SCALE}
            parameters = dict(zip((family.shapes or "").replace(",", " ").split(), shapes)) | placement
            yield described(name, parameters, family(**parameters)) | {"edges": edges(family(*shapes))}


def main() -> None:
    warnings.simplefilter("ignore")
    lists = {"scipy": list(scipy_laws()), "conventions": [described(*row) for row in CONVENTIONS]}
    parts = [f'"source": "SciPy {scipy.__version__}"', f'"leftOut": {json.dumps(LEFT_OUT)}']
    parts += [f'"{key}": [\n' + ",\n".join(json.dumps(law, separators=(",", ":")) for law in laws) + "\n]" for key, laws in lists.items()]
    FILE.write_text("{\n" + ",\n".join(parts) + "\n}\n")


if __name__ == "__main__":
    main()
