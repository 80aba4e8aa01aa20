/**
 * The split R-hat of Gelman and others (Bayesian Data Analysis, 3rd edition, 11.4), of the draws' ranks so that heavy
 * tails cannot hide a difference between chains. Null if the chains are too short or never move.
 * @param {number[][]} chains
 */
export function splitRhat(chains) {
  const length = Math.floor(chains[0].length / 2);
  const sorted = d3.sort(chains.flat());
  const rank = (/** @type {number} */ draw) => (d3.bisectLeft(sorted, draw) + d3.bisectRight(sorted, draw)) / 2;
  const halves = chains.flatMap(chain => [chain.slice(0, length), chain.slice(chain.length - length)]).map(half => half.map(rank));
  const within = d3.mean(halves, half => d3.variance(half));
  const between = d3.variance(halves, half => d3.mean(half)) ?? 0;
  return within ? Math.sqrt((length - 1) / length + between / within) : null;
}
