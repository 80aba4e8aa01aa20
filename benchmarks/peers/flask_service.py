"""The HTTP peer: Nakagami draws from SciPy's TransformedDensityRejection, with its set-up cached."""
import functools
import math

import flask
import numpy
import orjson
from scipy.stats.sampling import TransformedDensityRejection

app = flask.Flask(__name__)


class Nakagami:
    def __init__(self, m: float, omega: float) -> None:
        self.power, self.rate = 2 * m - 1, m / omega

    def pdf(self, x: float) -> float:
        return math.pow(x, self.power) * math.exp(-self.rate * x * x) if x > 0 else 0.0

    def dpdf(self, x: float) -> float:
        return self.pdf(x) * (self.power / x - 2 * self.rate * x) if x > 0 else 0.0


@functools.lru_cache
def generator(m: float, omega: float) -> TransformedDensityRejection:
    law = Nakagami(m, omega)
    return TransformedDensityRejection(law, domain=(0, math.inf), mode=math.sqrt(law.power / (2 * law.rate)),
                                       max_squeeze_hat_ratio=0.995, random_state=numpy.random.default_rng())


@app.post("/samples")
def samples() -> flask.Response:
    request = orjson.loads(flask.request.get_data())
    draws = generator(**request["parameters"]).rvs(request["n"])
    if flask.request.headers.get("Accept") == "application/octet-stream":
        return flask.Response(draws.tobytes(), mimetype="application/octet-stream")
    return flask.Response(orjson.dumps({"samples": draws}, option=orjson.OPT_SERIALIZE_NUMPY), mimetype="application/json")
