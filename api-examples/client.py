"""A Hullsampler client in one file, to copy. Try it: python3 client.py [URL]

Keyword arguments are a request's fields. They may hold NumPy arrays, and pandas or Polars frames and series.
Draws come back as NumPy arrays, or as lists where NumPy is not installed.
"""
import array
import json
import os
import sys
import time
import urllib.error
import urllib.parse
import urllib.request
import warnings
from typing import Any

try:
    from numpy import asarray
except ImportError:
    asarray = list  # type: ignore[assignment]

URL = os.environ.get("HULLSAMPLER_URL", "http://localhost:8080")
TRIES = 10


class Refusal(ValueError):
    """The service's reason, with its stable `code` and the `field` at fault."""

    def __init__(self, problem: dict[str, Any]) -> None:
        super().__init__(problem["detail"])
        self.code, self.field = problem.get("code"), problem.get("field")


def _plain(value: Any) -> Any:
    """What JSON has no form for."""
    names = value.columns if hasattr(value, "columns") else getattr(getattr(value, "dtype", None), "names", None)
    if names is not None:
        if len(set(map(str, names))) < len(names):
            raise Refusal({"detail": "Two columns of a data frame have the same name. Rename one."})
        return {str(name): value[name] for name in names}
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__iter__"):
        return list(value)
    return str(value).replace("<NA>", "NA")  # a date, a Decimal or a missing value


def _warn(messages: list[str]) -> None:
    for message in messages:
        warnings.warn(message, stacklevel=4)


def post(path: str, request: Any, accept: str = "application/json", url: str = "") -> bytes:
    """The answer's body; a GET if the request is None. Tries again while the service is busy."""
    if request and hasattr(request.get("parameters"), "to_dict"):  # a Series has its names as labels
        request = {**request, "parameters": dict(request["parameters"].items())}
    body = None if request is None else json.dumps(request, default=_plain).encode()
    call = urllib.request.Request((url or URL).rstrip("/") + path, body, {"Content-Type": "application/json", "Accept": accept})
    tries = 0
    while True:
        try:
            with urllib.request.urlopen(call) as response:
                _warn(response.headers.get_all("Sampler-Warning", []))
                return bytes(response.read())
        except urllib.error.HTTPError as error:
            tries += 1
            if error.code != 503 or tries == TRIES:
                is_problem = "problem+json" in error.headers.get("Content-Type", "")
                raise Refusal(json.load(error) if is_problem else {"detail": str(error)}) from None
            wait = error.headers.get("Retry-After", "")
            time.sleep(int(wait) if wait.isdigit() else 1)


def _finished(answer: Any) -> Any:
    if "error" in answer:
        raise Refusal(answer["error"])
    _warn(answer.get("diagnostics", {}).get("warnings", []))
    samples = answer.get("samples")
    if samples is not None:
        answer["samples"] = {name: asarray(chains) for name, chains in samples.items()} if isinstance(samples, dict) else asarray(samples)
    return answer


def _doubles(path: str, request: Any) -> Any:
    values = array.array("d", post(path, request, "application/octet-stream"))
    if sys.byteorder == "big":
        values.byteswap()
    return asarray(values)


def draws(**request: Any) -> Any:
    """POST /samples: the draws alone, as doubles. The fastest way to get many."""
    return _doubles("/samples", request)


def sample(**request: Any) -> Any:
    """POST /samples: the whole answer, with the draws under "samples"."""
    return _finished(json.loads(post("/samples", request)))


def batch(sets: Any, **request: Any) -> list[Any]:
    """POST /samples/batch: one answer for each set. A data frame gives one set of parameters in each row."""
    if hasattr(sets, "columns"):
        columns = _plain(sets)
        sets = [{"parameters": dict(zip(columns, row))} for row in zip(*columns.values())]
    results = json.loads(post("/samples/batch", {**request, "sets": sets}))["results"]
    for index, result in enumerate(results):
        if "error" in result:
            result["error"]["detail"] = f"Set {index + 1}: {result['error']['detail']}"
    return [_finished(result) for result in results]


def gibbs(**request: Any) -> Any:
    """POST /samples/gibbs: the whole answer. Each of its "samples" has the shape (chains, n)."""
    return _finished(json.loads(post("/samples/gibbs", request)))


def cdf(points: Any, **request: Any) -> Any:
    """POST /cdf."""
    return _doubles("/cdf", {**request, "points": points})


def quantiles(probabilities: Any, **request: Any) -> Any:
    """POST /quantiles."""
    return _doubles("/quantiles", {**request, "probabilities": probabilities})


def distributions(name: str = "") -> Any:
    """GET /distributions, or one entry of it."""
    return json.loads(post("/distributions" + (name and "/" + urllib.parse.quote(name, safe="")), None))


def functions() -> Any:
    """GET /functions."""
    return json.loads(post("/functions", None))


if __name__ == "__main__":
    URL = sys.argv[1] if len(sys.argv) > 1 else URL
    answer = sample(density="x^2 * exp(-x^2/2)", n=5, seed=1)
    print(*answer["samples"], answer["diagnostics"]["guarantee"])
