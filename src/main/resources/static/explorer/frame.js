const GRID_POINTS = 300;
/** The plots show the log density this far below its usual top. */
const DEEPEST = 12;
/** The usual top is the greatest mean density over so many equal parts of the view. */
const PARTS = 80;

/** The points in the range, and the next one on each side. @param {number[]} x @param {(number | null)[]} logs @param {Pair} range @returns {Pair[]} */
export function curveIn(x, logs, [from, to]) {
  return d3.range(Math.max(0, d3.bisectLeft(x, from) - 1), Math.min(x.length, d3.bisectRight(x, to) + 1)).map(i => [x[i], logs[i] ?? -Infinity]);
}

/** Heights are chosen so that a spike or a pole does not flatten the rest. @param {Answer} answer @param {Pair} range @returns {Frame} */
export function frameOf({overview, histogram, diagnostics}, range) {
  const [from, to] = range;
  const evenly = (/** @type {number} */ steps) => d3.range(steps + 1).map(i => (i === steps ? to : from + (to / steps - from / steps) * i));
  const logIntegral = histogram.target.logNormalizingConstant;
  const points = curveIn(overview.x, overview.logDensity, range);
  const inside = points.filter(([x]) => x >= from && x <= to);
  const logs = (inside.length > 1 ? inside : points).map(([, log]) => log).filter(Number.isFinite);
  const highest = d3.max(logs) ?? logIntegral;
  const probability = d3.scaleLinear(overview.x, overview.cumulative).clamp(true);
  const bulk = Math.log((d3.max(d3.pairs(evenly(PARTS).map(probability)), ([a, b]) => b - a) ?? 0) * PARTS / (to - from)) + logIntegral;
  const top = !histogram.target.discrete && Number.isFinite(bulk) && highest > bulk + 0.7 ? bulk + 0.2 : highest;
  const peaks = overview.peaks.filter(peak => peak.x >= from && peak.x <= to);
  const feet = peaks.map(peak => (overview.logDensity[d3.bisectLeft(overview.x, peak.x)] ?? top) - 3);
  return {
    range, points, peaks, top, highest, logIntegral,
    grid: evenly(GRID_POINTS),
    bottom: Math.min(top - 1, Math.max(Math.min(top - DEEPEST, ...feet), d3.min(logs) ?? top)),
    isCutOff: highest > top + 0.3,
    variable: diagnostics.variable ?? 'x',
  };
}
