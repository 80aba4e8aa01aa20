"""Set-up for hard formulas, batches and posteriors over data, on a warm service."""
import json
import math
import random
import statistics
from typing import Any

from harness import ROOT, duration, free_port, hullsampler, metric, post, row, table
from over_http import wrk

LOGISTIC = "sum(y*z*x - log1p(exp(z*x))) - (x - mu)^2/2"


def logistic_data(rows: int) -> dict[str, Any]:
    generator = random.Random(rows)
    z = [round(generator.gauss(0, 1), 3) for _ in range(rows)]
    return {"z": z, "y": [int(generator.random() < 1 / (1 + math.exp(-0.8 * each))) for each in z], "mu": 0}


def set_up(port: int) -> None:
    cases = json.loads((ROOT / "src/test/resources/cases/any-formula.json").read_text())
    requests = [{**case["request"], "n": 1, "include": ["samples"]} for case in cases if "cdf" in case["expect"]]
    rounds = [[post(port, request)[1]["diagnostics"]["elapsedMillis"] / 1000 for request in requests] for _ in range(300)]
    medians = [statistics.median(times) for times in zip(*rounds[-50:])]
    row("set-up and one draw, median of any-formula.json", duration(statistics.median(medians)), "under 1 ms")
    row("the same, worst", duration(max(medians)), "under 100 ms")
    proof = post(port, {"distribution": "gamma", "parameters": {"shape": 4}, "n": 1})[1]["diagnostics"]["intervalEvaluations"]
    row("interval evaluations for a log-concave catalog target", proof, "none")


def batch(port: int) -> None:
    single = {"logDensity": LOGISTIC, "parameters": logistic_data(10), "n": 1}
    request = {**single, "sets": [{"parameters": {"mu": i / 10000}} for i in range(10000)]}
    seconds = statistics.median([post(port, request, "/samples/batch")[0] for _ in range(80)][-20:])
    row("batch of 10,000 single draws, logistic conditional of 10 rows", duration(seconds), "under 100 ms")
    wrk(port, single, 20)
    in_turn = statistics.median([post(port, single)[0] for _ in range(2000)])
    row("its draws per second, over single requests in turn", f"{in_turn * 10000 / seconds:.1f} times", "15 times")
    row("the same, over single requests on 8 connections of wrk", f"{wrk(port, single, 5) * 10000 / seconds:.1f} times", "")


def posterior(port: int) -> None:
    for rows in (10**5, 10**6):
        request = {"logDensity": LOGISTIC, "parameters": logistic_data(rows), "n": 1}
        post(port, request)
        before = metric(port, "jvm_gc_memory_allocated_bytes_total")
        repeats = 10**7 // rows
        runs = [post(port, request) for _ in range(repeats)]
        allocated = (metric(port, "jvm_gc_memory_allocated_bytes_total") - before) / repeats
        # One pass more finds the range of the data, for the proof of log-concavity.
        passes = max(1 + run["diagnostics"]["densityEvaluations"] + run["diagnostics"]["intervalEvaluations"] for _, run in runs)
        row(f"one draw from a posterior over {rows:,} rows",
            f"{duration(statistics.median(seconds for seconds, _ in runs))}, {allocated / 2**20:.0f} MB allocated, at most {passes} passes", "30 passes; linear")


def workflows() -> None:
    port = free_port()
    with hullsampler(port):
        table("work", "measured", "goal")
        set_up(port)
        batch(port)
        posterior(port)
