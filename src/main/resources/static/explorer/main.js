import {fetchCatalog, fetchCsv, fetchRun, Problem, SAMPLES_URL} from './api.js';
import {byId, element} from './dom.js';
import {clearErrors, showError} from './errors.js';
import {offerFile, offerText} from './exports.js';
import {Form} from './form.js';
import {linkTo, stateInAddress} from './link.js';
import {Player} from './player.js';
import {PRESETS} from './presets.js';
import {requestsOf} from './request.js';
import {RunView} from './run-view.js';
import {SNIPPETS} from './snippets.js';
import {work} from './work.js';

const [FIRST_PRESET] = Object.keys(PRESETS);
const form = new Form(await fetchCatalog());
const player = new Player(position => views.forEach(view => view.show(position)));
let views = [];

function report(error, settingIndex) {
  if (!(error instanceof Problem)) {
    throw error;
  }
  showError(error, settingIndex, sampler => {
    form.useSampler(settingIndex, sampler);
    draw();
  });
}

function exportAs(kind, request) {
  if (kind === 'csv') {
    work('Downloading…', signal => fetchCsv(request, signal).then(blob => offerFile(blob, 'samples.csv'), error => report(error, 0)));
  } else {
    offerText(SNIPPETS[kind](SAMPLES_URL, request));
  }
}

function draw() {
  const state = form.read();
  history.replaceState(null, '', linkTo(state));
  clearErrors();
  byId('results').classList.add('stale');
  return work('Drawing…', async signal => {
    const fresh = [];
    try {
      // One after the other, so that neither slows the other's clock.
      for (const request of requestsOf(state)) {
        fresh.push(new RunView(request, await fetchRun(request, signal), exportAs));
      }
    } catch (error) {
      report(error, fresh.length);
      return;
    }
    views = fresh;
    byId('runs').replaceChildren(...views.map(view => view.root));
    byId('runs').classList.toggle('two', views.length === 2);
    byId('results').hidden = false;
    byId('results').classList.remove('stale');
    byId('copied').hidden = true;
    player.load(Math.max(...views.map(view => view.steps)));
  });
}

function open(state, preset) {
  form.write(state);
  byId('preset').value = preset;
  return draw();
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

byId('preset').append(element('option', {value: '', disabled: true}, 'Your own'), ...Object.keys(PRESETS).map(name => element('option', {}, name)));
byId('preset').addEventListener('change', ({target}) => open(PRESETS[target.value], target.value));
byId('form').addEventListener('input', ({target}) => {
  if (target.id !== 'preset') {
    byId('preset').value = '';
  }
});
byId('form').addEventListener('submit', event => {
  event.preventDefault();
  draw();
});
byId('copy-link').addEventListener('click', () => offerText(linkTo(form.read())));
addEventListener('hashchange', openAddress);
addEventListener('resize', () => views.forEach(view => view.show(player.position)));
openAddress();
