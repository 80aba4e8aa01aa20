const UNIT = {lower: '0', upper: '1'};
/** Gaver and O'Muircheartaigh (1987), Technometrics 29: failures of ten pumps, and thousands of hours in service. */
const PUMPS = {text: 'failures,hours\n5,94.3\n1,15.7\n5,62.9\n14,126\n3,5.24\n19,31.4\n1,1.05\n1,1.05\n4,2.1\n22,10.5\n'};

/** Each is the part of the form that differs from an empty one. @type {Record<string, FormState>} */
export const PRESETS = {
  'Normal, by ARS': {
    kind: 'distribution', distribution: 'normal', n: '2000', seed: '1',
    settings: [{sampler: 'ARS', initialPoints: '-2, 1.5'}],
  },
  'Truncated gamma': {
    kind: 'distribution', distribution: 'gamma', parameters: {shape: '4', rate: '5'}, lower: '0.8', upper: '3', n: '2000', seed: '1',
    settings: [{sampler: 'ARS'}],
  },
  'Nakagami of the PARS paper': {
    kind: 'density', formula: 'x^(2*m-1) * exp(-m/omega * x^2)', parameters: {m: '1.2', omega: '2'}, lower: '0', n: '50000', seed: '1', compare: true,
    settings: [{sampler: 'PARS', delta: '0.8', initialPoints: '0.5, 1, 2'}, {sampler: 'ARS', addNodes: 'rejected', initialPoints: '0.5, 1, 2'}],
  },
  'Plain rejection under a formula': {
    kind: 'density', formula: 'exp(-x^2/2) * (1 + sin(3*x)^2)', n: '5000', seed: '1',
    settings: [{sampler: 'REJECTION', proposal: '(formula)', proposalFormula: 'exp(-abs(x))'}],
  },
  'sin(pi*x)^2 under two proposals': {
    kind: 'density', formula: 'sin(pi*x)^2', ...UNIT, n: '5000', seed: '1', compare: true,
    settings: [
      {sampler: 'REJECTION', proposal: 'uniform', ceiling: '1'},
      {sampler: 'REJECTION', proposal: 'beta', proposalParameters: {alpha: '2', beta: '2'}},
    ],
  },
  'Two far modes': {kind: 'density', formula: '0.9*dnorm(x) + 0.1*dnorm(x, 50, 1)', n: '10000', seed: '1'},
  'Mixture with a hidden spike': {
    kind: 'density', formula: '0.99*dnorm(x) + 0.01*dnorm(x, 1.2345, 1e-7)', n: '100000', seed: '1',
    settings: [{sampler: 'CERTIFIED'}],
  },
  'Posterior over data': {
    kind: 'logDensity', formula: 'sum(dpois(failures, rate*hours, log = TRUE)) + dexp(rate, 1, log = TRUE)', sheet: PUMPS, lower: '0', n: '5000', seed: '1',
  },
  'Discrete: Poisson with extra zeros': {
    kind: 'density', formula: '0.2*(k == 0) + 0.8*dpois(k, 6)', discrete: true, lower: '0', n: '5000', seed: '1',
  },
  'Table of points': {kind: 'table', sheet: {text: 'x,y\n0,0\n1,3\n2,1\n4,1\n5,2\n6,0\n'}, n: '5000', seed: '1'},
  'Two wells, by ARMS': {kind: 'logDensity', formula: '-x^4 + 5*x^2', n: '2000', seed: '1', settings: [{sampler: 'ARMS', burnIn: '0'}]},
  'Hierarchical model, by Gibbs': {
    kind: 'joint', sheet: PUMPS, variables: 'theta[10], alpha, beta', limits: {theta: {lower: '0'}, alpha: {lower: '0'}, beta: {lower: '0'}}, n: '1000', seed: '1',
    formula: 'sum(dpois(failures, theta*hours, log = TRUE) + dgamma(theta, alpha, beta, log = TRUE)) + dexp(alpha, 1, log = TRUE) + dgamma(beta, 0.1, 1, log = TRUE)',
  },
};
