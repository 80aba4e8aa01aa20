const KEY = 'form';

/** The fragment never reaches a server or its logs. */
export function linkTo(state) {
  const url = new URL(location.href);
  url.hash = new URLSearchParams({[KEY]: JSON.stringify(state)});
  return url.href;
}

/** Null if the address holds no form; throws if it holds a damaged one. */
export function stateInAddress() {
  const text = new URLSearchParams(location.hash.slice(1)).get(KEY);
  const state = text === null ? null : JSON.parse(text);
  if (text !== null && typeof state?.kind !== 'string') {
    throw new SyntaxError('not a form');
  }
  return state;
}
