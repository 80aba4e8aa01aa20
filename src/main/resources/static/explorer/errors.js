import {all, button, control, element, one} from './dom.js';

const CONTEXT = 24;
const ABOUT_THE_TARGET = ['not-integrable', 'no-mass', 'invalid-density', 'unresolvable'];

export function clearErrors() {
  all('.error').forEach(error => error.remove());
  for (const invalid of all('[aria-invalid]')) {
    invalid.removeAttribute('aria-invalid');
    invalid.removeAttribute('aria-describedby');
  }
}

/** The visible part of the form for a field, or else for the nearest field that holds it. @param {string} field @param {number} settingIndex */
function placeOf(field, settingIndex) {
  const places = all('#form [data-field]').filter(place => place.offsetParent && !place.closest(`#setting-${1 - settingIndex}`));
  for (let path = field; path; path = path.slice(0, Math.max(0, path.lastIndexOf('.')))) {
    const place = places.find(candidate => candidate.dataset.field?.split(' ').includes(path));
    if (place) {
      return place;
    }
  }
  return one('#kind-field');
}

/** @param {string} formula @param {number} position */
function excerpt(formula, position) {
  const before = (position > CONTEXT ? '…' : '') + formula.slice(Math.max(0, position - CONTEXT), position);
  const [culprit = ' ', ...after] = formula.slice(position, position + CONTEXT);
  return element('code', {className: 'excerpt'}, before, element('mark', {}, culprit), after.join(''), position + CONTEXT < formula.length ? '…' : '');
}

/**
 * @param {import('./problem.js').Problem} problem
 * @param {(sampler: string) => void} [useSampler] redraws with another sampler
 */
export function showError(problem, settingIndex = 0, useSampler = undefined) {
  const field = problem.field ?? (problem.code === 'not-log-concave' ? 'sampler' : ABOUT_THE_TARGET.includes(problem.code ?? '') ? control('[name=kind]').value : '');
  const place = placeOf(field, settingIndex);
  const input = /** @type {HTMLInputElement | null} */ (place instanceof HTMLLabelElement ? place.control : null);
  const error = element('div', {className: 'error', id: 'error', role: 'alert'}, problem.message);
  if (problem.position !== undefined && input?.tagName === 'TEXTAREA') {
    error.append(excerpt(input.value, problem.position));
    input.focus({preventScroll: true});
    input.setSelectionRange(problem.position, problem.position + 1);
  }
  if (problem.code === 'not-log-concave' && useSampler) {
    error.append(button('Draw with CERTIFIED', () => useSampler('CERTIFIED')));
  }
  place.after(error);
  input?.setAttribute('aria-invalid', 'true');
  input?.setAttribute('aria-describedby', error.id);
  error.scrollIntoView({block: 'nearest'});
}
