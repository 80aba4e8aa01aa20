/**
 * Builds an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties).append(...children);
  return made;
}

/** @param {string} selector @param {ParentNode} within */
export function one(selector, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof HTMLElement)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return found;
}

/** @param {string} selector @param {ParentNode} within */
export const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/** An input, a select or a textarea, which are used alike. @param {string} selector @param {ParentNode} within */
export const control = (selector, within = document) => /** @type {HTMLInputElement} */ (one(selector, within));

/** @param {string} selector @param {ParentNode} within */
export const controls = (selector, within = document) => /** @type {HTMLInputElement[]} */ (all(selector, within));

/** @param {string} id */
export const fromTemplate = id => /** @type {DocumentFragment} */ (/** @type {HTMLTemplateElement} */ (one(`#${id}`)).content.cloneNode(true));

/** @param {string} label @param {() => void} onclick */
export const button = (label, onclick) => element('button', {type: 'button', onclick}, label);

/** @param {(Node | string)[]} header @param {string[][]} rows */
export const table = (header, rows) => element('table', {},
  element('thead', {}, element('tr', {}, ...header.map(cell => element('th', {}, cell)))),
  element('tbody', {}, ...rows.map(row => element('tr', {}, ...row.map(cell => element('td', {}, cell))))));
