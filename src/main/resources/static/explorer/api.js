import {Problem} from './problem.js';

const PARTS = ['trace', 'hull', 'histogram', 'overview', 'fit'];
const CHAINS = 4;
const LONGEST_CHAIN = 5000;

/** Relative to the page, so that a path prefix holds. @param {ApiRequest} request */
export const urlFor = request => new URL(request.variables ? 'samples/gibbs' : 'samples', document.baseURI).href;

/**
 * @template T
 * @param {string} url @param {RequestInit} options @param {(response: Response) => Promise<T>} read
 */
async function call(url, options, read) {
  try {
    const response = await fetch(url, options);
    if (!response.ok) {
      throw new Problem(await response.json().catch(() => ({detail: `The service answered with status ${response.status}.`})));
    }
    return await read(response);
  } catch (error) {
    throw error instanceof Problem || options.signal?.aborted ? error : new Problem({detail: 'The service could not be reached, or its answer broke off.'});
  }
}

/** @param {ApiRequest} request @param {string} accept @param {AbortSignal} signal */
const posting = (request, accept, signal) => ({method: 'POST', headers: {'Content-Type': 'application/json', Accept: accept}, body: JSON.stringify(request), signal});

/** @param {ApiRequest} request @param {AbortSignal} signal */
const post = (request, signal) => call(urlFor(request), posting(request, 'application/json', signal), response => response.json());

/** @type {() => Promise<Entry[]>} */
export const fetchCatalog = () => call('distributions', {}, response => response.json());

/** @type {() => Promise<FormulaFunction[]>} */
export const fetchFunctions = () => call('functions', {}, response => response.json());

/** @type {(request: ApiRequest, signal: AbortSignal) => Promise<Answer>} */
export const fetchRun = (request, signal) => post({...request, include: PARTS}, signal);

/** @type {(request: ApiRequest, signal: AbortSignal) => Promise<GibbsAnswer>} */
export const fetchGibbs = post;

/**
 * The start of a Markov chain, and of the same chain on other streams to compare it with.
 * @param {ApiRequest} request @param {Answer} run @param {AbortSignal} signal
 * @returns {Promise<number[][]>}
 */
export async function fetchChains(request, run, signal) {
  const chains = [];
  for (let stream = 0; stream < CHAINS; stream++) {
    chains.push((await post({seed: run.seed, ...request, n: Math.min(run.n, LONGEST_CHAIN), stream}, signal)).samples);
  }
  return chains;
}

/** @param {ApiRequest} request @param {AbortSignal} signal */
export const fetchCsv = (request, signal) => call(urlFor(request), posting(request, 'text/csv', signal), response => response.blob());
