import {element} from './dom.js';

const NAME_OR_NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?|([\p{L}_][\p{L}\p{M}\d_.₀-₉]*)(\s*(?:\(|=(?!=)))?/gu;
const BUILT_IN = /^(?:(?:np|numpy|math)\.)?(?:x|pi|π|e|inf|infinity|true|false)$/i;
const SHORT_TRUTH = /=\s*[TF]\b/g;
const MOST_FIELDS = 200;

/** The names in a formula that need a value: those that are not x, a constant, a function or an argument's label. */
export function parametersOf(formula) {
  const names = [...formula.replace(SHORT_TRUTH, '=1').matchAll(NAME_OR_NUMBER)]
    .filter(([, name, follower]) => name && !follower && !BUILT_IN.test(name)).map(([, name]) => name);
  return [...new Set(names)].slice(0, MOST_FIELDS).map(name => ({name, hint: 'number or list'}));
}

export const parametersOfEntry = entry => entry.parameters.map(({name, default: value}) => ({name, hint: value ?? 'required'}));

export function readParameters(container) {
  return Object.fromEntries([...container.querySelectorAll('input')].map(input => [input.dataset.parameter, input.value]));
}

/** `path` is where the parameters stand in a request, so that an error finds its field. */
export function showParameters(container, parameters, values, path) {
  container.replaceChildren(...parameters.map(({name, hint}) => {
    const input = element('input', {placeholder: hint, value: Object.hasOwn(values, name) ? String(values[name]) : '', autocapitalize: 'off'});
    input.dataset.parameter = name;
    const label = element('label', {}, name, input);
    label.dataset.field = `${path}.${name}`;
    return label;
  }));
}
