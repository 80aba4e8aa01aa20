import {Chart} from './chart.js';
import {curveIn} from './frame.js';
import {isAccepted, pointsAlong} from './replay.js';
import {NARROW} from './viewport.js';
import {figure, percent} from './words.js';

const MOST_NODES_SHOWN = 2000;
const FLAG_PIXELS = 45;
/** A density whose own scale is past the doubles is shown normalized. */
const LARGEST_LOG = 200;

/** @param {Answer} answer @param {Hull} hull @param {Frame} frame */
const envelopeOf = ({overview}, hull, frame) => (overview.logEnvelope ? curveIn(overview.x, overview.logEnvelope, frame.range) : pointsAlong(hull.envelope, frame.grid));

/** Points out the peaks that are too narrow to be judged by eye. @param {Chart} chart @param {Frame} frame */
export function flagPeaks(chart, {peaks, range}) {
  /** @type {number[]} */
  const taken = [];
  for (const peak of d3.sort(peaks, each => -each.probability)) {
    const pixel = chart.x(peak.x);
    if (peak.upper - peak.lower < NARROW / 5 * (range[1] - range[0]) && taken.every(other => Math.abs(other - pixel) > FLAG_PIXELS)) {
      chart.flag(peak.x, percent(peak.probability, 2));
      taken.push(pixel);
    }
  }
}

/** @param {Chart} chart @param {Answer} answer @param {Frame} frame @param {Moment} moment @param {(log: number) => number} height */
function drawHull(chart, answer, frame, moment, height) {
  const scaled = (/** @type {Pair[]} */ points) => points.map(([x, log]) => /** @type {Pair} */ ([x, height(log)]));
  const proposals = (/** @type {Step[]} */ steps) => scaled(steps.map(step => [step.x ?? NaN, step.logHeight ?? -Infinity]));
  chart.line(scaled(pointsAlong(moment.before?.envelope ?? [], frame.grid)), 'before', 'before this step');
  chart.line(scaled(envelopeOf(answer, moment.hull, frame)), 'envelope', 'envelope');
  chart.line(scaled(pointsAlong(moment.hull.squeeze, frame.grid)), 'squeeze', 'squeeze');
  chart.line(scaled(frame.points), 'target', 'target');
  const nodes = moment.hull.nodes.filter(x => x >= frame.range[0] && x <= frame.range[1]);
  chart.marks(nodes.slice(0, MOST_NODES_SHOWN).map(x => [x, -Infinity]), 'node', 'nodes', 16);
  flagPeaks(chart, frame);
  if (moment.step) {
    const x = moment.step.x ?? NaN;
    chart.marks(proposals(moment.past.filter(isAccepted)), 'accepted', 'accepted', 14);
    chart.marks(proposals(moment.past.filter(step => !isAccepted(step))), 'rejected', 'rejected', 30);
    if (x >= frame.range[0] && x <= frame.range[1]) {
      chart.line([[x, -Infinity], [x, Infinity]], 'now', 'this proposal');
      chart.marks(proposals([moment.step]), `${isAccepted(moment.step) ? 'accepted' : 'rejected'} current`, '', 110);
    } else {
      chart.note('This proposal fell outside the plot.');
    }
  }
}

/** The hull rises above the density, most of all at the start, and must stay in view. @param {Answer} answer @param {Frame} frame @param {Moment} moment */
export function hullAxes(answer, frame, moment) {
  const peak = d3.max(envelopeOf(answer, moment.before ?? moment.hull, frame), ([, log]) => log) ?? frame.top;
  const headroom = frame.isCutOff ? 0 : Math.max(0, peak - frame.top);
  return {
    logTop: frame.highest < frame.top + 20 ? Math.max(frame.highest, frame.top + Math.min(3, headroom)) : frame.top + 4,
    logDepth: -frame.bottom,
    plainTop: frame.top + Math.min(1.5, headroom),
  };
}

/** @param {HTMLElement} into @param {Answer} answer @param {Frame} frame @param {Moment} moment @param {Axes} axes */
export function drawLogPlot(into, answer, frame, moment, {logTop, logDepth}) {
  const margin = (logTop + logDepth) / 20;
  const chart = new Chart(into, {x: frame.range, y: [-logDepth - margin, logTop + margin], xLabel: frame.variable, yLabel: 'log density'});
  drawHull(chart, answer, frame, moment, log => log);
}

/** @param {HTMLElement} into @param {Answer} answer @param {Frame} frame @param {Moment} moment @param {Axes} axes */
export function drawDensityPlot(into, answer, frame, moment, {plainTop}) {
  const unit = Math.abs(frame.top) > LARGEST_LOG ? frame.logIntegral : 0;
  const top = Math.exp(plainTop - unit) || 1;
  const chart = new Chart(into, {x: frame.range, y: [0, 1.06 * top], xLabel: frame.variable, yLabel: unit ? 'density, normalized' : 'density'});
  drawHull(chart, answer, frame, moment, log => Math.exp(log - unit));
  if (frame.isCutOff) {
    chart.note(`The density goes off the top, to ${figure(Math.exp(frame.highest - unit), 2)} or more.`);
  }
}
