import {drawMarginalPlot, drawScatterPlot, drawTracePlot} from './chain-plots.js';
import {figureFor} from './chart.js';
import {element, one, table} from './dom.js';
import {runCard} from './run-card.js';
import {showTiles} from './tiles.js';
import {count, figure, HIGHEST_RHAT, located} from './words.js';

const MOST_ROWS = 500;
const LEVELS = ['0.025', '0.5', '0.975'];

/** @param {number | null | undefined} size */
const whole = size => (typeof size === 'number' ? count(Math.round(size)) : 'none');

/** @param {GibbsAnswer} answer */
function summaryTable({summary, diagnostics}) {
  const rows = Object.entries(summary).slice(0, MOST_ROWS).map(([name, {mean, sd, quantiles, rhat, ess, essTail}]) => [
    name, located(mean, sd ?? 1), figure(sd), ...LEVELS.map(level => located(quantiles[level], sd ?? 1)),
    rhat?.toFixed(3) ?? 'none', whole(ess), whole(essTail), diagnostics.updates[name] ?? diagnostics.updates[name.replace(/\[.*/, '')] ?? '',
  ]);
  return table(['Variable', 'Mean', 'SD', '2.5%', 'Median', '97.5%', 'R-hat', 'Effective draws', 'in the tails', 'Update'], rows);
}

/** The chains of a joint model: the trace and marginal of one variable, its scatter with another, and a summary of all. */
export class GibbsView {
  #samples;
  #choices;
  #figures = [figureFor('trace', 'Trace'), figureFor('marginal', 'Marginal'), figureFor('scatter', 'Scatter')];

  /** @param {ApiRequest} request @param {GibbsAnswer} answer @param {Exporter} exportAs */
  constructor(request, answer, exportAs) {
    this.root = runCard('Gibbs', request, answer, exportAs);
    this.#samples = answer.samples;
    const summaries = Object.values(answer.summary);
    const rhat = d3.max(summaries, each => each.rhat ?? undefined);
    showTiles(one('.now', this.root), [
      ['Chains', count(answer.chains)],
      ['Draws in each', count(answer.n)],
      ['Highest R-hat', rhat?.toFixed(3) ?? 'none'],
      ['Fewest effective draws', whole(d3.min(summaries, each => each.ess ?? undefined))],
      ['Seed', String(request.seed ?? answer.seed)],
    ]);
    one('.verdict', this.root).textContent = rhat === undefined ? ''
      : rhat <= HIGHEST_RHAT ? `The chains agree with each other: no R-hat is above ${HIGHEST_RHAT}.` : `The chains disagree: an R-hat is above ${HIGHEST_RHAT}. Draw more before you rely on them.`;
    // Scalars first: they are what a model is usually about.
    const names = d3.sort(Object.keys(answer.samples), name => name.includes('['));
    this.#choices = [0, 1].map(index => {
      const select = element('select', {onchange: () => this.show()}, ...names.map(name => element('option', {}, name)));
      select.selectedIndex = Math.min(index, names.length - 1);
      return select;
    });
    const chooser = element('div', {className: 'card pairs chooser'}, element('label', {}, 'Variable', this.#choices[0]), element('label', {}, 'Scattered against', this.#choices[1]));
    one('.plots', this.root).append(chooser, element('div', {className: 'three'}, ...this.#figures), element('div', {className: 'card wide scroller summary'}, summaryTable(answer)));
  }

  show() {
    const [name, other] = this.#choices.map(select => select.value);
    drawTracePlot(this.#figures[0], this.#samples[name], name);
    drawMarginalPlot(this.#figures[1], this.#samples[name], name);
    drawScatterPlot(this.#figures[2], this.#samples, name, other);
  }
}
