import {Chart} from './chart.js';

export function drawProgressPlot(into, answer, moment) {
  const {progress} = answer.trace;
  const mostNodes = d3.max(progress, mark => mark.nodes);
  const chart = new Chart(into, {
    x: [1, Math.max(10, progress.at(-1).proposals)], y: [0, 1.03], xLabel: 'proposals', yLabel: 'acceptance rate', logX: true, rightMargin: mostNodes ? 50 : undefined,
  });
  chart.line(progress.map(mark => [mark.proposals, mark.acceptanceRate]), 'acceptance', 'acceptance rate so far');
  if (mostNodes) {
    chart.line(progress.map(mark => [mark.proposals, mark.nodes]), 'node-count', 'nodes', {y: chart.rightAxis(1.1 * mostNodes, 'nodes'), curve: d3.curveStepAfter});
  }
  if (moment.step) {
    chart.line([[moment.position, 0], [moment.position, 2]], 'now', 'this proposal');
  }
}
