import {byId} from './dom.js';

let current;

function show(working, status) {
  byId('working').hidden = byId('cancel').hidden = !working;
  byId('status').textContent = status;
  byId('results').setAttribute('aria-busy', working);
}

/** Runs one task at a time, showing that it works and letting it be cancelled. The task is given an abort signal. */
export async function work(label, task) {
  current?.abort();
  const own = current = new AbortController();
  byId('cancel').onclick = () => own.abort();
  show(true, label);
  try {
    await task(own.signal);
  } catch (error) {
    if (error.name !== 'AbortError') {
      throw error;
    }
  } finally {
    if (current === own) {
      show(false, own.signal.aborted ? 'Cancelled.' : '');
    }
  }
}
