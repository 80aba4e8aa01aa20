"""The engine under JMH, against UNU.RAN and Commons RNG."""
import json
import statistics

from harness import COMPARISON, ROOT, WORK, compared, duration, output, row, table

TARGETS = {"nakagami": "Nakagami by formula", "tail": "normal on [2, Inf)", "gamma": "gamma(4, 5)"}


def jmh(pattern: str) -> dict[tuple[str, ...], float]:
    """Median seconds, by the benchmark's name and its parameters in alphabetical order."""
    classpath = f"{ROOT}/target/classes:{ROOT}/target/test-classes:" + (WORK / "classpath").read_text()
    output("java", "-cp", classpath, "org.openjdk.jmh.Main", f"EngineBenchmark.({pattern})", "-foe", "true", "-rf", "json", "-rff", WORK / "jmh.json")
    return {(result["benchmark"].rsplit(".", 1)[1], *(value for _, value in sorted(result.get("params", {}).items()))):
            statistics.median(result["primaryMetric"]["rawData"][0]) / 1e9 for result in json.loads((WORK / "jmh.json").read_text())}


def unuran(target: str, method: str, n: int) -> float:
    output("cc", "-O3", "-march=native", "-o", WORK / "unuran", "benchmarks/peers/unuran.c", "-lunuran", "-lm")
    return float(output(WORK / "unuran", target, method, n)) / 1e9


def engine() -> None:
    ours = jmh("million|single|mixture|ziggurat")
    table(*COMPARISON)
    for target, name in TARGETS.items():
        fastest, method = min((unuran(target, "tdr", 10**6), "TDR-IA"), (unuran(target, "pinv", 10**6), "PINV"))
        compared(f"AUTO, 1e6, {name}", ours["million", "AUTO", target], f"UNU.RAN {method}", fastest, 3)
    compared("AUTO, 1e7, two normals mixed", ours["mixture",], "ziggurat, one normal", ours["ziggurat",], 1 / 1.5)
    for target, name in TARGETS.items():
        peer = unuran(target, "ars", 10**6)
        for sampler in ("ARS", "PARS"):
            compared(f"{sampler}, 1e6, {name}", ours["million", sampler, target], "UNU.RAN ARS", peer, 5)
    for target, name in TARGETS.items():
        compared(f"one draw, new parameters, {name}", ours["single", target], "UNU.RAN ARS", unuran(target, "ars", 1), 1 / 3 if target == "nakagami" else 1)


def parsimony() -> None:
    ours = jmh("parsimony")
    deltas = ("0.5", "0.8", "0.999", "0.9999")
    table("n", "ARS", *(f"PARS {delta}" for delta in deltas))
    for n in ("1000", "50000", "1000000"):
        ars = ours["parsimony", "ARS", n]
        row(f"{int(n):,}", duration(ars), *(f"{ours['parsimony', delta, n] / ars:.2f}" for delta in deltas))
