"""Plain rejection for sin(pi*x)^2 on [0, 1], under three envelopes. usage: python3 classroom.py [URL]"""
import sys
from typing import Any

import client

client.URL = sys.argv[1] if len(sys.argv) > 1 else client.URL
BETA = {"distribution": "beta", "parameters": {"alpha": 2, "beta": 2}}
ENVELOPES: dict[str, dict[str, Any]] = {
    "uniform": {"proposal": {"distribution": "uniform"}, "ceiling": 1},  # accepts 1/2
    "beta(2,2)": {"proposal": BETA, "ceiling": 1},  # accepts 1/2
    "beta(2,2),least": {"proposal": BETA},  # the least ceiling is 2/3, which accepts 3/4
}

print(f"{'envelope':16} {'ceiling':>8} {'proposals':>10} {'accepted':>9}")
for proposals in (100, 100_000):
    for stream, (name, options) in enumerate(ENVELOPES.items()):
        answer = client.sample(density="sin(pi*x)^2", bounds={"lower": 0, "upper": 1}, sampler="REJECTION",
                               options={**options, "proposals": proposals}, seed=1, stream=stream)
        print(f"{name:16} {answer['diagnostics']['ceiling']:8.4f} {proposals:10} {len(answer['samples']):9}")
