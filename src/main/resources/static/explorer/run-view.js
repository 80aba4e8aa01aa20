import {drawTracePlot} from './chain-plots.js';
import {figureFor, pixelsOf} from './chart.js';
import {element, one} from './dom.js';
import {drawCdfPlot, drawDrawsPlot, drawPointsPlot, drawsAxes} from './draws-plot.js';
import {frameOf} from './frame.js';
import {drawDensityPlot, drawLogPlot, hullAxes} from './hull-plots.js';
import {narrationOf} from './narration.js';
import {drawProgressPlot, progressAxes} from './progress-plot.js';
import {momentOf} from './replay.js';
import {splitRhat} from './rhat.js';
import {runCard} from './run-card.js';
import {showTiles, tilesAt, tilesOfRun} from './tiles.js';
import {titleOf, verdictOf} from './words.js';

/** @typedef {(into: HTMLElement, frame: Frame, moment: Moment, axes: Axes) => void} Drawer */

/** One run on a target of one variable: its figures and its plots. */
export class RunView {
  #viewport;
  /** @type {[HTMLElement, Drawer][]} */
  #plots = [];

  /**
   * @param {ApiRequest} request @param {Answer} answer @param {number[][] | undefined} chains of ARMS
   * @param {import('./viewport.js').Viewport} viewport @param {Exporter} exportAs
   */
  constructor(request, answer, chains, viewport, exportAs) {
    this.answer = answer;
    this.#viewport = viewport;
    this.root = runCard(titleOf(request, answer), request, answer, exportAs);
    /** Tables and mass functions have no hull that adapts, and so nothing to replay. */
    this.steps = request.table || answer.histogram.target.discrete ? 0 : answer.trace.steps.length;
    showTiles(one('.whole', this.root), tilesOfRun(request, answer, chains && splitRhat(chains)));
    one('.verdict', this.root).textContent = verdictOf(answer.fit, Boolean(answer.histogram.target.discrete));
    const plots = one('.plots', this.root);
    const draws = this.#plot('draws', 'Draws and target', (into, ...rest) => drawDrawsPlot(into, answer, ...rest));
    if (!this.steps) {
      plots.append(draws, this.#plot('cdf', 'Distribution function', (into, frame) => drawCdfPlot(into, answer, frame)));
      return;
    }
    plots.append(
      this.#plot('plain', 'Density and hull', (into, ...rest) => drawDensityPlot(into, answer, ...rest)),
      this.#plot('log', 'Log density and hull', (into, ...rest) => drawLogPlot(into, answer, ...rest)),
      draws,
      this.#plot('progress', `Acceptance${answer.sampler === 'REJECTION' ? '' : ' and nodes'} as sampling goes on`, (into, _, moment, axes) => drawProgressPlot(into, answer, moment, axes), false));
    if (answer.overview.rejected) {
      const three = /** @type {const} */ (['proposed', 'accepted', 'rejected']).map(which =>
        this.#plot(`${which}-points`, `All ${which} points`, (into, frame, _, axes) => drawPointsPlot(into, which, answer, frame, axes)));
      plots.append(element('div', {className: 'three'}, ...three));
    }
    if (chains) {
      const caption = 'Trace of four chains, on streams 0 to 3, which R-hat compares';
      plots.append(this.#plot('trace wide', caption, (into, frame) => drawTracePlot(into, chains, frame.variable, frame.range), false));
    }
  }

  /** @param {string} className @param {string} caption @param {Drawer} draw */
  #plot(className, caption, draw, zooms = true) {
    const figure = figureFor(className, caption);
    const plot = one('.plot', figure);
    if (zooms) {
      this.#viewport.attach(plot, () => pixelsOf(plot));
    }
    this.#plots.push([figure, draw]);
    return figure;
  }

  /** @param {number} position */
  #at(position) {
    return {frame: frameOf(this.answer, this.#viewport.range), moment: momentOf(this.answer, this.steps ? position : Infinity)};
  }

  /** How far its axes must reach. @param {number} position @returns {Axes} */
  axesAt(position) {
    const {frame, moment} = this.#at(position);
    return {...hullAxes(this.answer, frame, moment), ...drawsAxes(this.answer, frame), ...progressAxes(this.answer)};
  }

  /** @param {number} position @param {Axes} axes */
  show(position, axes) {
    const {frame, moment} = this.#at(position);
    const {quantiles} = this.answer.histogram.target;
    one('.narration', this.root).textContent = this.steps ? narrationOf(this.answer, moment, frame) : '';
    showTiles(one('.now', this.root), tilesAt(this.answer, moment, quantiles['0.975'] - quantiles['0.025']));
    this.#plots.forEach(([figure, draw]) => draw(figure, frame, moment, axes));
  }
}
