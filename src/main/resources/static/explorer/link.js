import {isOneNumberOrSeveral} from './numerals.js';

const KEY = 'form';
/** Browsers and mail programs cut longer addresses. */
const LONGEST_DATA = 100_000;

export const VERSION = 2;

/** @param {FormState} state */
export const holdsAll = state => (state.sheet?.text.length ?? 0) <= LONGEST_DATA;

/** The fragment never reaches a server or its logs. @param {FormState} state */
export function linkTo(state) {
  const url = new URL(location.href);
  url.hash = new URLSearchParams({[KEY]: JSON.stringify(holdsAll(state) ? state : {...state, sheet: undefined})}).toString();
  return url.href;
}

/** In a link without a version, a comma in a list separates its values, so there is nothing to ask. @param {FormState} state */
function upgraded(state) {
  const spaced = (/** @type {unknown} */ value) => {
    const text = String(value ?? '');
    return isOneNumberOrSeveral(text) || text.includes(', ') ? text.replace(/,\s*/g, ', ') : text;
  };
  const takesLists = state.kind !== 'distribution' && /sum/i.test(state.formula);
  return {
    ...state,
    parameters: Object.fromEntries(Object.entries(state.parameters ?? {}).map(([name, text]) => [name, takesLists ? spaced(text) : text])),
    settings: state.settings?.map(setting => ({...setting, initialPoints: spaced(setting.initialPoints)})),
  };
}

/** Null if the address holds no form; throws if it holds a damaged one. @returns {FormState | null} */
export function stateInAddress() {
  const text = new URLSearchParams(location.hash.slice(1)).get(KEY);
  if (text === null) {
    return null;
  }
  const state = JSON.parse(text);
  if (typeof state?.kind !== 'string') {
    throw new SyntaxError('not a form');
  }
  return state.version ? state : upgraded(state);
}
