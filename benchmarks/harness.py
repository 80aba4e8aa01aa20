"""What the benchmarks and the load test share: servers on loopback, requests, and tables."""
import contextlib
import http.client
import json
import pathlib
import socket
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Optional

ROOT = pathlib.Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "benchmarks"
NAKAGAMI = {"density": "x^(2*m-1) * exp(-m/omega * x^2)", "parameters": {"m": 1.2, "omega": 2}, "bounds": {"lower": 0}}
BINARY = "application/octet-stream"


def output(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE, text=True, cwd=ROOT).stdout


def build() -> None:
    output("./mvnw", "-q", "-DskipTests", "package", "dependency:build-classpath", f"-Dmdep.outputFile={WORK}/classpath")


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextlib.contextmanager
def server(command: Sequence[str], port: int, env: Optional[dict[str, str]] = None) -> Iterator[int]:
    """Yields the process id once the port is open."""
    with open(WORK / f"server-{port}.log", "w") as log, subprocess.Popen(command, stdout=log, stderr=log, env=env) as process:
        try:
            for _ in range(600):
                with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.1)
            else:
                raise RuntimeError(f"the server did not start; see {log.name}")
            yield process.pid
        finally:
            process.terminate()


def hullsampler(port: int) -> contextlib.AbstractContextManager[int]:
    return server(["java", "-Xmx256m", "-jar", str(ROOT / "target/hullsampler.jar"), f"--server.port={port}"], port)


def post(port: int, request: Any, path: str = "/samples") -> tuple[float, Any]:
    """The seconds from the first byte sent to the last one read, and the answer."""
    body = json.dumps(request).encode()
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        start = time.perf_counter()
        connection.request("POST", path, body)
        response = connection.getresponse()
        text = response.read()
        seconds = time.perf_counter() - start
    if response.status != 200:
        raise RuntimeError(text)
    return seconds, json.loads(text)


def metric(port: int, prefix: str, label: str = "") -> float:
    """The sum of the Prometheus series with that name and label."""
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        connection.request("GET", "/actuator/prometheus")
        lines = connection.getresponse().read().decode().splitlines()
    return sum(float(line.rsplit(" ", 1)[1]) for line in lines if line.startswith(prefix) and label in line)


def best_of(rounds: int, measure: Callable[[], dict[Any, float]]) -> dict[Any, float]:
    """A shared machine's speed drifts, so each round times both sides, and each side's best time counts."""
    results = [measure() for _ in range(rounds)]
    return {key: min(result[key] for result in results) for key in results[0]}


def table(*headings: str) -> None:
    print()
    row(*headings)
    row(*["---"] * len(headings))


def row(*cells: object) -> None:
    print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)


def duration(seconds: float) -> str:
    unit, name = next((unit, name) for unit, name in ((1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")) if seconds >= unit or name == "ns")
    return f"{seconds / unit:.3g} {name}"


def compared(work: str, ours: float, peer_name: str, peer: float, target: float) -> None:
    """One row of times; the ratio is how many times as fast Hullsampler is."""
    row(work, duration(ours), peer_name, duration(peer), f"{peer / ours:.2f}", f"{target:.2g}" + ("" if peer / ours >= target else " (missed)"))


COMPARISON = ("work", "Hullsampler", "peer", "its time", "times as fast", "goal")
