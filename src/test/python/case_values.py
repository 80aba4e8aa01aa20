#!/usr/bin/env python3
"""Computes the CDFs and normalizing constants of the reference cases with mpmath, apart from the service.

usage: src/test/python/case_values.py [--write] src/test/resources/cases/FILE.json...
Prints how far each file's values are from the computed ones, and fails if they differ; --write stores the computed ones.
For a new case, give its request and the points of its CDF, with any probabilities.
"""
import json
import sys
from collections.abc import Callable, Iterator
from itertools import accumulate
from pathlib import Path
from typing import Any

from mpmath import mp, mpf

from plain_densities import NARROW_FEATURES, density_of

Density = Callable[[Any], Any]

mp.dps = 40
# The files hold ten digits.
TOLERANCE = 1e-9
NEGLIGIBLE = mpf("1e-14")
ORDER = 16
NODES = [(1 - mp.cospi(mpf(k) / ORDER)) / 2 for k in range(ORDER + 1)]


def clenshaw_curtis_weights(n: int) -> list[Any]:
    """On [0, 1]. The rule takes in the ends, so a jump just inside one is seen."""
    def ripple(k: int) -> Any:
        return sum((1 if 2 * j == n else 2) * mp.cospi(mpf(2 * j * k) / n) / (4 * j * j - 1) for j in range(1, n // 2 + 1))
    return [(1 - ripple(k)) / (2 * n if k in (0, n) else n) for k in range(n + 1)]


FINE, COARSE = clenshaw_curtis_weights(ORDER), clenshaw_curtis_weights(ORDER // 2)


def integral(density: Density, a: Any, b: Any, allowance: Any, depth: int = 0) -> Any:
    """Bisects until two rules agree. The digits grow with the depth, for terms that cancel toward a pole."""
    with mp.workdps(40 + depth):
        values = [(b - a) * density(a + (b - a) * node) for node in NODES]
        fine = mp.fdot(FINE, values)
        if abs(fine - mp.fdot(COARSE, values[::2])) <= allowance:
            return fine
        middle = (a + b) / 2
        return integral(density, a, middle, allowance, depth + 1) + integral(density, middle, b, allowance, depth + 1)


def tail_masses(density: Density, start: Any, step: Any, end: Any, allowance: Any) -> Iterator[Any]:
    """Of stretches of doubling length, out to the end or until they hold nothing."""
    while start != end:
        stop = min(end, start + step) if step > 0 else max(end, start + step)
        mass = integral(density, min(start, stop), max(start, stop), allowance)
        yield mass
        if mass < allowance:
            return
        start, step = stop, 2 * step


def computed(case: dict[str, Any]) -> tuple[list[float], float]:
    density, lower, upper = density_of(case)
    points = [mpf(x) for x, _ in case["expect"]["cdf"]]
    cuts = sorted({*points, *map(mpf, NARROW_FEATURES.get(case["name"], []))})
    stretches = list(zip(cuts, cuts[1:]))
    allowance = NEGLIGIBLE * max((b - a) * min(density(a), density(b)) for a, b in stretches)
    left = sum(tail_masses(density, cuts[0], cuts[0] - cuts[1], lower, allowance))
    below = dict(zip(cuts, accumulate((integral(density, a, b, allowance) for a, b in stretches), initial=left)))
    total = below[cuts[-1]] + sum(tail_masses(density, cuts[-1], cuts[-1] - cuts[-2], upper, allowance))
    return [float(mp.nstr(below[x] / total, 10)) for x in points], float(mp.log(total))


def update(case: dict[str, Any]) -> float:
    """Puts the computed values into the case, and returns the largest change."""
    expect = case["expect"]
    probabilities, log_total = computed(case)
    changes = [abs(new - old) for new, (_, old) in zip(probabilities, expect["cdf"])]
    expect["cdf"] = [[x, new] for new, (x, _) in zip(probabilities, expect["cdf"])]
    if expect.get("logNormalizingConstant") is not None:
        changes.append(abs(log_total - expect["logNormalizingConstant"]))
        expect["logNormalizingConstant"] = log_total
    return float(max(changes))


def main(arguments: list[str]) -> int:
    write = "--write" in arguments
    paths = [Path(name) for name in arguments if name != "--write"]
    differs = False
    for path in paths:
        cases = json.loads(path.read_text())
        changes = {case["name"]: update(case) for case in cases if "cdf" in case["expect"]}
        wrong = {name: change for name, change in changes.items() if change > TOLERANCE}
        print(f"{path.name}: {len(changes)} laws, largest difference {max(changes.values(), default=0):.1e}", wrong or "")
        differs |= bool(wrong)
        if write:
            path.write_text("[\n" + ",\n".join(map(json.dumps, cases)) + "\n]\n")
    if not paths:
        print(__doc__)
    return int(not paths or (differs and not write))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
