import {element} from './dom.js';
import {isAccepted} from './replay.js';
import {count, figure, located, percent} from './words.js';

/** A name and its value; without a value it is left out. @typedef {[string, string | false | undefined]} Tile */

/** @param {HTMLElement} list @param {Tile[]} tiles */
export function showTiles(list, tiles) {
  list.replaceChildren(...tiles.flatMap(([name, value]) => (value ? [element('div', {}, element('dt', {}, name), element('dd', {}, value))] : [])));
}

/** @param {Answer} answer @param {Moment} moment @param {number} span @returns {Tile[]} */
export function tilesAt({n, summary, diagnostics, overview, hull}, {isEnd, past, draws, hull: hullNow}, span) {
  const now = isEnd
    ? {...summary, ...diagnostics, draws: n}
    : {
      draws: draws.length, proposals: past.length, mean: d3.mean(draws), sd: d3.deviation(draws), nodes: hullNow.nodes.length,
      acceptanceRate: past.filter(isAccepted).length / past.length,
      densityEvaluations: past.filter(step => step.densityRatio !== undefined).length,
    };
  const hasProposals = diagnostics.densityEvaluations > 0;
  return [
    ['Draws', count(now.draws)],
    ['Proposals', hasProposals && count(now.proposals)],
    ['Acceptance', hasProposals && (now.proposals ? percent(now.acceptanceRate) : 'none')],
    ['Nodes', !overview.rejected && hull.nodes.length > 0 && count(now.nodes)],
    [isEnd ? 'Evaluations' : 'Evaluated', hasProposals && count(now.densityEvaluations)],
    ['Mean', located(now.mean, span)],
    ['SD', figure(now.sd)],
    ['Ceiling', typeof diagnostics.ceiling === 'number' && figure(diagnostics.ceiling)],
    ['Time', isEnd && `${figure(diagnostics.elapsedMillis, diagnostics.elapsedMillis < 1000 ? 3 : 5)} ms`],
  ];
}

/** What holds at every step. @param {ApiRequest} request @param {Answer} answer @param {number | null | undefined} rhat @returns {Tile[]} */
export function tilesOfRun(request, {histogram, overview, diagnostics, seed}, rhat) {
  const {effectiveSampleSize, metropolisAcceptanceRate} = diagnostics;
  const {quantiles} = histogram.target;
  return [
    ...d3.sort(Object.keys(quantiles), Number).map(level => /** @type {Tile} */ ([
      level === '0.5' ? 'Target’s median' : `Target’s ${percent(Number(level))}`,
      located(Math.abs(quantiles[level]) < 1e-9 * (quantiles['0.75'] - quantiles['0.25']) && overview.lower < 0 ? 0 : quantiles[level], quantiles['0.975'] - quantiles['0.025']),
    ])),
    ['Effective draws', typeof effectiveSampleSize === 'number' && count(Math.round(effectiveSampleSize))],
    ['R-hat', rhat !== undefined && (rhat?.toFixed(3) ?? 'none')],
    ['Metropolis acceptance', metropolisAcceptanceRate !== undefined && percent(metropolisAcceptanceRate)],
    ['Seed', String(request.seed ?? seed)],
  ];
}
