const PROOFS = {
  proved: 'Proved: the envelope covers the density, so the draws are exact.',
  checked: 'Checked, not proved: the envelope held wherever it was tried.',
  'markov-chain': 'Markov chain: the draws are dependent.',
};
const OUTCOMES = {
  squeezed: 'was accepted by the squeeze, with no evaluation',
  accepted: 'was accepted after evaluating the density',
  rejected: 'was rejected',
  stayed: 'passed the rejection test, but the Metropolis step kept the last point',
};
const RARE = 0.001;

export const count = value => value.toLocaleString('en-US');

export const figure = (value, digits = 4) => (value === null ? 'none' : d3.format(`.${digits}~g`)(value));

/** With digits enough to tell values apart on the scale of `span`. */
export const located = (value, span) => figure(value, Math.min(17, 4 + Math.max(0, Math.floor(Math.log10(Math.abs(value) / span)) || 0)));

export const guaranteeOf = answer => PROOFS[answer.diagnostics.guarantee] ?? answer.diagnostics.guarantee;

export function titleOf(request, answer) {
  const {delta, proposal, addNodes} = request.options ?? {};
  const values = Object.values(proposal?.parameters ?? {});
  const detail = delta !== undefined ? `, delta ${delta}`
    : addNodes ? `, adding ${addNodes} points`
    : proposal ? ` under ${proposal.distribution}${values.length ? `(${values.join(', ')})` : ''}` : '';
  return answer.sampler + detail + (request.sampler === 'AUTO' ? ', chosen by AUTO' : '');
}

export function narrationOf(answer, moment, span) {
  if (moment.isEnd) {
    return `The end of the run, after ${count(answer.diagnostics.proposals)} proposals. Play or drag the slider to replay the first ${answer.trace.steps.length}.`;
  }
  if (!moment.step) {
    return 'Before the first proposal.';
  }
  const {x, outcome, becameNode, change} = moment.step;
  const effect = becameNode ? 'It became a node.' : change ? `It did not become a node, but the hull gained one at ${located(change.nodes[0], span)}.` : 'It did not become a node.';
  return `Proposal ${moment.position}, x = ${located(x, span)}, ${OUTCOMES[outcome] ?? outcome}. ${answer.sampler === 'REJECTION' ? '' : effect}`;
}

export function verdictOf({draws, statistic, pValue}) {
  if (draws === 0) {
    return 'No proposal was accepted, so there is nothing to test.';
  }
  if (pValue === undefined) {
    return `The CDF of the draws is within ${figure(statistic, 2)} of the target's. A Markov chain gets no p-value.`;
  }
  const verdict = pValue >= RARE ? 'The draws fit the target' : 'The draws fit the target poorly, as exact ones do once in 1,000 runs; try another seed';
  return `${verdict} (Kolmogorov-Smirnov p = ${figure(pValue, 2)} on ${count(draws)} draws).`;
}
