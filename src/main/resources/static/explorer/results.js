import {fetchChains, fetchGibbs, fetchRun} from './api.js';
import {one} from './dom.js';
import {GibbsView} from './gibbs-view.js';
import {Player} from './player.js';
import {RunView} from './run-view.js';
import {Viewport} from './viewport.js';

/** @param {Axes} first @param {Axes} second @returns {Axes} */
function widest(first, second) {
  const keys = /** @type {(keyof Axes)[]} */ (Object.keys(first));
  return keys.reduce((axes, key) => ({...axes, [key]: Math.max(first[key], second[key])}), first);
}

/** The runs on show. They share one player, one range of x and the same axes. */
export class Results {
  /** @type {(RunView | GibbsView)[]} */
  #views = [];
  #player = new Player(() => this.#show());
  #viewport = new Viewport(() => this.#show());
  #exportAs;

  /** @param {Exporter} exportAs */
  constructor(exportAs) {
    this.#exportAs = exportAs;
    let width = innerWidth;
    // A phone changes its height as it scrolls.
    addEventListener('resize', () => {
      if (width !== innerWidth) {
        width = innerWidth;
        this.#show();
      }
    });
  }

  /** @param {ApiRequest} request @param {AbortSignal} signal */
  async fetch(request, signal) {
    if (request.variables) {
      return new GibbsView(request, await fetchGibbs(request, signal), this.#exportAs);
    }
    const answer = await fetchRun(request, signal);
    return new RunView(request, answer, answer.sampler === 'ARMS' ? await fetchChains(request, answer, signal) : undefined, this.#viewport, this.#exportAs);
  }

  /** @param {(RunView | GibbsView)[]} views @param {boolean} keepsPlace whether to stay at the end of the run, if the player is there */
  replace(views, keepsPlace) {
    this.#views = views;
    const runs = views.filter(view => view instanceof RunView);
    one('#runs').replaceChildren(...views.map(view => view.root));
    one('#runs').classList.toggle('two', views.length === 2);
    one('#results').hidden = false;
    one('#results').classList.remove('stale');
    one('#copied').hidden = true;
    one('#zoom').hidden = !runs.length;
    one('#variable-taken').textContent = runs.length ? `The variable drawn: ${runs[0].answer.diagnostics.variable ?? 'x'}` : '';
    if (runs.length) {
      this.#viewport.load((runs.find(run => run.answer.overview.rejected) ?? runs[0]).answer.overview);
    }
    this.#player.load(Math.max(0, ...runs.map(run => run.steps)), keepsPlace && this.#player.isAtEnd);
  }

  #show() {
    const {position} = this.#player;
    const axes = this.#views.filter(view => view instanceof RunView).map(run => run.axesAt(position));
    this.#views.forEach(view => (view instanceof RunView ? view.show(position, axes.reduce(widest)) : view.show()));
  }
}
