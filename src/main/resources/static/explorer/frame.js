const GRID_POINTS = 300;
/** The plots show the log density this far below its usual top. */
const DEEPEST = 12;

/** What the plots of a run share: the range of x, and heights that a spike or a pole does not set. */
export function frameOf(answer) {
  const {edges, target} = answer.histogram;
  const range = [edges[0], edges.at(-1)];
  const grid = d3.range(GRID_POINTS + 1).map(i => (i === GRID_POINTS ? range[1] : range[0] + (range[1] / GRID_POINTS - range[0] / GRID_POINTS) * i));
  const logs = target.logDensity.map(log => log ?? -Infinity);
  const logIntegral = target.logNormalizingConstant;
  // A pole or a spike fills few of the evenly spread points, and its mass is spread over a whole bin.
  const usual = grid.map(x => logs[d3.bisectCenter(target.x, x)]).filter(Number.isFinite).sort(d3.ascending);
  const highest = d3.max(logs.filter(Number.isFinite)) ?? logIntegral;
  const evenTop = usual.at(-Math.ceil(usual.length / 50)) ?? -Infinity;
  const binTop = Math.log(d3.max(answer.histogram.density)) + logIntegral;
  const bulk = evenTop > binTop - 2 ? evenTop : binTop;
  const top = Number.isFinite(bulk) && highest > bulk + 0.5 ? bulk + 0.2 : highest;
  const bottom = Math.min(top - 1, Math.max(top - DEEPEST, usual[Math.floor(usual.length / 100)] ?? top));
  return {
    range, grid, top, bottom, highest, logIntegral,
    span: range[1] - range[0],
    isCutOff: highest > top + 0.3,
    points: target.x.map((x, i) => [x, logs[i]]),
  };
}
