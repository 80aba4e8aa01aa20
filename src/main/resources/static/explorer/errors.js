import {byId, element} from './dom.js';

const CONTEXT = 24;
const ABOUT_THE_TARGET = ['not-integrable', 'no-mass', 'invalid-density', 'unresolvable'];

export function clearErrors() {
  document.querySelectorAll('.error').forEach(error => error.remove());
  for (const control of document.querySelectorAll('[aria-invalid]')) {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('aria-describedby');
  }
}

/** The visible part of the form for a field, or else for the nearest field that holds it. */
function placeOf(field, settingIndex) {
  const places = [...byId('form').querySelectorAll('[data-field]')]
    .filter(place => place.offsetParent && !place.closest(`#setting-${1 - settingIndex}`));
  for (let path = field; ; path = path.slice(0, Math.max(0, path.lastIndexOf('.')))) {
    const place = places.find(candidate => candidate.dataset.field.split(' ').includes(path));
    if (place) {
      return place;
    }
  }
}

function excerpt(formula, position) {
  const before = formula.slice(Math.max(0, position - CONTEXT), position);
  const [culprit = ' ', ...after] = formula.slice(position, position + CONTEXT);
  return element('code', {className: 'excerpt'}, before, element('mark', {}, culprit), after.join(''));
}

/** `useSampler` redraws with another sampler. */
export function showError(problem, settingIndex = 0, useSampler = undefined) {
  const {kind, formula} = byId('form').elements;
  const field = problem.field ?? (problem.code === 'not-log-concave' ? 'sampler' : ABOUT_THE_TARGET.includes(problem.code) ? kind.value : '');
  const place = placeOf(field, settingIndex);
  const error = element('div', {className: 'error', id: 'error', role: 'alert'}, problem.message);
  if (problem.position !== undefined) {
    error.append(excerpt(formula.value, problem.position));
    formula.setSelectionRange(problem.position, problem.position + 1);
  }
  if (problem.code === 'not-log-concave' && useSampler) {
    error.append(element('button', {type: 'button', onclick: () => useSampler('CERTIFIED')}, 'Draw with CERTIFIED'));
  }
  place.after(error);
  if (place.tagName === 'LABEL') {
    place.control.setAttribute('aria-invalid', 'true');
    place.control.setAttribute('aria-describedby', error.id);
  }
  error.scrollIntoView({block: 'nearest'});
}
