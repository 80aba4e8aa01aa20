const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const NUMBER_OPTIONS = ['delta', 'maxNodes', 'initialPointCount', 'modeGuess', 'start', 'burnIn', 'thin', 'ceiling', 'proposals'];

/** Anything else goes as text, for the service to read or to refuse by name. So does a seed too long for JavaScript. */
function number(text = '') {
  const clean = text.trim();
  const exact = DECIMAL.test(clean) && Number.isFinite(Number(clean)) && (!/^[-+]?\d+$/.test(clean) || Number.isSafeInteger(Number(clean)));
  return clean === '' ? undefined : exact ? Number(clean) : clean;
}

function list(text = '') {
  const values = text.replace(/^\s*(c\(|\[)|[\])]\s*$/g, '').split(/[\s,;]+/).filter(Boolean).map(number);
  return values.length ? values : undefined;
}

/** The object without its missing values; nothing, if none is left. */
function present(object) {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function parameters(texts, takesLists) {
  const value = text => (takesLists && list(text)?.length > 1 ? list(text) : number(text));
  return present(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, value(text)])));
}

function options(setting) {
  return present({
    ...Object.fromEntries(NUMBER_OPTIONS.map(name => [name, number(setting[name])])),
    addNodes: setting.addNodes,
    initialPoints: list(setting.initialPoints),
    proposal: setting.proposal && present({distribution: setting.proposal, parameters: parameters(setting.proposalParameters, false)}),
  });
}

/** One request for each setting in use. */
export function requestsOf(state) {
  const named = state.kind === 'distribution';
  return state.settings.slice(0, state.compare ? 2 : 1).map(setting => present({
    [state.kind]: named ? state.distribution : state.formula ?? '',
    parameters: parameters(state.parameters, !named && /sum/i.test(state.formula)),
    bounds: present({lower: number(state.lower), upper: number(state.upper)}),
    n: setting.proposals?.trim() ? undefined : number(state.n),
    sampler: setting.sampler,
    options: options(setting),
    seed: number(state.seed),
  }));
}
