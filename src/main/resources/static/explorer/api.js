/** An error from the service, or from the way there. */
export class Problem extends Error {
  constructor({code, detail, field, position}) {
    super(detail);
    Object.assign(this, {code, field, position});
  }
}

/** Relative to the page, so that a path prefix holds. */
export const SAMPLES_URL = new URL('samples', document.baseURI).href;

async function call(url, options, read) {
  try {
    const response = await fetch(url, options);
    if (!response.ok) {
      throw new Problem(await response.json().catch(() => ({detail: `The service answered with status ${response.status}.`})));
    }
    return await read(response);
  } catch (error) {
    throw error instanceof Problem || error.name === 'AbortError' ? error : new Problem({detail: 'The service could not be reached, or its answer broke off.'});
  }
}

const posting = (request, accept, signal) => ({method: 'POST', headers: {'Content-Type': 'application/json', Accept: accept}, body: JSON.stringify(request), signal});

export const fetchCatalog = () => call('distributions', {}, response => response.json());

export const fetchRun = (request, signal) =>
  call(SAMPLES_URL, posting({...request, include: ['trace', 'hull', 'histogram', 'fit']}, 'application/json', signal), response => response.json());

export const fetchCsv = (request, signal) => call(SAMPLES_URL, posting(request, 'text/csv', signal), response => response.blob());
