"""The engine under JMH, against UNU.RAN and Commons RNG."""
import functools
import json
import pathlib
from typing import Any

from harness import COMPARISON, ROOT, WORK, best_of, compared, duration, output, row, table

TARGETS = {"nakagami": "Nakagami by formula", "tail": "normal on [2, Inf)", "gamma": "gamma(4, 5)"}


def jmh_results(pattern: str, *flags: str, suite: str = "EngineBenchmark") -> dict[tuple[str, ...], Any]:
    """By the benchmark's name and its parameters in alphabetical order."""
    classpath = f"{ROOT}/target/classes:{ROOT}/target/test-classes:" + (WORK / "classpath").read_text()
    output("java", "-cp", classpath, "org.openjdk.jmh.Main", f"{suite}.({pattern})", "-foe", "true", "-rf", "json", "-rff", WORK / "jmh.json", *flags)
    return {(result["benchmark"].rsplit(".", 1)[1], *(value for _, value in sorted(result.get("params", {}).items()))): result
            for result in json.loads((WORK / "jmh.json").read_text())}


def seconds_of(result: Any) -> float:
    return float(min(result["primaryMetric"]["rawData"][0])) / 1e9


def jmh(pattern: str, suite: str = "EngineBenchmark") -> dict[tuple[str, ...], float]:
    return {key: seconds_of(result) for key, result in jmh_results(pattern, suite=suite).items()}


@functools.cache
def driver() -> pathlib.Path:
    output("cc", "-O3", "-march=native", "-o", WORK / "unuran", "benchmarks/peers/unuran.c", "-lunuran", "-lm")
    return WORK / "unuran"


def unuran(target: str, method: str, n: int) -> float:
    return float(output(driver(), target, method, n)) / 1e9


def engine() -> None:
    peers = [(target, method, n) for target in TARGETS for method, n in (("tdr", 10**6), ("pinv", 10**6), ("ars", 10**6), ("ars", 1))]
    times = best_of(3, lambda: {**jmh("million|single|mixture|ziggurat"), **{peer: unuran(*peer) for peer in peers}})
    table(*COMPARISON)
    for target, name in TARGETS.items():
        fastest, method = min((times[target, "tdr", 10**6], "TDR-IA"), (times[target, "pinv", 10**6], "PINV"))
        compared(f"AUTO, 1e6, {name}", times["million", "AUTO", target], f"UNU.RAN {method}", fastest, 3)
    compared("AUTO, 1e7, two normals mixed", times["mixture",], "ziggurat, one normal", times["ziggurat",], 1 / 1.5)
    for target, name in TARGETS.items():
        peer = times[target, "ars", 10**6]
        for sampler in ("ARS", "PARS"):
            compared(f"{sampler}, 1e6, {name}", times["million", sampler, target], "UNU.RAN ARS", peer, 5)
    for target, name in TARGETS.items():
        compared(f"one draw, new parameters, {name}", times["single", target], "UNU.RAN ARS", times[target, "ars", 1], 1)


def parsimony() -> None:
    times = best_of(2, lambda: jmh("parsimony"))
    deltas = ("0.5", "0.8", "0.999", "0.9999")
    table("n", "ARS", *(f"PARS {delta}" for delta in deltas))
    for n in ("1000", "50000", "1000000"):
        ars = times["parsimony", "ARS", n]
        row(f"{int(n):,}", duration(ars), *(f"{times['parsimony', delta, n] / ars:.2f}" for delta in deltas))
