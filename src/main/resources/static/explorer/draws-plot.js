import {Chart} from './chart.js';
import {count, verdictOf} from './words.js';

const BINS_WHILE_REPLAYING = 24;

function histogramOf(draws, [from, to]) {
  const width = (to - from) / BINS_WHILE_REPLAYING;
  const density = Array(BINS_WHILE_REPLAYING).fill(0);
  for (const draw of draws.filter(x => x >= from && x <= to)) {
    density[Math.min(BINS_WHILE_REPLAYING - 1, Math.floor((draw - from) / width))] += 1 / (draws.length * width);
  }
  const edges = d3.range(BINS_WHILE_REPLAYING + 1).map(i => from + i * width);
  return {edges, density, below: draws.filter(x => x < from).length, above: draws.filter(x => x > to).length};
}

/** A Gaussian kernel over the bins, a bin wide, with its weights scaled up at the ends so that they do not sag. */
function smoothed({edges, density}, grid) {
  const width = edges[1] - edges[0];
  return grid.map(x => {
    const weights = density.map((_, i) => Math.exp(-(((x - edges[i]) / width - 0.5) ** 2) / 2));
    return [x, d3.sum(weights, (weight, i) => weight * density[i]) / d3.sum(weights)];
  });
}

export function drawDrawsPlot(into, answer, frame, moment) {
  const histogram = moment.isEnd ? answer.histogram : histogramOf(moment.draws, frame.range);
  const usualTop = Math.exp(frame.top - frame.logIntegral);
  const top = Math.max(usualTop, d3.max(histogram.density));
  const chart = new Chart(into, {x: frame.range, y: [0, 1.06 * top], xLabel: 'x', yLabel: 'density, normalized'});
  const drawn = moment.isEnd ? answer.n : moment.draws.length;
  chart.bars(histogram.edges, histogram.density, `${count(drawn)} draw${drawn === 1 ? '' : 's'}`);
  chart.line(drawn ? smoothed(histogram, frame.grid) : [], 'smoothed', 'smoothed');
  chart.line(frame.points.map(([x, log]) => [x, Math.exp(log - frame.logIntegral)]), 'target', 'target');
  const outside = histogram.below + histogram.above;
  chart.note(`${moment.isEnd ? '' : 'At the end of the run: '}${verdictOf(answer.fit)}${outside && moment.isEnd ? ` Outside the plot: ${count(outside)}.` : ''}`, 'verdict');
}
