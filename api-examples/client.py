"""A small client, which the other examples use too. usage: python3 client.py [URL]"""
import json
import sys
import time
import urllib.error
import urllib.request
from typing import Any

URL = sys.argv[1] if len(sys.argv) > 1 else "http://localhost:8080"
TRIES = 10


def post(path: str, request: Any, accept: str = "application/json", url: str = URL) -> bytes:
    """Tries again while the service is busy; any other refusal is raised with its reason."""
    call = urllib.request.Request(url + path, json.dumps(request).encode(), {"Content-Type": "application/json", "Accept": accept})
    for _ in range(TRIES):
        try:
            with urllib.request.urlopen(call) as response:
                return bytes(response.read())
        except urllib.error.HTTPError as error:
            if error.code != 503:
                raise ValueError(error.read().decode()) from None
            time.sleep(int(error.headers.get("Retry-After", 1)))
    raise TimeoutError("the service stayed busy")


def sample(**request: Any) -> Any:
    return json.loads(post("/samples/batch" if "sets" in request else "/samples", request))


if __name__ == "__main__":
    answer = sample(density="x^2 * exp(-x^2/2)", n=5, seed=1)
    print(answer["samples"], answer["diagnostics"]["guarantee"])
