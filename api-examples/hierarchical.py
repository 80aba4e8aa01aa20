"""The eight schools of Rubin (1981), from the model to its posterior. usage: python3 hierarchical.py [URL]"""
import json
import sys

import client

client.URL = sys.argv[1] if len(sys.argv) > 1 else client.URL

answer = json.loads(client.post("/samples/gibbs", {
    "logDensity": """
        likelihood = sum(dnorm(y, theta, se, log = TRUE))
        schools = sum(dnorm(theta, mu, tau, log = TRUE))
        likelihood + schools + dnorm(mu, 0, 5, log = TRUE) + dcauchy(tau, 0, 5, log = TRUE)""",
    "variables": {"theta": {"length": 8}, "mu": {}, "tau": {"lower": 0}},
    "data": {"y": [28, 8, -3, 7, -1, 1, 18, 12], "se": [15, 10, 16, 11, 9, 11, 10, 18]},
    "seed": 1,
}))

for name, scalar in answer["summary"].items():
    print(f"{name:9} mean {scalar['mean']:5.2f}  sd {scalar['sd']:.2f}  ess {scalar['ess']:5.0f}  rhat {scalar['rhat']:.3f}")
first, third = ([draw for chain in answer["samples"][name] for draw in chain] for name in ("theta[1]", "theta[3]"))
print("P(school 1 beats school 3) =", sum(a > b for a, b in zip(first, third)) / len(first))
for warning in answer["diagnostics"]["warnings"]:
    print("warning:", warning)
