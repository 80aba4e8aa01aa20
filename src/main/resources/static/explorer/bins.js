// Histograms from an overview's running counts. Every edge is one of its points, so every count is exact.

const FEWEST_BINS = 12;
const MOST_BINS = 120;
/** A peak that is wide enough to have a shape gets about so many bins. */
const BINS_IN_A_PEAK = 14;
const BAR_WIDTH = 0.8;

/** @typedef {{from: number, to: number, height: number}} Bar */
/** A bar's place, and the points (after, upTo] whose mass it shows over `width`. @typedef {{from: number, to: number, after: number, upTo: number, width: number}} Bin */

/** @param {number} draws */
const binsFor = draws => Math.max(FEWEST_BINS, Math.min(MOST_BINS, Math.round(3 * Math.cbrt(draws))));

/** One for each value, as wide as the nearest two allow. @param {Overview} overview @param {Pair} range @returns {Bin[]} */
function ofValues({x, logDensity}, [from, to]) {
  const held = d3.range(x.length).filter(i => logDensity[i] !== null && x[i] >= from && x[i] <= to);
  const gap = Math.min((to - from) / 8, d3.min(d3.pairs(held), ([a, b]) => x[b] - x[a]) ?? Infinity);
  return held.map(i => ({from: x[i] - BAR_WIDTH * gap / 2, to: x[i] + BAR_WIDTH * gap / 2, after: i - 1, upTo: i, width: 1}));
}

/** @param {Overview} overview @param {Pair} range @param {number} [drawn] how many draws they are for, if not the run's @returns {Bin[]} */
export function binsOf(overview, range, drawn) {
  if (overview.listsEveryValue) {
    return ofValues(overview, range);
  }
  const {x, draws, peaks} = overview;
  const [from, to] = range;
  const nearest = (/** @type {number} */ point) => d3.bisectCenter(x, point);
  const forPeaks = peaks.filter(peak => peak.upper > from && peak.lower < to).map(peak => BINS_IN_A_PEAK * (to - from) / (peak.upper - peak.lower));
  const count = Math.round(Math.max(binsFor(drawn ?? draws[nearest(to)] - draws[nearest(from)]), ...forPeaks.filter(bins => bins < 4 * MOST_BINS).map(bins => Math.min(bins, MOST_BINS))));
  const edges = [...new Set(d3.range(count + 1).map(i => nearest(from + (to - from) * i / count)))];
  // Draws that round onto the lowest point belong to the first bar.
  return d3.pairs(edges).map(([after, upTo]) => ({from: x[after], to: x[upTo], after: after === 0 ? -1 : after, upTo, width: x[upTo] - x[after]}));
}

/** @param {Bin[]} bins @param {number[]} running a count or a probability up to each point @param {number} total @returns {Bar[]} */
export const barsOf = (bins, running, total) =>
  bins.map(({from, to, after, upTo, width}) => ({from, to, height: (running[upTo] - (running[after] ?? 0)) / (total || 1) / width}));

/** @param {number[]} draws @param {number[]} points */
export function runningCounts(draws, points) {
  const sorted = d3.sort(draws);
  return points.map(point => d3.bisectRight(sorted, point));
}

/** The outline of bars, as a line. @param {Bar[]} bars @returns {Pair[]} */
export const outlineOf = bars => bars.flatMap(({from, to, height}) => /** @type {Pair[]} */ ([[from, height], [to, height]]));

/** Of draws that are at hand. Integers get a bar each if there are few enough. @param {number[]} sorted @returns {Bar[]} */
export function histogramOf(sorted) {
  const [low, high] = [0.0005, 0.9995].map(p => d3.quantileSorted(sorted, p) ?? 0);
  const isWhole = sorted.every(Number.isInteger);
  const width = isWhole ? Math.ceil((high - low + 1) / MOST_BINS) : (high - low) / binsFor(sorted.length) || 1;
  const first = isWhole ? Math.floor(low) - 0.5 : low;
  const edges = d3.range(Math.max(1, Math.ceil((high - first) / width)) + 1).map(i => first + i * width);
  return d3.pairs(edges).map(([from, to]) => ({from, to, height: (d3.bisectLeft(sorted, to) - d3.bisectLeft(sorted, from)) / sorted.length / width}));
}
