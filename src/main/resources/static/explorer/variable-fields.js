import {all, controls, element} from './dom.js';

const MOST_VARIABLES = 100;
const LIMITS = {lower: '-Inf', upper: 'Inf', start: 'any'};

/** A joint model's variables, from text such as "theta[10], alpha". @param {string} text */
export const variablesIn = text => [...text.matchAll(/([^\s,;[\]]+)(?:\s*\[([^\]]*)])?/g)].map(([, name, length]) => ({name, length}));

/** @param {HTMLElement} container @returns {Record<string, Texts>} */
export const readLimits = container => Object.fromEntries(all('[data-variable]', container).map(row => [
  row.dataset.variable,
  Object.fromEntries(controls('input', row).filter(input => (input.type === 'checkbox' ? input.checked : input.value)).map(input => [input.dataset.limit, input.value])),
]));

/** @param {HTMLElement} container @param {string} text @param {Record<string, Texts>} limits */
export function showLimits(container, text, limits) {
  container.replaceChildren(...variablesIn(text).slice(0, MOST_VARIABLES).map(({name}) => {
    const given = Object.hasOwn(limits, name) ? limits[name] : {};
    /** @param {string} limit @param {string} label @param {Partial<HTMLInputElement>} properties */
    const field = (limit, label, properties) => {
      const input = element('input', {...properties, ariaLabel: `${name}: ${label}`});
      input.dataset.limit = limit;
      return element('label', {}, label, input);
    };
    const row = element('div', {className: 'limits'}, element('b', {}, name),
      ...Object.entries(LIMITS).map(([limit, placeholder]) => field(limit, limit, {placeholder, value: String(given[limit] ?? '')})),
      field('discrete', 'integer', {type: 'checkbox', checked: Boolean(given.discrete)}));
    row.dataset.variable = name;
    row.dataset.field = `variables.${name}`;
    return row;
  }));
}
