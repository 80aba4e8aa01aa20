"""A Gibbs sampler of your own, built on batches, for a hierarchical Poisson model. usage: python3 gibbs.py [URL]

    failures[i] ~ Poisson(hours[i] * exp(theta[i])),  theta[i] ~ Normal(mu, 1.5),  mu ~ Normal(0, 10)

The data are the pump failures of Gaver and O'Muircheartaigh (1987), with hours in thousands.
"""
import statistics
import sys

import client

client.URL = sys.argv[1] if len(sys.argv) > 1 else client.URL
FAILURES = [5, 1, 5, 14, 3, 19, 1, 1, 4, 22]
HOURS = [94.32, 15.72, 62.88, 125.76, 5.24, 31.44, 1.048, 1.048, 2.096, 10.48]
SPREAD, SWEEPS, BURN_IN, SEED = 1.5, 2000, 100, 1

pumps = [{"parameters": {"y": y, "t": t}} for y, t in zip(FAILURES, HOURS)]
mu, kept = 0.0, []
for sweep in range(BURN_IN + SWEEPS):
    # Every call needs random numbers of its own, so each has its own stream.
    batch = client.batch(logDensity="y*x - t*exp(x) + dnorm(x, mu, s, log = TRUE)", parameters={"mu": mu, "s": SPREAD},
                         sets=pumps, seed=SEED, stream=2 * sweep)
    theta = [result["samples"][0] for result in batch]
    mu = client.sample(logDensity="sum(dnorm(theta, x, s, log = TRUE)) + dnorm(x, 0, 10, log = TRUE)",
                       parameters={"theta": theta, "s": SPREAD}, n=1, seed=SEED, stream=2 * sweep + 1)["samples"][0]
    if sweep >= BURN_IN:
        kept.append([mu, *theta])

for name, draws in zip(["mu", *(f"theta[{i}]" for i in range(len(pumps)))], zip(*kept)):
    print(f"{name:9} mean {statistics.fmean(draws):7.4f}  sd {statistics.stdev(draws):.4f}")
