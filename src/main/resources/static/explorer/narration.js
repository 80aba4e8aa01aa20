import {count, figure, located} from './words.js';

/** With digits enough to show which is the greater. @param {number} uniform @param {number} ratio */
function compared(uniform, ratio) {
  const digits = d3.range(3, 17).find(each => figure(uniform, each) !== figure(ratio, each)) ?? 3;
  return `${figure(uniform, digits)} ${uniform <= ratio ? '≤' : '>'} ${figure(ratio, digits)}`;
}

/** @param {Step} step */
function squeezeTest({uniform, squeezeRatio, densityRatio}) {
  if (uniform === undefined || squeezeRatio === undefined) {
    return '';
  }
  if (squeezeRatio === 0) {
    return 'There was no squeeze there.';
  }
  const test = `u ≤ squeeze/envelope (${compared(uniform, squeezeRatio)})`;
  return uniform > squeezeRatio ? `It failed the squeeze test, ${test}.`
    : densityRatio === undefined ? `It passed the squeeze test, ${test}, so it was accepted with no evaluation.`
    : `It passed the squeeze test, ${test}, but the rule for nodes needs the density.`;
}

/** @param {Step} step */
function rejectionTest({uniform, densityRatio, outcome, moveProbability}) {
  if (uniform === undefined || densityRatio === undefined) {
    return outcome === 'rejected' ? 'It was rejected.' : '';
  }
  const test = `the rejection test, u ≤ density/envelope (${compared(uniform, densityRatio)})`;
  if (moveProbability !== undefined) {
    return `It passed ${test}. The Metropolis step, with a chance of ${figure(moveProbability, 3)} to move, ${outcome === 'stayed' ? 'kept the last point' : 'moved to it'}.`;
  }
  return outcome === 'rejected' ? `It failed ${test}, so it was rejected.` : `It passed ${test}, so it was accepted.`;
}

/** @param {Answer} answer @param {Moment} moment @param {Frame} frame */
export function narrationOf(answer, {isEnd, step, position}, {range, variable}) {
  if (isEnd) {
    const {proposals} = answer.diagnostics;
    return `The end of the run, after ${count(proposals)} proposal${proposals === 1 ? '' : 's'}. Play or drag the slider to replay its start.`;
  }
  if (!step) {
    return 'Before the first proposal. Each is a point drawn under the envelope, with a uniform u that decides it.';
  }
  const span = range[1] - range[0];
  const effect = step.becameNode ? 'It became a node.' : step.change ? `The hull gained a node at ${located(step.change.nodes[0], span)}.` : '';
  const opening = `Proposal ${position} is ${variable} = ${located(step.x, span)}${step.uniform === undefined ? '' : `, with the uniform u = ${figure(step.uniform, 3)}`}.`;
  return [opening, squeezeTest(step), rejectionTest(step), effect].filter(Boolean).join(' ');
}
