#!/bin/sh
# The same five draws as JSON and as CSV. usage: client.sh [URL]
set -e
url="${1:-http://localhost:8080}/samples"
request='{"density": "x^2 * exp(-x^2/2)", "n": 5, "seed": 1}'

curl -sS --fail-with-body "$url" -H 'Content-Type: application/json' -d "$request"
curl -sS --fail-with-body "$url" -H 'Content-Type: application/json' -H 'Accept: text/csv' -d "$request"
