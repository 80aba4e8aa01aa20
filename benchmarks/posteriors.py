"""Posteriors over data over HTTP, upload included, beside SciPy's PINV over a NumPy log density."""
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import optimize, special
from scipy.stats import sampling

from harness import COMPARISON, best_of, compared, duration, free_port, hullsampler, post, row, table

DRAWS = 1000
# The peer's domain ends where the log density has fallen this far.
FALL = 40
# The peer is faster at this error in its CDF than at its default of 1e-10.
U_RESOLUTION = 1e-6


@dataclass
class Posterior:
    name: str
    request: dict[str, Any]
    log_density: Callable[[float], Any]
    around: tuple[float, float]


def normal(rows: int) -> Posterior:
    y = np.random.default_rng(1).normal(3, 2, rows).round(6)
    request = {"logDensity": "-sum((y - x)^2)/8", "parameters": {"y": y.tolist()}}
    return Posterior("normal mean", request, lambda x: -np.sum((y - x) ** 2) / 8, (2, 4))


def logistic(rows: int) -> Posterior:
    random = np.random.default_rng(2)
    z = random.normal(0, 1, rows).round(6)
    y = (random.random(rows) < special.expit(0.8 * z)).astype(int)
    request = {"logDensity": "sum(y*z*x - log1p(exp(z*x)))", "parameters": {"y": y.tolist(), "z": z.tolist()}}
    return Posterior("logistic slope", request, lambda x: np.sum(y * z * x - np.log1p(np.exp(z * x))), (0, 2))


def cauchy(rows: int) -> Posterior:
    y = (2 + np.random.default_rng(3).standard_cauchy(rows)).round(6)
    request = {"logDensity": "-sum(log(1 + (y - x)^2))", "parameters": {"y": y.tolist()}}
    return Posterior("Cauchy location", request, lambda x: -np.sum(np.log(1 + (y - x) ** 2)), (1, 3))


def dispersion(rows: int) -> Posterior:
    m = 6
    y = np.random.default_rng(4).negative_binomial(3, 3 / (3 + m), rows)
    formula = "sum(lgamma(y+x) - lgamma(x) + x*log(x/(x+m)) + y*log(m/(x+m))) - 0.1*x"
    request = {"logDensity": formula, "parameters": {"y": y.tolist(), "m": m}, "bounds": {"lower": 0}}

    def log_density(x: float) -> Any:
        return np.sum(special.gammaln(y + x) - special.gammaln(x) + x * np.log(x / (x + m)) + y * np.log(m / (x + m))) - 0.1 * x

    return Posterior("negative binomial dispersion", request, log_density, (0.5, 30))


def kernel_estimate(rows: int) -> Posterior:
    random = np.random.default_rng(5)
    y = np.where(random.random(rows) < 0.6, random.normal(0, 1, rows), random.normal(5, 0.7, rows)).round(6)
    request = {"density": "sum(dnorm(x, y, 0.15))", "parameters": {"y": y.tolist()}}
    return Posterior("kernel estimate", request, lambda x: np.log(np.sum(np.exp(-(((x - y) / 0.15) ** 2) / 2))), (-1, 1))


POSTERIORS = [(normal, 10**5), (logistic, 10**5), (cauchy, 10**5), (dispersion, 10**3), (kernel_estimate, 10**4)]


def mode_and_domain(posterior: Posterior) -> tuple[float, tuple[float, float]]:
    """What the peer is given, untimed."""
    mode = float(optimize.minimize_scalar(lambda x: -posterior.log_density(x), bounds=posterior.around, method="bounded").x)
    level = posterior.log_density(mode) - FALL

    def end(step: float) -> float:
        while posterior.log_density(mode + step) > level:
            step *= 1.1
        return mode + step

    return mode, (end(-1e-3), end(1e-3))


def scipy_seconds(posterior: Posterior, mode: float, domain: tuple[float, float]) -> float:
    peak = posterior.log_density(mode)

    class Law:
        def logpdf(self, x: float) -> Any:
            return posterior.log_density(x) - peak

    start = time.perf_counter()
    sampling.NumericalInversePolynomial(Law(), center=mode, domain=domain, u_resolution=U_RESOLUTION, random_state=1).rvs(DRAWS)
    return time.perf_counter() - start


def our_seconds(port: int, request: dict[str, Any], draws: int = DRAWS) -> float:
    seconds, answer = post(port, {**request, "n": draws})
    if answer["diagnostics"]["guarantee"] != "proved":
        raise RuntimeError(answer["diagnostics"])
    return seconds


def beside_scipy(port: int) -> None:
    table(*COMPARISON)
    for make, rows in POSTERIORS:
        posterior = make(rows)
        hints = mode_and_domain(posterior)
        for _ in range(30):
            our_seconds(port, posterior.request)
        best = best_of(5, lambda: {"ours": our_seconds(port, posterior.request), "peer": scipy_seconds(posterior, *hints)})
        compared(f"{posterior.name}, {rows:,} rows", best["ours"], "SciPy PINV", best["peer"], 5)


def growth(port: int) -> None:
    table("work", "rows as above", "ten times the rows", "1e6 rows")
    for make, rows in POSTERIORS:
        requests = [make(count).request for count in (rows, 10 * rows, 10**6)]
        row(make(rows).name, *[duration(min(our_seconds(port, request) for _ in range(2))) for request in requests])


def long_formulas(port: int) -> None:
    table("work", "measured", "goal")
    mixtures = [{"density": "+".join(f"dnorm(x,{k + shift})" for k in range(3000))} for shift in range(3)]
    row("a mixture of 3,000 typed terms, compiling included", duration(min(our_seconds(port, each) for each in mixtures)), "under 1 s")
    series = {"density": "1 + 2*sum(exp(-k^2*t)*cos(k*x))", "parameters": {"k": list(range(1, 1001)), "t": 0.3}, "bounds": {"lower": -3, "upper": 3}}
    row("200,000 draws from a Fourier series of 1,000 terms", duration(min(our_seconds(port, series, 200_000) for _ in range(3))), "under 1 s")
    request = logistic(10**5).request
    plain, reported = (min(our_seconds(port, {**request, "include": parts}) for _ in range(3)) for parts in (["samples"], ["samples", "fit", "histogram"]))
    row("`fit` and `histogram` on the logistic slope add", duration(reported - plain), "under 1 s")


def posteriors() -> None:
    port = free_port()
    with hullsampler(port):
        beside_scipy(port)
        growth(port)
        long_formulas(port)
