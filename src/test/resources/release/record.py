#!/usr/bin/env python3
"""Records a released service's answers, which ReleaseCompatibilityTest then asks of today's code.

usage: src/test/resources/release/record.py PORT > src/test/resources/release/answers.jsonl
Start the released jar on loopback at that port, with the flags in flags.txt. They give every setting by its name.
"""
import base64
import http.client
import json
import sys
from collections.abc import Iterator
from typing import Any, Optional, Union

Case = tuple[str, str, dict[str, str], Optional[bytes]]
HEADERS = ["Content-Type", "Allow", "Retry-After", "Sampler", "Seed", "Guarantee", "X-Content-Type-Options", "Content-Security-Policy",
           "Access-Control-Allow-Origin", "Access-Control-Expose-Headers", "Access-Control-Allow-Methods"]
NORMAL = "'distribution': 'normal', 'n': 3, 'seed': 1"
CAUCHY = "'proposal': {'distribution': 'cauchy'}"

WHOLE_BODIES = [
    "", " ", "{", "{}", "[]", "7", "null", "'{}'", "{'n': 1,}", "{n: 1}", "distribution=normal", "{'n': 01}", "{'n': 1 /* one */}",
    "{'bounds': [1, 2}", "{" + NORMAL + "} {}", "{'" + "k" * 1001 + "': 1}", "{'" + "k" * 200 + "': 1}", " " * 200_000 + "{}",
    "{'Distribution': [' NORMAL '], 'N': '3.0', 'SEED': ['7'], 'density': null, 'options': [], 'stream': {}, 'sets': null}",
    "{'log_density': '-x^2', 'n': 1e1}", "{'Log-Density': ['-x^2'], 'include': 'samples'}", "{'density': 1, 'bounds': [0, 1]}",
    "{'distribution': 'nromal'}", "{'distribution': true}", "{'distribution': ['normal', 'gamma']}", "{'distribution': {'a': 1}}",
    "{'distribution': 'normal', 'density': 'x'}", "{'density': 'x', 'distribution': 'normal'}", "{'logDensity': 'x', 'density': 'x'}",
    "{'density': 'exp(-x^2'}", "{'logDensity': '-x^2 +* 1'}", "{'density': 'exq(-x^2)'}", "{'density': ''}", "{'density': '\\ud800'}",
    "{'density': '" + "x+" * 1500 + "x'}", "{'density': '" + "exp(" * 60 + "x" + ")" * 60 + "'}", "{'density': '1/x', 'bounds': [0, 1]}",
    "{'density': '0*x'}", "{'density': 'x', 'bounds': [-1, 1]}", "{'density': '1/(1 + x^2)', 'sampler': 'ARS'}",
    "{'density': 'exp(-x^2)', 'parameters': {'unused': 1}}", "{'density': 'exp(-(x - mu)^2)', 'parameters': {'μ': '−2'}}",
    "{'logDensity': '-sum((y - x)^2)', 'parameters': {'y': [1, '2', [3]]}}", "{'distribution': 'gamma'}",
    *("{'logDensity': '-sum((y - x)^2)', 'parameters': {'y': %s}}" % y for y in ("[1, null]", "[1, 'a']", "[1, NaN]", "[]", "[1, [2, 3]]", [1] * 51)),
]
FIELDS = {
    "n": ["1", "1e2", "'10'", "[5]", "null", "[]", "0", "-1", "2.5", "'1,000'", "true", "'many'", "1e7", "1e999999999", "[1, 2]", "Infinity"],
    "seed": ["-9223372036854775808", "9223372036854775808", "-1e30", "1.5", "'7'"],
    "stream": ["3", "-1", "1e30"],
    "sampler": ["'ars'", "'Pars'", "['CERTIFIED']", "'ARMS'", "null", "'PASR'", "7", "'REJECTION'"],
    "include": ["[]", "null", "'fit'", "['HULL']", "['samples', 'histogram', 'hull', 'trace', 'fit']", "['histgram']", "[null]", "{}", "[['fit']]"],
    "bounds": ["[0, 1]", "['-Inf', 0]", "[0, Infinity]", "[null, 1]", "{'LOWER': [0], 'upper': {}}", "[]", "{}", "null", "[0]", "[0, 1, 2]", "[1, 0]",
               "{'lowr': 0}", "{'lower': 0, 'Lower': 1}", "{'lower': 'a'}", "[0, NaN]", "3"],
    "parameters": ["{'mean': '1.5', 'SD': [2]}", "[]", "null", "{'sd': -1}", "{'sd': null}", "{'sd': '1,5'}", "{'sd': true}", "{'sd': NaN}",
                   "{'sd': [1, 2]}", "{'sd': 1, 'sd': 2}", "{'sdd': 1}", "[{'sd': 1}]", "'sd=1'"],
    "options": ["{'delta': 0.5}", "{'dleta': 0.5}", "7", "{'delta': null}"],
    "sets": ["[{}]"], "nn": ["1"], "distribution": ["'normal'"],
}
OPTIONS = {
    "ARS": ["'initial_points': [-1, '1']", "'initialPoints': []", "'initialPoints': [0, Infinity]", "'initialPoints': [0, null]", f"'initialPoints': {[1] * 501}",
            "'initialPointCount': 1", "'initialPointCount': 4, 'initialPoints': [-1, 1]", "'initialPointCount': 9, 'maxNodes': 4", "'maxNodes': 501", "'maxNodes': 1",
            "'modeGuess': 'Inf'", "'modeGuess': 2", "'addNodes': 'REJECTED'", "'addNodes': 'all'", "'maxNodes': 5, 'max_nodes': 5"],
    "PARS": ["'delta': '0.5'", "'delta': 1.5", "'delta': -1", "'delta': Infinity"],
    "ARMS": ["'start': 0, 'burnIn': 0, 'thin': 2", "'start': -Infinity", "'burnIn': -1", "'thin': 0", "'thin': 1e7"],
    "REJECTION": [CAUCHY, CAUCHY + ", 'proposals': 50", CAUCHY + ", 'proposals': 0", CAUCHY + ", 'ceiling': 0", CAUCHY + ", 'ceiling': 'Inf'",
                  CAUCHY + ", 'ceiling': 0.1", "'proposal': {}", "'proposal': []", "'proposal': null", "'proposal': 'cauchy'", "'proposal': {'distribution': 'cuachy'}",
                  "'proposal': {'distribution': 'cauchy', 'parameters': {'scale': -1}}", "'proposal': {'name': 'cauchy'}"],
}
SETS = ["[]", "null", "{}", "7", "[{}, null, []]", "[{'Parameters': {'mean': 1}, 'bounds': [0, null]}, {'bounds': {'upper': 0}}]", str([{}] * 11),
        "[7, [[1]], {'bonds': 1}, {'n': 2}, {'parameters': {'sd': -1}}, {'parameters': {'sd': [1, null]}}, {'bounds': [2, 1]}, {'bounds': [1]}, {}]",
        "[{'options': {'delta': 0.5}}, {'options': {'delta': 2}}, {'options': {'thin': 0}}, {'options': {'maxNodes': 501}}, {'options': {'proposal': {}}}]"]
ACCEPTS = ["*/*", "application/json", "text/csv", "application/octet-stream", "application/x-npy", "text/*", "text/html", "nonsense", "text/csv, */*",
           "text/html, */*;q=0.8", "application/json;q=0.5, application/x-npy", "application/json;q=0, */*", "application/problem+json", "TEXT/CSV; charset=utf-8"]
CONTENT_TYPES = ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data", "application/json; charset=nonsense", "json", "*/*", "application/xml"]


def post(body: Union[str, bytes], path: str = "/samples", **headers: str) -> Case:
    return "POST", path, {name.replace("_", "-"): value for name, value in headers.items()}, body.replace("'", '"').encode() if isinstance(body, str) else body


def cases() -> Iterator[Case]:
    good = "{" + NORMAL + "}"
    yield from map(post, WHOLE_BODIES)
    yield from (post("{'distribution': 'normal', '%s': %s}" % (name, value)) for name, values in FIELDS.items() for value in values)
    yield from (post("{'distribution': 'normal', 'seed': 1, 'sampler': '%s', 'options': {%s}}" % (name, each)) for name, values in OPTIONS.items() for each in values)
    yield post("{" + NORMAL + ", 'sampler': 'REJECTION', 'options': {" + CAUCHY + ", 'proposals': 5}}")
    yield post("{" + NORMAL + ", 'sampler': 'REJECTION', 'options': {" + CAUCHY + "}, 'include': ['hull', 'trace']}")
    yield post("{'density': '1/(1 + x^2)', 'n': 200, 'seed': 1, 'include': ['hull']}")
    yield post("{'distribution': 'normal', 'n': 200, 'seed': 1, 'sampler': 'ARMS', 'include': ['fit', 'trace']}")
    yield from (post("{" + NORMAL + ", 'sets': %s}" % sets, "/samples/batch") for sets in SETS)
    yield from (post(body, "/samples/batch") for body in (
        good, "{'sets': []}", "{'distribution': 'normal', 'n': 1001, 'sets': [{}]}", "{'distribution': 'normal', 'n': 0, 'sets': [{}]}",
        "{'density': 'exp(-a*x', 'sets': [{'parameters': {'a': 1}}]}", "{'distribution': 'normal', 'options': {'delta': 1}, 'sets': [{}]}",
        "{'distribution': 'normal', 'include': ['fit', 'hull'], 'n': 20, 'sets': [{}]}", "{'distribution': 'normal', 'sets': [{'bounds': [1, 2}]}"))
    for accept in ACCEPTS:
        yield post(good, Accept=accept)
        yield post("{'n': 0}", Accept=accept)
        yield post("{" + NORMAL + ", 'sets': [{}]}", "/samples/batch", Accept=accept)
    yield from (post("{'distribution': 'normal', 'sampler': 'ARS', 'n': 150000, 'seed': 1}", Accept=accept) for accept in ACCEPTS[1:5])
    yield from (post(good, Content_Type=kind) for kind in CONTENT_TYPES)
    yield from (post(good.replace("'", '"').encode(encoding)) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32"))
    yield post('{"density": "é"}'.encode("latin-1"))
    yield from (post(good, path) for path in ("//samples", "/samples?n=5", "/samples;v=1", "/sample", "/distributions"))
    yield from (post(good, Origin=origin) for origin in ("https://example.org", "https://other.example"))
    yield post("{}", Origin="https://example.org")
    yield "OPTIONS", "/samples", {"Origin": "https://example.org", "Access-Control-Request-Method": "POST"}, None
    yield from ((method, path, {}, None) for method in ("GET", "PUT", "DELETE") for path in ("/samples", "/samples/batch"))
    yield from (("GET", path, {}, None) for path in (
        "/distributions", "/distributions/gamma", "/distributions/Rnorm", "/distributions/nromal", "/nothing", "/error", "/", "/swagger-ui/index.html",
        "/actuator/health/liveness", "/actuator/health/readiness", "/actuator/env", "/actuator/prometheus"))
    yield from (("GET", path, {"Accept": "text/html"}, None) for path in ("/distributions", "/nothing"))


def shape(value: Any, path: str = "") -> set[str]:
    """Each path with its kind of value. What is in a hull's pieces or a trace's steps depends on the draws."""
    if path.endswith((".envelope", ".squeeze", ".steps", ".warnings", ".aliases", ".constraints")):
        return {path + " list"}
    if isinstance(value, dict):
        return {line for name, each in value.items() for line in shape(each, f"{path}.{name}")}
    if isinstance(value, list):
        return {path + " list"}.union(*(shape(each, path + "[]") for each in value))
    return {path + (" text" if isinstance(value, str) else " boolean" if isinstance(value, bool) else " number")}


def record(port: int, method: str, path: str, headers: dict[str, str], body: Optional[bytes]) -> dict[str, Any]:
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    connection.request(method, path, body, headers)
    response = connection.getresponse()
    content = response.read()
    case: dict[str, Any] = {"method": method, "path": path, "send": headers}
    if body is not None:
        try:
            case["body"] = body.decode().lstrip(" ") if len(body) > 100_000 else body.decode()
            case["spaces"] = len(body) - len(case["body"].encode())
        except UnicodeDecodeError:
            case["base64"] = base64.b64encode(body).decode()
    case |= {"status": response.status, "headers": {name: response.headers[name] for name in HEADERS if name in response.headers}}
    kind = response.headers.get("Content-Type", "")
    if "json" in kind:
        answer = json.loads(content)
        if "problem" in kind:
            case["problem"] = answer
        else:
            case["shape"] = sorted(shape(answer))
            if "results" in answer:
                case["errors"] = [result.get("error") for result in answer["results"]]
    elif path == "/actuator/prometheus":
        case["metrics"] = sorted(line for line in content.decode().splitlines() if line.startswith("# TYPE hullsampler"))
    elif "Sampler" in response.headers:
        case["lines" if "csv" in kind else "length"] = content.count(b"\n") if "csv" in kind else len(content)
    return case


if __name__ == "__main__":
    for each in cases():
        print(json.dumps(record(int(sys.argv[1]), *each), separators=(",", ":")))
