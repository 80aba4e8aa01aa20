import {FORMULA_PROPOSAL} from './form.js';
import {namesColumn, namesIn} from './formula-names.js';
import {typedList, typedNumber} from './numerals.js';
import {Problem} from './problem.js';
import {variablesIn} from './variable-fields.js';

const NUMBER_OPTIONS = ['delta', 'maxNodes', 'initialPointCount', 'modeGuess', 'start', 'burnIn', 'thin', 'ceiling', 'proposals'];
const TABLE_FORMS = ['x y', 'edges counts', 'edges heights', 'values weights', 'values'];

/** The object without its missing values; nothing, if none is left. @param {ApiRequest} object */
function present(object) {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** @param {string | undefined} text */
function drawCount(text = '') {
  if (/^\d{1,3}\.000$/.test(text.trim())) {
    throw new Problem({field: 'n', detail: `Write ${text.trim().replace('.', '')} or ${Number(text)}, without the point.`});
  }
  return typedNumber(text);
}

/** One value stands alone. @param {string | undefined} text @param {string} field */
function values(text, field) {
  const list = typedList(text ?? '', field);
  return list.length > 1 ? list : list[0];
}

/** @param {Texts | undefined} texts @param {string} path @param {boolean} takesLists */
const parameters = (texts, path, takesLists) =>
  present(Object.fromEntries(Object.entries(texts ?? {}).map(([name, text]) => [name, takesLists ? values(text, `${path}.${name}`) : typedNumber(text)])));

/** @param {string | undefined} lower @param {string | undefined} upper */
const bounds = (lower, upper) => present({lower: typedNumber(lower), upper: typedNumber(upper)});

/** @param {Setting} setting */
function proposal(setting) {
  const isFormula = setting.proposal === FORMULA_PROPOSAL;
  return present({
    ...(isFormula ? {density: setting.proposalFormula ?? '', bounds: bounds(setting.proposalLower, setting.proposalUpper)} : {distribution: setting.proposal}),
    parameters: parameters(setting.proposalParameters, 'options.proposal.parameters', isFormula),
  });
}

/** @param {Setting} setting */
const options = setting => present({
  ...Object.fromEntries(NUMBER_OPTIONS.map(name => [name, typedNumber(setting[name])])),
  addNodes: setting.addNodes,
  initialPoints: setting.initialPoints?.trim() ? typedList(setting.initialPoints, 'options.initialPoints') : undefined,
  proposal: setting.proposal && proposal(setting),
});

/** The columns that the formula names. @param {string} formula @param {Column[]} columns */
function data(formula, columns) {
  const names = namesIn(formula);
  const used = columns.flatMap(column => names.filter(name => namesColumn(name, column.name)).map(name => ({...column, name})));
  const repeated = used.find((column, i) => used.findIndex(({name}) => name === column.name) < i);
  if (repeated) {
    throw new Problem({field: 'data', detail: `Two columns are called ${repeated.name}. Rename one.`});
  }
  if (columns.length && !used.length) {
    throw new Problem({field: 'data', detail: `The formula names none of the data's columns (${columns.map(({name}) => name).join(', ')}). Rename them, or clear the data.`});
  }
  return present(Object.fromEntries(used.map(({name, cells}) => [name, cells])));
}

/**
 * Each of a table's fields, with the column that fills it.
 * @param {string | undefined} chosen one of the forms; if absent, the columns' names must tell @param {Column[]} columns
 */
export function tableRoles(chosen, columns) {
  const numeric = columns.filter(column => column.isNumeric);
  const named = (/** @type {string} */ name) => numeric.find(column => column.name.toLowerCase() === name);
  if (!numeric.length) {
    throw new Problem({field: 'data', detail: 'Paste the table here, or drop a file on the page.'});
  }
  const form = chosen ?? TABLE_FORMS.find(each => each.split(' ').every(named) && (each !== 'values' || numeric.length === 1)) ?? (numeric.length === 1 ? 'values' : undefined);
  if (!form) {
    throw new Problem({field: 'tableForm', detail: 'Say what the columns hold.'});
  }
  const names = form.split(' ');
  const picked = names.every(named) ? names.map(named) : numeric;
  if (picked.length !== names.length) {
    throw new Problem({field: 'data', detail: `The data have ${numeric.length} numeric column${numeric.length === 1 ? '' : 's'}. This form takes ${names.length}: rename them ${names.join(' and ')}.`});
  }
  return names.map((role, i) => ({role, column: picked[i]}));
}

/** @param {string | undefined} chosen @param {Column[]} columns */
function table(chosen, columns) {
  const roles = tableRoles(chosen, columns);
  return Object.fromEntries(roles.map(({role, column}, i) => {
    const cells = column?.cells ?? [];
    // The last edge has no bin beside it.
    return [role, roles[0].role === 'edges' && i === 1 && cells.at(-1) === null ? cells.slice(0, -1) : cells];
  }));
}

/** @param {FormState} state */
function variables(state) {
  const declared = variablesIn(state.variables ?? '');
  if (!declared.length) {
    throw new Problem({field: 'variables', detail: 'Name the variables to draw, such as: theta[10], alpha'});
  }
  return Object.fromEntries(declared.map(({name, length}) => {
    const {lower, upper, start, discrete} = state.limits?.[name] ?? {};
    return [name, {...present({length: typedNumber(length), ...bounds(lower, upper), start: values(start, `variables.${name}`), discrete: discrete && true})}];
  }));
}

/** @param {FormState} state @param {Column[]} columns @returns {ApiRequest} */
function target(state, columns) {
  if (state.kind === 'table') {
    return {table: table(state.tableForm, columns)};
  }
  if (state.kind === 'distribution') {
    return {distribution: state.distribution, parameters: parameters(state.parameters, 'parameters', false)};
  }
  const formula = state.formula ?? '';
  return {
    [state.kind === 'joint' ? 'logDensity' : state.kind]: formula,
    variable: state.variable?.trim() || undefined,
    discrete: state.discrete,
    parameters: parameters(state.parameters, 'parameters', true),
    data: data(formula, columns),
  };
}

/** One request for each setting in use. @param {FormState} state @param {Column[]} columns @returns {ApiRequest[]} */
export function requestsOf(state, columns) {
  const shared = {...target(state, columns), n: drawCount(state.n), seed: typedNumber(state.seed)};
  const requests = state.kind === 'joint'
    ? [{...shared, variables: variables(state), chains: typedNumber(state.chains), burnIn: typedNumber(state.jointBurnIn), thin: typedNumber(state.jointThin)}]
    : (state.settings ?? []).slice(0, state.compare ? 2 : 1).map(setting => ({
      ...shared,
      bounds: bounds(state.lower, state.upper),
      n: setting.proposals?.trim() ? undefined : shared.n,
      sampler: setting.sampler,
      options: options(setting),
    }));
  return requests.map(request => present(request) ?? {});
}
