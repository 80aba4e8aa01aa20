"""The cases of SciPy's own list of test parameters, typed as formulas and asked for by name."""
import math
import statistics
from typing import Any, NamedTuple, Optional

import numpy as np
from scipy import stats
from scipy.stats._distr_params import distcont

from harness import duration, free_port, hullsampler, post, row, table
from scipy_formulas import FORMULAS, TERMS

DRAWS = 100_000
LEVELS = np.array([0.001, 0.01, *np.arange(0.05, 0.96, 0.05), 0.99, 0.999])
FALSE_ALARM = 1e-6
TIMED_ROUNDS = 20


class Case(NamedTuple):
    name: str
    request: Optional[dict[str, Any]]
    law: Any


def shapes_of(name: str, values: tuple[float, ...]) -> dict[str, float]:
    return dict(zip((getattr(stats, name).shapes or "").replace(",", " ").split(), values))


def support_of(name: str, values: tuple[float, ...]) -> tuple[float, float]:
    """SciPy gives the whole line as the support of these two."""
    if name == "vonmises":
        return -math.pi, math.pi
    if name == "pearson3":
        return (-2 / values[0], math.inf) if values[0] > 0 else (-math.inf, -2 / values[0])
    lower, upper = getattr(stats, name).support(*values)
    return lower, upper


def typed(name: str, values: tuple[float, ...]) -> Case:
    law = getattr(stats, name)(*values)
    if name not in FORMULAS:
        return Case(name, None, law)
    terms = {"j": list(range(TERMS[name]))} if name in TERMS else {}
    bounds = [float(end) if math.isfinite(end) else None for end in support_of(name, values)]
    return Case(name, {"density": FORMULAS[name], "parameters": shapes_of(name, values) | terms, "bounds": bounds}, law)


def named(name: str, values: tuple[float, ...]) -> Case:
    parameters = shapes_of(name, values) | {"loc": -1.3, "scale": 2.1}
    return Case(name, {"distribution": name, "parameters": parameters}, getattr(stats, name)(**parameters))


def fault(port: int, case: Case) -> Optional[str]:
    """None if the draws are proved, and pass a chi-square test between SciPy's quantiles."""
    if case.request is None:
        return "no formula"
    try:
        answer = post(port, case.request | {"n": DRAWS, "seed": 1})[1]
    except RuntimeError:
        return "refused"
    counts = np.bincount(np.searchsorted(case.law.ppf(LEVELS), answer["samples"]), minlength=len(LEVELS) + 1)
    if stats.chisquare(counts, DRAWS * np.diff(LEVELS, prepend=0, append=1)).pvalue < FALSE_ALARM:
        return "WRONG LAW"
    return None if answer["diagnostics"]["guarantee"] == "proved" else "not proved"


def set_up_seconds(port: int, request: Any) -> float:
    return float(post(port, request | {"n": 1})[1]["diagnostics"]["elapsedMillis"]) / 1000


def report(port: int) -> None:
    """A case's set-up time is its median over the rounds, for which the service has its compiled formula."""
    table("SciPy's cases", "drawn rightly", "goal", "median set-up", "worst", "the others")
    for way, make, goal in (("typed as a formula", typed, 111), ("by name, with loc and scale", named, 106)):
        judged = [(case, fault(port, case)) for case in (make(name, values) for name, values in distcont)]
        right = [case for case, finding in judged if finding is None]
        rounds = [[set_up_seconds(port, case.request) for case in right] for _ in range(TIMED_ROUNDS)]
        times = [(statistics.median(seconds), case.name) for case, seconds in zip(right, zip(*rounds))]
        row(
            way,
            f"{len(right)} of {len(judged)}",
            f"{goal}" + ("" if len(right) >= goal else " (missed)"),
            duration(statistics.median(seconds for seconds, _ in times)),
            f"{duration(max(times)[0])} ({max(times)[1]})",
            ", ".join(f"{case.name} ({finding})" for case, finding in judged if finding),
        )


def scipy() -> None:
    port = free_port()
    with hullsampler(port):
        report(port)
