import {all, element, fromTemplate, one} from './dom.js';
import {guaranteeOf} from './words.js';

/**
 * What every kind of run shows: its title, guarantee and warnings, and the buttons that export it.
 * @param {string} title @param {ApiRequest} request
 * @param {{seed: number, diagnostics: {guarantee: string, warnings: string[]}}} answer
 * @param {Exporter} exportAs is given the kind of export, and the request that replays this run
 */
export function runCard(title, request, {seed, diagnostics}, exportAs) {
  const root = one('.run', fromTemplate('run-template'));
  one('h2', root).textContent = title;
  one('.guarantee', root).textContent = guaranteeOf(diagnostics.guarantee, request);
  one('.guarantee', root).classList.toggle('proved', diagnostics.guarantee === 'proved');
  one('.warnings', root).append(...diagnostics.warnings.map(warning => element('li', {}, warning)));
  for (const button of all('[data-export]', root)) {
    button.onclick = () => exportAs(button.dataset.export ?? '', {seed, ...request});
  }
  return root;
}
