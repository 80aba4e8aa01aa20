import {histogramOf} from './bins.js';
import {Chart} from './chart.js';
import {count} from './words.js';

const STYLES = 4;
const MOST_TRACED = 2000;
const MOST_SCATTERED = 2000;

/** @param {number[]} values */
function rangeOf(values) {
  const [low = 0, high = 0] = d3.extent(values);
  const margin = (high - low) / 30 || Math.max(0.5, Math.abs(low) / 1e9);
  return [low - margin, high + margin];
}

/** Evenly thinned to at most so many. @param {number} length @param {number} most */
const someOf = (length, most) => d3.range(0, length, Math.ceil(length / most) || 1);

/** @param {HTMLElement} into @param {number[][]} chains @param {string} name @param {number[]} [range] */
export function drawTracePlot(into, chains, name, range = rangeOf(chains.flat())) {
  const {length} = chains[0];
  const chart = new Chart(into, {x: [1, Math.max(2, length)], y: range, xLabel: 'draw', yLabel: name, wholeX: true});
  chains.forEach((chain, index) => chart.line(someOf(length, MOST_TRACED).map(i => [i + 1, chain[i]]), `chain chain-${index % STYLES}`, index < STYLES ? `chain ${index + 1}` : ''));
}

/** @param {HTMLElement} into @param {number[][]} chains @param {string} name */
export function drawMarginalPlot(into, chains, name) {
  const draws = d3.sort(chains.flat());
  const bars = histogramOf(draws);
  const chart = new Chart(into, {
    x: rangeOf([bars[0].from, bars[bars.length - 1].to]), y: [0, 1.06 * (d3.max(bars, bar => bar.height) || 1)], xLabel: name, yLabel: 'density', wholeX: draws.every(Number.isInteger),
  });
  chart.bars(bars, 'drawn', `${count(draws.length)} draws of all chains`);
}

/** @param {HTMLElement} into @param {Record<string, number[][]>} samples @param {string} across @param {string} up */
export function drawScatterPlot(into, samples, across, up) {
  const [xs, ys] = [samples[across], samples[up]];
  const chart = new Chart(into, {x: rangeOf(xs.flat()), y: rangeOf(ys.flat()), xLabel: across, yLabel: up});
  xs.forEach((chain, index) => chart.marks(
    someOf(chain.length, MOST_SCATTERED / xs.length).map(i => [chain[i], ys[index][i]]), `point chain-${index % STYLES}`, index < STYLES ? `chain ${index + 1}` : '', 7));
}
