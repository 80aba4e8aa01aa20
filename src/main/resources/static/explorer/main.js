import {fetchCatalog, fetchCsv, fetchFunctions, urlFor} from './api.js';
import {control, element, one} from './dom.js';
import {clearErrors, showError} from './errors.js';
import {offerFile, offerText} from './exports.js';
import {Form} from './form.js';
import {offerHelp} from './formula-help.js';
import {holdsAll, linkTo, stateInAddress} from './link.js';
import {PRESETS} from './presets.js';
import {Problem} from './problem.js';
import {requestsOf, tableRoles} from './request.js';
import {Results} from './results.js';
import {SNIPPETS} from './snippets.js';
import {work} from './work.js';

const [FIRST_PRESET] = Object.keys(PRESETS);
const [catalog, functions] = await Promise.all([fetchCatalog(), fetchFunctions()]);
const form = new Form(catalog);
const results = new Results(exportAs);
const preset = control('#preset');

/** @param {unknown} error @param {number} settingIndex */
function report(error, settingIndex) {
  if (!(error instanceof Problem)) {
    throw error;
  }
  showError(error, settingIndex, sampler => {
    form.useSampler(settingIndex, sampler);
    draw(true);
  });
}

/** @type {Exporter} */
function exportAs(kind, request) {
  if (kind === 'csv') {
    work('Downloading…', signal => fetchCsv(request, signal).then(blob => offerFile(blob, 'samples.csv'), error => report(error, 0)));
  } else if (kind === 'link') {
    offerText(linkTo(form.read()), holdsAll(form.read()) ? '' : ', without the data, which are too long for a link');
  } else {
    offerText(SNIPPETS[kind](urlFor(request), request));
  }
}

/** @param {FormState} state */
const rolesInWords = state => (state.kind === 'table'
  ? `Taken as ${tableRoles(state.tableForm, form.columns()).map(({role, column}) => `${role}: the column ${column?.name}`).join('; as ')}.`
  : '');

/** @param {boolean} keepsPlace */
function draw(keepsPlace) {
  const state = form.read();
  history.replaceState(null, '', linkTo(state));
  clearErrors();
  one('#results').classList.add('stale');
  return work('Drawing…', async signal => {
    const views = [];
    let columnsTaken;
    try {
      columnsTaken = rolesInWords(state);
      // One after the other, so that neither slows the other's clock.
      for (const request of requestsOf(state, form.columns())) {
        views.push(await results.fetch(request, signal));
      }
    } catch (error) {
      report(error, views.length);
      return;
    }
    results.replace(views, keepsPlace);
    one('#columns-taken').textContent = columnsTaken;
    // On a narrow screen the form lies below the plots.
    if (one('#results').getBoundingClientRect().bottom < innerHeight / 2) {
      scrollTo(0, 0);
    }
  });
}

/** @param {FormState} state @param {string} name */
function open(state, name) {
  form.write(state);
  preset.value = name;
  return draw(false);
}

async function openAddress() {
  try {
    const state = stateInAddress();
    open(state ?? PRESETS[FIRST_PRESET], state ? '' : FIRST_PRESET);
  } catch {
    await open(PRESETS[FIRST_PRESET], FIRST_PRESET);
    showError(new Problem({detail: 'The link is damaged or cut short, so the first preset is shown.'}));
  }
}

offerHelp(functions);
preset.append(element('option', {value: '', disabled: true}, 'Your own'), ...Object.keys(PRESETS).map(name => element('option', {}, name)));
preset.addEventListener('change', () => open(PRESETS[preset.value], preset.value));
one('#form').addEventListener('input', () => {
  preset.value = '';
  one('#variable-taken').textContent = '';
  one('#columns-taken').textContent = '';
});
one('#form').addEventListener('submit', event => {
  event.preventDefault();
  draw(true);
});
one('#edit').addEventListener('click', () => one('#form').scrollIntoView());
addEventListener('hashchange', openAddress);
openAddress();
