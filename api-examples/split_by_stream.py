"""One large job in parts, over a gateway or over several replicas. usage: python3 split_by_stream.py [URL...]

A part depends on the seed and its stream alone, so the whole is the same whichever replicas draw it.
"""
import array
import concurrent.futures
import hashlib
import sys

from client import URL, post

REPLICAS = sys.argv[1:] or [URL]
PARTS, DRAWS_IN_A_PART = 8, 500_000


def part(stream: int) -> bytes:
    request = {"density": "x^2 * exp(-x^2/2)", "n": DRAWS_IN_A_PART, "seed": 1, "stream": stream}
    return post("/samples", request, "application/octet-stream", REPLICAS[stream % len(REPLICAS)])


with concurrent.futures.ThreadPoolExecutor(4) as threads:
    whole = b"".join(threads.map(part, range(PARTS)))
draws = array.array("d", whole)
if sys.byteorder == "big":
    draws.byteswap()
print(len(draws), "draws; mean square", round(sum(x * x for x in draws) / len(draws), 3), "sha256", hashlib.sha256(whole).hexdigest())
