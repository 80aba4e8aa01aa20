/** Printable ASCII alone, so that the text means the same in every shell and source file. */
const ascii = json => json.replace(/[^ -~]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

const shellWord = text => `'${text.replaceAll("'", "'\\''")}'`;

/** A JSON string of ASCII is also a string in Python and in R. */
const literal = text => JSON.stringify(text);

const body = request => ascii(JSON.stringify(request));

export const SNIPPETS = {
  curl: (url, request) => `curl -sS ${shellWord(url)} -H 'Content-Type: application/json' \\\n  -d ${shellWord(body(request))}\n`,
  python: (url, request) => `import json, urllib.request

request = ${body(request)}
call = urllib.request.Request(${literal(url)}, json.dumps(request).encode(), {"Content-Type": "application/json"})
with urllib.request.urlopen(call) as response:
    samples = json.load(response)["samples"]
print(samples[:5])
`,
  r: (url, request) => `library(httr2)

answer <- request(${literal(url)}) |>
  req_body_raw(${literal(body(request))}, "application/json") |>
  req_perform() |>
  resp_body_json(simplifyVector = TRUE)
head(answer$samples)
`,
};
