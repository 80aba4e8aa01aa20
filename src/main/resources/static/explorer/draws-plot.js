import {barsOf, binsOf, outlineOf, runningCounts} from './bins.js';
import {Chart} from './chart.js';
import {curveIn} from './frame.js';
import {flagPeaks} from './hull-plots.js';
import {count, percent} from './words.js';

/** More mass than this outside the view is worth a remark. */
const NOTABLE = 0.002;

/** @param {Frame} frame @returns {Pair[]} */
const normalized = (frame, factor = 1) => frame.points.map(([x, log]) => [x, factor * Math.exp(log - frame.logIntegral)]);

/** @param {import('./bins.js').Bar[]} bars */
const tallest = bars => d3.max(bars, bar => bar.height) ?? 0;

/** @param {Answer} answer */
const isWhole = ({histogram, overview}) => histogram.target.discrete && overview.x.every(Number.isInteger);

/** The running counts of plain rejection's points. @param {Overview} overview */
const pointsOf = ({draws, rejected = []}) => ({proposed: rejected.map((each, i) => each + draws[i]), accepted: draws, rejected});

/** @param {Answer} answer @param {Frame} frame */
export function drawsAxes({overview, histogram, n, diagnostics}, frame) {
  const bins = binsOf(overview, frame.range);
  const target = histogram.target.discrete ? tallest(barsOf(bins, overview.cumulative, 1)) : Math.exp(frame.top - frame.logIntegral);
  return {
    barTop: Math.max(target, tallest(barsOf(bins, overview.draws, n))),
    proposedTop: overview.rejected ? tallest(barsOf(bins, pointsOf(overview).proposed, diagnostics.proposals)) : 0,
  };
}

/** @param {HTMLElement} into @param {Answer} answer @param {Frame} frame @param {Moment} moment @param {Axes} axes */
export function drawDrawsPlot(into, answer, frame, moment, axes) {
  const {overview, n} = answer;
  const bins = binsOf(overview, frame.range);
  const yLabel = overview.listsEveryValue ? 'probability' : 'density, normalized';
  const chart = new Chart(into, {x: frame.range, y: [0, 1.06 * axes.barTop || 1], xLabel: frame.variable, yLabel, wholeX: isWhole(answer)});
  const all = barsOf(bins, overview.draws, n);
  if (moment.isEnd) {
    chart.bars(all, 'drawn', `${count(n)} draw${n === 1 ? '' : 's'}`);
  } else {
    const drawn = moment.draws.length;
    chart.bars(all, 'later', `all ${count(n)} draws`);
    chart.bars(barsOf(binsOf(overview, frame.range, drawn), runningCounts(moment.draws, overview.x), drawn), 'drawn', `${drawn} so far`);
  }
  const expected = barsOf(bins, overview.cumulative, 1);
  if (overview.listsEveryValue) {
    chart.marks(expected.map(({from, to, height}) => [from / 2 + to / 2, height]), 'mass', 'target', expected.length > 100 ? 5 : 22);
  } else {
    chart.line(answer.histogram.target.discrete ? outlineOf(expected) : normalized(frame), 'target', 'target');
  }
  flagPeaks(chart, frame);
  const outside = 1 - d3.sum(expected, (bar, i) => bar.height * bins[i].width);
  if (outside > NOTABLE) {
    chart.note(`About ${percent(outside, 2)} of the target lies outside this view.`);
  }
}

/** @param {HTMLElement} into @param {Answer} answer @param {Frame} frame */
export function drawCdfPlot(into, answer, frame) {
  const {x, cumulative, draws} = answer.overview;
  const chart = new Chart(into, {x: frame.range, y: [0, 1.03], xLabel: frame.variable, yLabel: 'cumulative probability', wholeX: isWhole(answer)});
  const curve = answer.histogram.target.discrete ? d3.curveStepAfter : d3.curveLinear;
  /** @param {number[]} shares @returns {Pair[]} */
  const toBothEnds = shares => [[Math.min(frame.range[0], x[0]), 0], ...curveIn(x, shares, [-Infinity, Infinity]), [Math.max(frame.range[1], x[x.length - 1]), shares[x.length - 1]]];
  chart.line(toBothEnds(draws.map(each => each / answer.n)), 'empirical', 'draws', {curve});
  chart.line(toBothEnds(cumulative), 'target', 'target', {curve});
}

/** On one scale, so that the accepted and the rejected add up to the proposed. @param {HTMLElement} into @param {'proposed' | 'accepted' | 'rejected'} which @param {Answer} answer @param {Frame} frame @param {Axes} axes */
export function drawPointsPlot(into, which, {overview, diagnostics, n}, frame, axes) {
  const chart = new Chart(into, {x: frame.range, y: [0, 1.06 * axes.proposedTop || 1], xLabel: frame.variable, yLabel: 'density of proposals', tallest: 170});
  const total = {proposed: diagnostics.proposals, accepted: n, rejected: diagnostics.proposals - n}[which];
  chart.bars(barsOf(binsOf(overview, frame.range), pointsOf(overview)[which], diagnostics.proposals), which, `${count(total)} ${which}`);
  chart.line(normalized(frame, diagnostics.acceptanceRate), 'target', 'target × acceptance');
}
