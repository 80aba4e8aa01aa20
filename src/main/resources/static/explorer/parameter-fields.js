import {controls, element} from './dom.js';

const MOST_FIELDS = 200;

/** @param {Parameterization} entry */
export const parametersOfEntry = entry => entry.parameters.map(({name, required, default: value}) => ({name, hint: String(value ?? (required ? 'required' : 'none'))}));

/** @param {HTMLElement} container @returns {Texts} */
export const readParameters = container => Object.fromEntries(controls('input', container).map(input => [input.dataset.parameter, input.value]));

/**
 * @param {HTMLElement} container @param {{name: string, hint: string}[]} parameters @param {Texts} values
 * @param {string} path where the parameters stand in a request, so that an error finds its field
 */
export function showParameters(container, parameters, values, path) {
  container.replaceChildren(...parameters.slice(0, MOST_FIELDS).map(({name, hint}) => {
    const input = element('input', {placeholder: hint, value: Object.hasOwn(values, name) ? String(values[name]) : '', autocapitalize: 'off'});
    input.dataset.parameter = name;
    const label = element('label', {}, element('span', {}, name), input);
    label.dataset.field = `${path}.${name}`;
    return label;
  }));
}
