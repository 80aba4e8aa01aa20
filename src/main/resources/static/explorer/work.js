import {one} from './dom.js';

/** @type {AbortController | undefined} */
let current;

/** @param {boolean} working @param {string} status */
function show(working, status) {
  one('#working').hidden = one('#cancel').hidden = !working;
  one('#status').textContent = status;
  one('#results').ariaBusy = String(working);
}

/**
 * Runs one task at a time, showing that it works and letting it be cancelled.
 * @param {string} label @param {(signal: AbortSignal) => Promise<void>} task
 */
export async function work(label, task) {
  current?.abort();
  const own = current = new AbortController();
  one('#cancel').onclick = () => own.abort();
  show(true, label);
  try {
    await task(own.signal);
  } catch (error) {
    if (!own.signal.aborted) {
      throw error;
    }
  } finally {
    if (current === own) {
      show(false, own.signal.aborted ? 'Cancelled.' : '');
    }
  }
}
