"""Gibbs sampling beside JAGS, and how the time of a sweep grows with the rows."""
import json
import random
import statistics
from typing import Any

from harness import ROOT, best_of, duration, free_port, hullsampler, output, post, row, table

CASES = ROOT / "src/test/resources/cases/gibbs.json"
ROUTE = "/samples/gibbs"
CLASSICS, DRAWS, SEEDS = 6, 10_000, (1, 2, 3)
EACH_GOAL, MEAN_GOAL = 0.5, 2


def our_rate(port: int, case: Any, seed: int) -> float:
    request = {**case["request"], "chains": 4, "n": DRAWS, "keep": list(case["expect"]["marginals"]), "seed": seed}
    seconds, answer = post(port, request, ROUTE)
    return float(min(scalar["ess"] for scalar in answer["summary"].values())) / seconds


def jags_rate(case: Any, seed: int, *module: str) -> float:
    seconds, ess = output("Rscript", "benchmarks/peers/jags.R", CASES, case["name"], DRAWS, seed, *module).split()
    return float(ess) / float(seconds)


def against(ratio: float, goal: float) -> str:
    return f"{goal}" + ("" if ratio >= goal else " (missed)")


def beside_jags(port: int) -> None:
    cases = json.loads(CASES.read_text())[:CLASSICS]
    for case in cases * 3:
        our_rate(port, case, 0)
    table("model", "Hullsampler", "JAGS", "times as fast", "goal", "JAGS with its glm module", "times as fast")
    ratios, glm_ratios = [], []
    for case in cases:
        rounds = [(our_rate(port, case, seed), jags_rate(case, seed), jags_rate(case, seed, "glm")) for seed in SEEDS]
        ours, jags, glm = (statistics.median(rates) for rates in zip(*rounds))
        ratios.append(ours / jags)
        glm_ratios.append(ours / glm)
        row(case["name"], f"{ours:,.0f}", f"{jags:,.0f}", f"{ours / jags:.2f}", against(ours / jags, EACH_GOAL), f"{glm:,.0f}", f"{ours / glm:.2f}")
    mean = statistics.geometric_mean(ratios)
    row("geometric mean", "", "", f"{mean:.2f}", against(mean, MEAN_GOAL), "", f"{statistics.geometric_mean(glm_ratios):.2f}")


def random_effects(likelihood: str, effects: int) -> dict[str, Any]:
    """Three counts in each group, whose rates differ by a lognormal factor."""
    source = random.Random(1)
    rates = [3 * source.lognormvariate(0, 0.5) for _ in range(effects)]
    counts = [sum(source.random() < rate / 50 for _ in range(50)) for rate in rates for _ in range(3)]
    return {
        "logDensity": f"sum({likelihood}) + sum(dnorm(b, 0, s, log = TRUE)) - s",
        "variables": {"a": {}, "b": {"length": effects}, "s": {"lower": 0}},
        "parameters": {"y": counts, "g": [k // 3 + 1 for k in range(len(counts))]},
        "chains": 1, "burnIn": 200, "keep": ["a", "s"], "include": [], "seed": 1,
    }


def sweep_seconds(port: int, request: dict[str, Any]) -> float:
    """The difference of two runs leaves out set-up and burn-in."""
    times = best_of(3, lambda: {n: post(port, {**request, "n": n}, ROUTE)[0] for n in (1, 401)})
    return (times[401] - times[1]) / 400


def by_rows(port: int) -> None:
    table("one sweep of one chain", "1,000 effects", "10,000 effects", "ratio")
    for name, likelihood in ("normal", "dnorm(y, a + b[g], 2, log = TRUE)"), ("Poisson", "dpois(y, exp(a + b[g]), log = TRUE)"):
        small, large = (sweep_seconds(port, random_effects(likelihood, effects)) for effects in (1000, 10_000))
        row(name, duration(small), duration(large), f"{large / small:.1f}")


def gibbs() -> None:
    port = free_port()
    with hullsampler(port):
        beside_jags(port)
        by_rows(port)
