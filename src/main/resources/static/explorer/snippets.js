/** Printable ASCII alone, so that the text means the same in every shell and source file. @param {ApiRequest} request */
const body = request => JSON.stringify(request).replace(/[^ -~]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** @param {string} text */
const shellWord = text => `'${text.replaceAll("'", "'\\''")}'`;

/** A JSON string of ASCII is also a string in Python and in R. @param {string} text */
const literal = text => JSON.stringify(text);

/** @param {ApiRequest} request */
const firstDraws = request => (request.variables ? '{name: chains[0][:5] for name, chains in samples.items()}' : 'samples[:5]');

/** Each sends the request as text, so that no digit is lost on the way. @type {Record<string, (url: string, request: ApiRequest) => string>} */
export const SNIPPETS = {
  curl: (url, request) => `curl -sS ${shellWord(url)} -H 'Content-Type: application/json' \\\n  -d ${shellWord(body(request))}\n`,
  python: (url, request) => `import json, urllib.request

request = ${literal(body(request))}
call = urllib.request.Request(${literal(url)}, request.encode(), {"Content-Type": "application/json"})
with urllib.request.urlopen(call) as response:
    samples = json.load(response)["samples"]
print(${firstDraws(request)})
`,
  r: (url, request) => `# The request is text because jsonlite::toJSON rounds to 4 decimals unless it is given digits = NA.
request <- ${literal(body(request))}
handle <- curl::handle_setheaders(curl::new_handle(postfields = request), "Content-Type" = "application/json")
answer <- jsonlite::fromJSON(rawToChar(curl::curl_fetch_memory(${literal(url)}, handle)$content))
if (!is.null(answer$detail)) stop(answer$detail)
${request.variables ? 'str' : 'head'}(answer$samples)
`,
};
