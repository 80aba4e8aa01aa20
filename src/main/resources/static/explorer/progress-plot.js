import {Chart} from './chart.js';

/** @param {Answer} answer */
export const progressAxes = ({trace, diagnostics}) => ({proposals: Math.max(10, diagnostics.proposals), nodes: d3.max(trace.progress, mark => mark.nodes) ?? 0});

/** @param {HTMLElement} into @param {Answer} answer @param {Moment} moment @param {Axes} axes */
export function drawProgressPlot(into, {trace: {progress}}, moment, {proposals, nodes}) {
  const chart = new Chart(into, {x: [1, proposals], y: [0, 1.03], xLabel: 'proposals', yLabel: 'acceptance rate', logX: true, rightMargin: nodes ? 50 : undefined});
  chart.line(progress.map(mark => [mark.proposals, mark.acceptanceRate]), 'acceptance', 'acceptance rate so far');
  if (nodes) {
    chart.line(progress.map(mark => [mark.proposals, mark.nodes]), 'node-count', 'nodes', {y: chart.rightAxis(1.1 * nodes, 'nodes'), curve: d3.curveStepAfter});
  }
  if (moment.step) {
    chart.line([[moment.position, 0], [moment.position, 2]], 'now', 'this proposal');
  }
}
