"""The service under wrk and curl, against Flask under gunicorn and against UNU.RAN in its own process."""
import json
import os
import re
import statistics
import sys
from typing import Any

from engine import unuran
from harness import BINARY, COMPARISON, NAKAGAMI, ROOT, WORK, compared, duration, free_port, hullsampler, output, row, server, table


def wrk(port: int, request: Any, seconds: int) -> float:
    """Seconds for each request, over 8 connections."""
    (WORK / "post.lua").write_text(f'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = [==[{json.dumps(request)}]==]\n')
    report = output("wrk", "-t1", "-c8", f"-d{seconds}s", "-s", WORK / "post.lua", f"http://127.0.0.1:{port}/samples")
    if "Non-2xx" in report:
        raise RuntimeError(report)
    return 1 / float(re.findall(r"Requests/sec:\s+(\S+)", report)[0])


def curl(port: int, n: int, accept: str, repeats: int) -> float:
    """Median seconds, of the later half of the runs."""
    times = [float(output("curl", "-sSf", "-o", os.devnull, "-w", "%{time_total}", "-H", f"Accept: {accept}", "-H", "Content-Type: application/json",
                          "-d", json.dumps({**NAKAGAMI, "n": n}), f"http://127.0.0.1:{port}/samples")) for _ in range(repeats)]
    return statistics.median(times[repeats // 2:])


def measured(port: int, warm_up: int) -> list[float]:
    small = []
    for n in (1, 1000):
        wrk(port, {**NAKAGAMI, "n": n}, warm_up)
        small.append(wrk(port, {**NAKAGAMI, "n": n}, 8))
    return [*small, curl(port, 10**6, "application/json", 40), curl(port, 10**7, BINARY, 30)]


def http() -> None:
    port = free_port()
    gunicorn = [sys.executable, "-m", "gunicorn", "--workers=2", f"--bind=127.0.0.1:{port}", f"--chdir={ROOT}/benchmarks/peers", "flask_service:app"]
    with server(gunicorn, port, {**os.environ, "PYTHONPATH": "/usr/lib/python3/dist-packages", "OPENBLAS_NUM_THREADS": "1"}):
        flask = measured(port, 4)
    port = free_port()
    with hullsampler(port):
        ours = measured(port, 30)
        long_runs = {n: curl(port, n, BINARY, repeats) for n, repeats in ((10**7, 10), (5 * 10**7, 10), (10**8, 6), (10**9, 2))}
    table(*COMPARISON)
    works = ("n = 1, 8 connections", "n = 1000, 8 connections", "n = 1e6, JSON", "n = 1e7, binary")
    for work, own, peer, target in zip(works, ours, flask, (5, 2.5, 1.5, 4)):
        compared(work, own, "Flask", peer, target)
    compared("n = 5e7, binary", long_runs[5 * 10**7], "UNU.RAN TDR-IA, no HTTP", unuran("nakagami", "tdr", 5 * 10**7), 2)
    table("n, binary, -Xmx256m", "time for each draw")
    for n, seconds in long_runs.items():
        row(f"{n:,}", duration(seconds / n))
