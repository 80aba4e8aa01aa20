#!/usr/bin/env python3
"""Prints the special functions' values and first slopes from mpmath, for SpecialValuesTest.

usage: src/test/python/special_values.py [POINTS_PER_FUNCTION [SEED]] > src/test/resources/special-values.csv
"""

import math
import random
import sys
from collections.abc import Callable
from typing import Any

import mpmath as mp

Real = Any
Curve = Callable[[Real], Real]
Point = tuple[float, ...]


def log_integral(log_f: Curve, start: Real, side: int) -> Real:
    """Of exp(log_f) from start to infinity on one side, where it only falls. mpmath's series fail at large shapes."""
    top = log_f(start)
    total, reached, fall, step = mp.mpf(0), mp.mpf(0), mp.mpf(0), mp.mpf(1)
    digits = mp.mp.dps

    def height(distance: Real) -> Real:
        with mp.workdps(digits):
            return log_f(start + side * distance) - top

    while fall > -80:
        while height(reached + step) < fall - 12:
            step /= 2
        with mp.workdps(34):
            total += step * mp.quad(lambda t: mp.exp(height(reached + step * t)), [0, 1], method="gauss-legendre")
        reached += step
        fall = height(reached)
        step *= 2
    return top + mp.log(total)


def log_whole_integral(log_f: Curve, peak: Real) -> Real:
    left, right = log_integral(log_f, peak, -1), log_integral(log_f, peak, 1)
    return left + mp.log1p(mp.exp(right - left))


def log_tail(log_density: Curve, at: Real, mode: Real, lower: bool) -> tuple[Real, Real]:
    """One tail of a unimodal law, and its slope."""
    log = log_integral(log_density, at, -1 if at < mode else 1)
    if lower != (at < mode):
        log = mp.log1p(-mp.exp(log))
    return log, mp.exp(log_density(at) - log) * (1 if lower else -1)


def gamma_tail(x: Real, a: Real, lower: bool) -> tuple[Real, Real]:
    normalizer = mp.loggamma(a)
    log, slope = log_tail(lambda s: a * s - mp.exp(s) - normalizer, mp.log(x), mp.log(a), lower)
    return log, slope / x


def beta_cdf(z: Real, a: Real, b: Real) -> tuple[Real, Real]:
    normalizer = mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)
    return log_tail(lambda s: a * s - (a + b) * mp.log1p(mp.exp(s)) - normalizer, z, mp.log(a / b), True)


def student_cdf(t: Real, df: Real) -> tuple[Real, Real]:
    log, slope = beta_cdf(2 * mp.asinh(t / mp.sqrt(df)), df / 2, df / 2)
    return log, slope * 2 / mp.sqrt(df + t * t)


def log_bessel_i(x: Real, nu: Real) -> Real:
    if nu < 50:
        return mp.log(mp.besseli(nu, x))
    peak = mp.asinh(2 * x / (2 * nu + 1)) / 2
    integral = log_whole_integral(lambda u: x * mp.tanh(u) - (2 * nu + 1) * mp.log(mp.cosh(u)), peak)
    return integral + nu * mp.log(x / 2) - mp.loggamma(nu + 0.5) - mp.log(mp.pi) / 2


def log_bessel_k(x: Real, nu: Real) -> Real:
    if nu < 50:
        return mp.log(mp.besselk(nu, x))
    return log_whole_integral(lambda t: nu * t - x * mp.cosh(t), mp.asinh(nu / x)) - mp.log(2)


def bessel(log_of: Callable[[Real, Real], Real], sign: int, x: Real, nu: Real) -> tuple[Real, Real]:
    log = log_of(x, nu)
    return log - sign * x, nu / x + sign * (mp.exp(log_of(x, nu + 1) - log) - 1)


def negative_binomial(k: Real, size: Real, mean: Real) -> tuple[Real, Real]:
    ways = mp.loggamma(k + size) - mp.loggamma(size) - mp.loggamma(k + 1)
    odds = mp.log1p(size / mean)
    return ways - size * mp.log1p(mean / size) - k * odds, mp.psi(0, k + size) - mp.psi(0, k + 1) - odds


def magnitude(least: float, most: float) -> float:
    """Half of them ordinary, and the rest spread over the decades."""
    return 10 ** (random.uniform(-1, 2) if random.random() < 0.5 else random.uniform(least, most))


def signed(size: float) -> float:
    return random.choice([-1, 1]) * size


def near(mean: float, deviation: float) -> float:
    """Within a few deviations of the mean, where terms cancel and methods change; or anywhere."""
    point = mean + deviation * random.gauss(0, 4)
    return point if point > 0 and random.random() < 0.7 else magnitude(-300, 25)


def gamma_point() -> Point:
    a = magnitude(-12, 18)
    return near(a, math.sqrt(a)), a


def beta_point() -> Point:
    a, b = magnitude(-8, 15), magnitude(-8, 15)
    b = a if random.random() < 0.1 else b
    z = math.log(a / b) + math.sqrt(1 / (a + 0.1) + 1 / (b + 0.1)) * random.gauss(0, 4)
    return (z if random.random() < 0.7 else signed(magnitude(-5, 4))), a, b


def bessel_point(least_order: float) -> Point:
    order = random.choice([random.randrange(4), random.uniform(least_order, 1), magnitude(-20, 12), magnitude(0, 3)])
    return random.choice([magnitude(-300, 25), magnitude(-3, 4), (order + 1) * magnitude(-2, 2)]), order


def poisson_point() -> Point:
    mean = magnitude(-20, 18)
    return near(mean, math.sqrt(mean)), mean


def negative_binomial_point() -> Point:
    size, mean = magnitude(-20, 40), magnitude(-10, 15)
    whole = random.choice([True, False])
    count = near(mean, math.sqrt(mean + mean * mean / size))
    return (round(count) if whole else count), size, mean


FUNCTIONS: dict[str, tuple[Callable[[], Point], Callable[..., tuple[Real, Real]]]] = {
    "_asinh": (lambda: (signed(magnitude(-300, 308)),), lambda u: (mp.asinh(u), 1 / mp.hypot(1, u))),
    "digamma": (lambda: (random.choice([magnitude(-100, 300), -magnitude(-9, 3)]),), lambda u: (mp.psi(0, u), mp.psi(1, u))),
    "trigamma": (lambda: (random.choice([magnitude(-100, 300), -magnitude(-9, 3)]),), lambda u: (mp.psi(1, u), mp.psi(2, u))),
    "lbeta": (
        lambda: (magnitude(-100, 30), magnitude(-20, 30)),
        lambda a, b: (mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b), mp.psi(0, a) - mp.psi(0, a + b)),
    ),
    "_logScaledBesselI": (lambda: bessel_point(-1), lambda x, nu: bessel(log_bessel_i, 1, x, nu)),
    "_logScaledBesselK": (lambda: bessel_point(0), lambda x, nu: bessel(log_bessel_k, -1, x, nu)),
    "_logLowerGamma": (gamma_point, lambda x, a: gamma_tail(x, a, True)),
    "_logUpperGamma": (gamma_point, lambda x, a: gamma_tail(x, a, False)),
    "_logBetaCdf": (beta_point, beta_cdf),
    "_logStudentCdf": (lambda: (signed(random.choice([magnitude(-20, 200), magnitude(-2, 1)])), magnitude(-2, 30)), student_cdf),
    "_logPoisson": (poisson_point, lambda k, m: (k * mp.log(m) - m - mp.loggamma(k + 1), mp.log(m) - mp.psi(0, k + 1))),
    "_logNegativeBinomial": (negative_binomial_point, negative_binomial),
}


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    random.seed(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    mp.mp.dps = 80
    print(f"# function, three arguments, value, slope in the first; by src/test/python/special_values.py and mpmath {mp.__version__}")
    for name, (point_of, exactly) in FUNCTIONS.items():
        for _ in range(count):
            point = [float(u) for u in point_of()]
            results = exactly(*map(mp.mpf, point))
            print(name, *(point + [0.0, 0.0])[:3], *(float(u) for u in results), sep=",", flush=True)


if __name__ == "__main__":
    main()
