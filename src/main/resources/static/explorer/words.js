/** @type {Texts} */
const PROOFS = {
  proved: 'Proved: the envelope covers the density, so the draws are exact.',
  checked: 'Checked, not proved: the envelope held wherever it was tried.',
  'markov-chain': 'Markov chain: the draws are dependent.',
};
const RARE = 0.001;
/** Above this, chains disagree (Vehtari and others 2021). */
export const HIGHEST_RHAT = 1.01;

/** @param {number} value */
export const count = value => value.toLocaleString('en-US');

/** @param {number | null | undefined} value */
export const figure = (value, digits = 4) => (typeof value === 'number' ? d3.format(`.${digits}~g`)(value) : 'none');

/** @param {number} share */
export const percent = (share, digits = 4) => `${figure(100 * share, 100 * share >= 99.5 ? Math.max(3, digits) : digits)}%`;

/** With digits enough to tell values apart on the scale of `span`. @param {number | null | undefined} value @param {number} span */
export function located(value, span) {
  return Number.isSafeInteger(value) ? d3.format('d')(value ?? 0) : figure(value, Math.min(17, 4 + Math.max(0, Math.floor(Math.log10(Math.abs(value ?? 0) / span)) || 0)));
}

/** @param {string} guarantee @param {ApiRequest} request */
export const guaranteeOf = (guarantee, request) => (request.table ? 'Exact: drawn straight from the table.' : PROOFS[guarantee] ?? guarantee);

/** @param {ApiRequest} request @param {Answer} answer */
export function titleOf(request, answer) {
  const {delta, proposal, addNodes} = request.options ?? {};
  const values = proposal?.distribution ? Object.values(proposal.parameters ?? {}) : [];
  const detail = delta !== undefined ? `, delta ${delta}`
    : addNodes ? `, adding ${addNodes} points`
    : proposal ? ` under ${proposal.distribution ?? proposal.density}${values.length ? `(${values.join(', ')})` : ''}` : '';
  return request.table ? 'Table' : answer.sampler + detail + (request.sampler === 'AUTO' ? ', chosen by AUTO' : '');
}

/**
 * What the Kolmogorov-Smirnov test found.
 * @param {Answer['fit']} fit
 * @param {boolean} hasAtoms if so, the statistic is that of draws spread over the CDF's steps, and no distance between CDFs
 */
export function verdictOf({draws, statistic, pValue}, hasAtoms) {
  if (draws === 0) {
    return 'No proposal was accepted, so there is nothing to test.';
  }
  const gap = `Over ${count(draws)} draw${draws === 1 ? '' : 's'}, the largest gap between their CDF and the target’s is`;
  if (pValue === undefined) {
    return `${gap} ${figure(statistic, 2)}. Dependent draws get no test.`;
  }
  return pValue >= RARE
    ? `The draws agree with the target. ${gap} ${hasAtoms ? '' : `${figure(statistic, 2)}, which is `}within chance (Kolmogorov-Smirnov test).`
    : `The draws stray from the target as far as exact ones do in under 1 run of 1,000 (Kolmogorov-Smirnov p = ${figure(pValue, 2)}). If another seed does so too, please report it.`;
}
