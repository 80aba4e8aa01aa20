import {element, fromTemplate} from './dom.js';
import {drawDrawsPlot} from './draws-plot.js';
import {frameOf} from './frame.js';
import {drawDensityPlot, drawLogPlot} from './hull-plots.js';
import {drawProgressPlot} from './progress-plot.js';
import {momentOf} from './replay.js';
import {count, figure, guaranteeOf, located, narrationOf, titleOf} from './words.js';

function figuresOf({n, seed, summary, diagnostics}, request, span) {
  const percent = rate => `${figure(100 * rate)}%`;
  return [
    ['Draws', count(n)],
    ['Acceptance', percent(diagnostics.acceptanceRate)],
    ['Nodes', count(diagnostics.nodes)],
    ['Evaluations', count(diagnostics.densityEvaluations)],
    ['Time', `${figure(diagnostics.elapsedMillis, diagnostics.elapsedMillis < 1000 ? 3 : 5)} ms`],
    ['Mean', located(summary.mean, span)],
    ['SD', figure(summary.sd)],
    diagnostics.ceiling && ['Ceiling', figure(diagnostics.ceiling)],
    diagnostics.effectiveSampleSize && ['Effective draws', count(Math.round(diagnostics.effectiveSampleSize))],
    diagnostics.metropolisAcceptanceRate !== undefined && ['Metropolis acceptance', percent(diagnostics.metropolisAcceptanceRate)],
    ['Seed', String(request.seed ?? seed)],
  ].filter(Boolean);
}

/** One run: its figures and its four plots. */
export class RunView {
  root = fromTemplate('run-template').firstElementChild;
  #answer;
  #frame;

  /** `exportAs` is given the kind of export, and the request that replays this run. */
  constructor(request, answer, exportAs) {
    this.#answer = answer;
    this.#frame = frameOf(answer);
    this.#part('h2').textContent = titleOf(request, answer);
    this.#part('.guarantee').textContent = guaranteeOf(answer);
    this.#part('.guarantee').classList.toggle('proved', answer.diagnostics.guarantee === 'proved');
    this.#part('dl').append(...figuresOf(answer, request, this.#frame.span)
      .map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value))));
    this.#part('.warnings').append(...answer.diagnostics.warnings.map(warning => element('li', {}, warning)));
    for (const button of this.root.querySelectorAll('[data-export]')) {
      button.onclick = () => exportAs(button.dataset.export, {...request, seed: request.seed ?? answer.seed});
    }
  }

  get steps() {
    return this.#answer.trace.steps.length;
  }

  #part(selector) {
    return this.root.querySelector(selector);
  }

  show(position) {
    const moment = momentOf(this.#answer, position);
    this.#part('.narration').textContent = narrationOf(this.#answer, moment, this.#frame.span);
    drawLogPlot(this.#part('.log'), this.#frame, moment);
    drawDensityPlot(this.#part('.plain'), this.#frame, moment);
    drawDrawsPlot(this.#part('.draws'), this.#answer, this.#frame, moment);
    drawProgressPlot(this.#part('.progress'), this.#answer, moment);
  }
}
