"""The service under wrk and curl, against Flask under gunicorn and against UNU.RAN in its own process."""
import json
import os
import re
import sys
from collections.abc import Callable
from typing import Any

from engine import unuran
from harness import BINARY, COMPARISON, NAKAGAMI, ROOT, WORK, best_of, compared, duration, free_port, hullsampler, output, row, server, table


def wrk(port: int, request: Any, seconds: int, connections: int = 8) -> float:
    """Seconds for each request."""
    (WORK / "post.lua").write_text(f'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = [==[{json.dumps(request)}]==]\n')
    report = output("wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "-s", WORK / "post.lua", f"http://127.0.0.1:{port}/samples")
    if "Non-2xx" in report:
        raise RuntimeError(report)
    return 1 / float(re.findall(r"Requests/sec:\s+(\S+)", report)[0])


def curl(port: int, n: int, accept: str, repeats: int) -> float:
    return min(float(output("curl", "-sSf", "-o", os.devnull, "-w", "%{time_total}", "-H", f"Accept: {accept}", "-H", "Content-Type: application/json",
                            "-d", json.dumps({**NAKAGAMI, "n": n}), f"http://127.0.0.1:{port}/samples")) for _ in range(repeats))


WORKS: dict[str, tuple[Callable[[int], float], float]] = {
    "n = 1, 8 connections": (lambda port: wrk(port, {**NAKAGAMI, "n": 1}, 3), 4),
    "n = 1000, 8 connections": (lambda port: wrk(port, {**NAKAGAMI, "n": 1000}, 3), 2.5),
    "n = 1e6, JSON": (lambda port: curl(port, 10**6, "application/json", 8), 1.5),
    "n = 1e7, binary": (lambda port: curl(port, 10**7, BINARY, 5), 4),
}


def warm_up(port: int) -> None:
    """One connection leaves a core to the JIT compiler, which under eight gets too little to finish in minutes."""
    for n, seconds, connections in (1, 60, 1), (1000, 20, 1), (1, 15, 8), (1000, 10, 8):
        wrk(port, {**NAKAGAMI, "n": n}, seconds, connections)


def http() -> None:
    own, flask = free_port(), free_port()
    # Debian's gunicorn and Flask go last on the path, so that its NumPy cannot hide the one that SciPy was built for.
    start = "import sys; sys.path.append('/usr/lib/python3/dist-packages'); from gunicorn.app.wsgiapp import run; run()"
    gunicorn = [sys.executable, "-c", start, "--workers=2", f"--bind=127.0.0.1:{flask}", f"--chdir={ROOT}/benchmarks/peers", "flask_service:app"]
    with server(gunicorn, flask, {**os.environ, "OPENBLAS_NUM_THREADS": "1"}), hullsampler(own):
        cold = wrk(own, {**NAKAGAMI, "n": 1}, 15)
        warm_up(own)
        times = best_of(5, lambda: {(work, port): measure(port) for work, (measure, _) in WORKS.items() for port in (own, flask)})
        lengths = (10**7, 5 * 10**7, 10**8, 10**9)
        long_runs = best_of(2, lambda: {"peer": unuran("nakagami", "tdr", 5 * 10**7), **{n: curl(own, n, BINARY, min(10, 10**9 // n)) for n in lengths}})
    table(*COMPARISON)
    for work, (_, goal) in WORKS.items():
        compared(work, times[work, own], "Flask", times[work, flask], goal)
    flask_single = times["n = 1, 8 connections", flask]
    row("n = 1, in the service's first 15 s", duration(cold), "Flask", duration(flask_single), f"{flask_single / cold:.2f}", "")
    compared("n = 5e7, binary", long_runs[5 * 10**7], "UNU.RAN TDR-IA, no HTTP", long_runs["peer"], 2.5)
    table("n, binary, -Xmx256m", "time for each draw")
    for n in lengths:
        row(f"{n:,}", duration(long_runs[n] / n))
