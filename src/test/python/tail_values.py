"""Writes src/test/resources/tail-values.json: both tails of some densities, from closed forms at 50 digits.

usage: python3 src/test/python/tail_values.py    (needs mpmath)
"""
import json
import pathlib
from typing import Callable

from mpmath import asin, atan, betainc, cos, exp, gammainc, inf, log, mp, mpf, ncdf, pi, sin, sqrt

mp.dps = 50
LEVELS = [1e-12, 1e-9, 1e-5, 0.003, 0.1, 0.31, 0.499]


def gamma_cdf(shape: float, x: mpf) -> mpf:
    return gammainc(shape, 0, x, regularized=True)


def steps_cdf(x: mpf) -> mpf:
    return (min(x, mpf(0.3)) + 5 * max(0, min(x, 3) - mpf(2.1))) / (mpf(0.3) + 5 * (3 - mpf(2.1)))


# The formula, its bounds, and its CDF.
LAWS: list[tuple[str, float, float, Callable[[mpf], mpf]]] = [
    ("exp(-x^2/2)", -inf, inf, ncdf),
    ("exp(-x^2/2)", 40, inf, lambda x: 1 - ncdf(-x) / ncdf(-40)),
    ("exp(-(x - 1e6)^2/2)", -inf, inf, lambda x: ncdf(x - 10**6)),
    ("x^1.5*exp(-0.625*x^2)", 0, inf, lambda x: gamma_cdf(1.25, 0.625 * x * x)),
    ("exp(-abs(x - 0.3))", -inf, inf, lambda x: exp(x - 0.3) / 2 if x < 0.3 else 1 - exp(0.3 - x) / 2),
    ("1/(1 + x^2)", -inf, inf, lambda x: 0.5 + atan(x) / pi),
    ("x^-1.125", 1, inf, lambda x: 1 - x**-0.125),
    ("x^-0.875*exp(-x)", 0, inf, lambda x: gamma_cdf(0.125, x)),
    ("1/sqrt(x*(1 - x))", 0, 1, lambda x: 2 * asin(sqrt(x)) / pi),
    ("x^30*(1 - x)^2.5", 0, 1, lambda x: betainc(31, 3.5, 0, x, regularized=True)),
    ("sqrt(1 - x^2)", -1, 1, lambda x: 0.5 + (x * sqrt(1 - x * x) + asin(x)) / pi),
    ("-log(x)", 0, 1, lambda x: x - x * log(x)),
    ("abs(x - 1)^-0.5", 0, 5, lambda x: (1 - sqrt(1 - x) if x < 1 else 1 + sqrt(x - 1)) / 3),
    ("exp(-log(x)^2/18)/x", 0, inf, lambda x: ncdf(log(x) / 3)),
    ("dnorm(x) + dnorm(x, 1e4, 0.0078125)/8", -inf, inf, lambda x: (8 * ncdf(x) + ncdf((x - 10**4) * 128)) / 9),
    ("dnorm(x) + 1e-7*dnorm(x, 0.7, 1e-6)", -inf, inf, lambda x: (ncdf(x) + 1e-7 * ncdf((x - 0.7) / 1e-6)) / (1 + mpf(1e-7))),
    ("(x < 0.3) + 5*(x > 2.1)", 0, 3, steps_cdf),
    ("exp(-x)*(1 + sin(40*x))", 0, inf,
     lambda x: (1 - exp(-x) + (40 - exp(-x) * (sin(40 * x) + 40 * cos(40 * x))) / 1601) / (1 + mpf(40) / 1601)),
]


def double_at(cdf: Callable[[mpf], mpf], lower: float, upper: float, level: mpf) -> float:
    """A double near the quantile, by bisection of asinh(1e300 x), which reaches every scale."""
    low, high = (mp.asinh(mpf(10) ** 300 * max(-1e120, min(1e120, end))) for end in (lower, upper))
    for _ in range(70):
        middle = (low + high) / 2
        x = mp.sinh(middle) / mpf(10) ** 300
        low, high = (middle, high) if cdf(x) < level else (low, middle)
    return max(float(lower), min(float(upper), float(x)))


def main() -> None:
    laws = []
    for formula, lower, upper, cdf in LAWS:
        levels = [mpf(level) for level in LEVELS] + [1 - mpf(level) for level in LEVELS]
        points = sorted({double_at(cdf, lower, upper, level) for level in levels} - {float(lower), float(upper)})
        rows = [[x, float(cdf(mpf(x))), float(1 - cdf(mpf(x)))] for x in points]
        laws.append(json.dumps({"density": formula, "bounds": [str(float(end)).replace("inf", "Infinity") for end in (lower, upper)], "tails": rows}))
    (pathlib.Path(__file__).parents[1] / "resources" / "tail-values.json").write_text("[\n" + ",\n".join(laws) + "\n]\n")


if __name__ == "__main__":
    main()
