"""Set-up for hard formulas, batches and posteriors over data, on a warm service."""
import contextlib
import http.client
import json
import math
import random
import statistics
import time
from typing import Any

from engine import jmh_results, seconds_of
from harness import ROOT, duration, free_port, hullsampler, post, row, table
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


def seconds_in_turn(port: int, request: Any, count: int = 2000) -> float:
    """For each of many requests on one connection that stays open."""
    body = json.dumps(request).encode()
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        start = time.perf_counter()
        for _ in range(count):
            connection.request("POST", "/samples", body)
            connection.getresponse().read()
        return (time.perf_counter() - start) / count


def batch(port: int) -> None:
    single: dict[str, Any] = {"logDensity": LOGISTIC, "parameters": logistic_data(10), "n": 1}
    request = {**single, "sets": [{"parameters": {"mu": i / 10000}} for i in range(10000)]}
    seconds = min(post(port, request, "/samples/batch")[0] for _ in range(120))
    row("batch of 10,000 single draws, logistic conditional of 10 rows", duration(seconds), "under 100 ms")
    wrk(port, single, 20)
    same_client = min(seconds_in_turn(port, single) for _ in range(5))
    row("its draws per second, over single requests from the same Python client", f"{same_client * 10000 / seconds:.1f} times", "15 times")
    in_turn = min(wrk(port, single, 2, connections=1) for _ in range(4))
    row("the same, over single requests from wrk, 1 connection", f"{in_turn * 10000 / seconds:.1f} times", "15 times")
    row("the same, over single requests from wrk, 8 connections", f"{min(wrk(port, single, 2) for _ in range(4)) * 10000 / seconds:.1f} times", "")


def posterior(port: int) -> None:
    request = {"logDensity": LOGISTIC, "parameters": logistic_data(10**5), "n": 1}
    runs = [post(port, request)[1]["diagnostics"] for _ in range(30)]
    # One pass more finds the range of the data, for the proof of log-concavity.
    row("one draw from a posterior over 1e5 rows, most of 30", f"{max(1 + run['densityEvaluations'] + run['intervalEvaluations'] for run in runs)} passes", "30 passes")
    for (_, rows), result in jmh_results("posterior", "-prof", "gc").items():
        allocated = result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"]
        row(f"reading {int(rows):,} rows and that draw, in JMH", f"{duration(seconds_of(result))}, {allocated / 2**20:.1f} MB allocated", "linear")


def workflows() -> None:
    port = free_port()
    with hullsampler(port):
        table("work", "measured", "goal")
        set_up(port)
        batch(port)
        posterior(port)
