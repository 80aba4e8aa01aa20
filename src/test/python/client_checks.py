"""Run by ClientsTest, with api-examples on the path. usage: python3 client_checks.py URL BUSY_URL"""
import sys
import warnings
from typing import Any, Callable

import numpy as np
import pandas as pd

import client


def refusal(call: Callable[[], Any]) -> client.Refusal:
    try:
        call()
    except client.Refusal as refused:
        return refused
    raise AssertionError("not refused")


client.URL = sys.argv[1]
# The mean of a normal with a flat prior has the data's mean as its median.
posterior: dict[str, Any] = {"logDensity": "sum(dnorm(y, mu, log = TRUE))"}
y = np.array([0.123456789, 2.5, 1e-7])
frame = pd.DataFrame({"y": y, "site": list("abc"), "day": pd.date_range("2020-01-01", periods=3), "other": [np.nan, 1, 2]})
for given in ({"parameters": {"y": y}}, {"parameters": {"y": frame.y}}, {"data": frame}, {"data": frame[["y"]].to_records(index=False)}):
    assert abs(client.quantiles(0.5, **posterior, **given)[0] - y.mean()) < 1e-9
assert abs(client.quantiles(0.5, distribution="normal", parameters=pd.Series({"sd": 2, "mean": 7}))[0] - 7) < 1e-8
for missing in (np.nan, pd.NA):
    assert "row 2" in str(refusal(lambda: client.draws(**posterior, data=pd.DataFrame({"y": [1, missing]}))))
assert "same name" in str(refusal(lambda: client.draws(**posterior, data=frame[["y", "y"]])))

request: dict[str, Any] = {"distribution": "gamma", "parameters": {"shape": np.float32(4)}, "bounds": [0.8, np.inf], "n": np.int64(50), "seed": 1}
assert client.draws(**request).shape == (50,)
assert np.array_equal(client.draws(**request), client.sample(**request)["samples"])
assert client.sample(distribution="poisson", parameters={"lambda": 3}, n=5)["samples"].dtype.kind == "i"
assert np.allclose(client.cdf(range(3), distribution="exponential"), 1 - np.exp(-np.arange(3)), atol=1e-10)
assert client.quantiles([0, 1], distribution="exponential").tolist() == [0, np.inf]

sets = pd.DataFrame({"mean": [0, 1000], "sd": [1e-3, 1e-3]})
assert [round(result["samples"][0]) for result in client.batch(sets, distribution="normal")] == [0, 1000]
assert str(refusal(lambda: client.batch(pd.DataFrame({"sd": [1, -1]}), distribution="normal"))).startswith("Set 2: ")
chains = client.gibbs(logDensity="-a^2 - (b - 100)^2", variables={"a": {}, "b": {}}, chains=2, n=500, seed=1)["samples"]
assert chains["b"].shape == (2, 500) and chains["b"].min() > 90

assert client.distributions("gamma") in client.distributions()
assert "dnorm" in [function["name"] for function in client.functions()]
refused = refusal(lambda: client.draws(density="2x"))
assert (refused.code, refused.field) == ("invalid-expression", "density") and "2*x" in str(refused)
for draw in (client.draws, client.sample):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        draw(density="sqrt(1 - x^2)", n=1)
        assert "undefined" in str(caught[0].message)

client.URL = sys.argv[2]
assert client.functions() == []
