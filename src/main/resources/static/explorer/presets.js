const UNIT = {lower: '0', upper: '1'};

/** Each is the part of the form that differs from an empty one. */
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
  'sin(pi*x)^2 under two proposals': {
    kind: 'density', formula: 'sin(pi*x)^2', ...UNIT, n: '5000', seed: '1', compare: true,
    settings: [
      {sampler: 'REJECTION', proposal: 'uniform', ceiling: '1'},
      {sampler: 'REJECTION', proposal: 'beta', proposalParameters: {alpha: '2', beta: '2'}},
    ],
  },
  'Mixture with a hidden spike': {
    kind: 'density', formula: '0.99*dnorm(x) + 0.01*dnorm(x, 1.2345, 1e-7)', n: '100000', seed: '1',
    settings: [{sampler: 'CERTIFIED'}],
  },
};
