import {Chart} from './chart.js';
import {pointsAlong} from './replay.js';
import {figure} from './words.js';

const isAccepted = step => step.outcome === 'squeezed' || step.outcome === 'accepted';

/** `height` turns a log height into the plot's own. */
function drawHull(chart, frame, moment, height) {
  const scaled = points => points.map(([x, log]) => [x, height(log)]);
  const proposals = steps => scaled(steps.filter(step => step.x !== null).map(step => [step.x, step.logHeight ?? -Infinity]));
  chart.line(scaled(pointsAlong(moment.before?.envelope ?? [], frame.grid)), 'before', 'before this step');
  chart.line(scaled(pointsAlong(moment.hull.envelope, frame.grid)), 'envelope', 'envelope');
  chart.line(scaled(pointsAlong(moment.hull.squeeze, frame.grid)), 'squeeze', 'squeeze');
  chart.line(scaled(frame.points), 'target', 'target');
  chart.marks(moment.hull.nodes.slice(0, 2000).map(x => [x, -Infinity]), 'node', 'nodes', 16);
  if (moment.step) {
    chart.marks(proposals(moment.past.filter(isAccepted)), 'accepted', 'accepted', 14);
    chart.marks(proposals(moment.past.filter(step => !isAccepted(step))), 'rejected', 'rejected', 30);
    if (moment.step.x >= frame.range[0] && moment.step.x <= frame.range[1]) {
      chart.line([[moment.step.x, -Infinity], [moment.step.x, Infinity]], 'now', 'this proposal');
      chart.marks(proposals([moment.step]), `${isAccepted(moment.step) ? 'accepted' : 'rejected'} current`, '', 110);
    } else {
      chart.note('This proposal fell outside the plot.');
    }
  }
}

/** The hull's heights rise above the density's, most of all at the start, and must stay in view. */
function headroom(hull, frame, most) {
  const peak = d3.max(pointsAlong(hull.envelope, frame.grid), ([, log]) => log) ?? frame.top;
  return frame.isCutOff ? 0 : Math.max(0, Math.min(most, peak - frame.top));
}

export function drawLogPlot(into, frame, moment) {
  const top = frame.highest < frame.top + 20 ? Math.max(frame.highest, frame.top + headroom(moment.before ?? moment.hull, frame, 3)) : frame.top + 4;
  const margin = (top - frame.bottom) / 20;
  const chart = new Chart(into, {x: frame.range, y: [frame.bottom - margin, top + margin], xLabel: 'x', yLabel: 'log density'});
  drawHull(chart, frame, moment, log => log);
}

export function drawDensityPlot(into, frame, moment) {
  // A density whose own scale is past the doubles is shown normalized.
  const unit = Math.abs(frame.top) > 200 ? frame.logIntegral : 0;
  const top = Math.exp(frame.top + headroom(moment.before ?? moment.hull, frame, 1.5) - unit);
  const chart = new Chart(into, {x: frame.range, y: [0, 1.06 * top], xLabel: 'x', yLabel: unit ? 'density, normalized' : 'density'});
  drawHull(chart, frame, moment, log => Math.exp(log - unit));
  if (frame.isCutOff) {
    chart.note(`The density goes off the top, to ${figure(Math.exp(frame.highest - unit), 2)} or more.`);
  }
}
