import {all, control, controls, element, fromTemplate, one} from './dom.js';
import {namesColumn, parametersOf} from './formula-names.js';
import {VERSION} from './link.js';
import {parametersOfEntry, readParameters, showParameters} from './parameter-fields.js';
import {Problem} from './problem.js';
import {readSheet} from './sheet.js';
import {SheetField} from './sheet-field.js';
import {readLimits, showLimits, variablesIn} from './variable-fields.js';

/** The choice of proposal that stands for a formula, and is no catalog name. */
export const FORMULA_PROPOSAL = '(formula)';

/** The form. Its state is plain text throughout, so that a link can hold it. */
export class Form {
  #catalog;
  #root = one('#form');
  #settings = [one('#setting-0'), one('#setting-1')];
  #own = controls('[name]', this.#root);
  #kind = control('[name=kind]');
  #sheet = new SheetField(() => this.#root.dispatchEvent(new Event('input')));
  /** Values outlive their fields, which come and go as a formula is typed. @type {Texts} */
  #typed = {};

  /** @param {Entry[]} catalog */
  constructor(catalog) {
    this.#catalog = catalog;
    this.#settings.forEach(setting => setting.append(fromTemplate('setting-template')));
    const names = (/** @type {Entry[]} */ entries) => d3.sort(entries, entry => entry.name).map(({name}) => element('option', {}, name));
    one('[name=distribution]').append(...names(catalog));
    for (const select of all('[name=proposal]')) {
      select.append(...names(catalog.filter(entry => !entry.discrete)));
      select.prepend(element('option', {value: FORMULA_PROPOSAL}, 'a formula'));
    }
    this.#root.addEventListener('input', ({target}) => this.#changed(/** @type {HTMLInputElement} */ (target)));
    this.#root.addEventListener('change', ({target}) => target instanceof HTMLSelectElement && this.#changed(target));
    one('#parameters').addEventListener('paste', event => this.#pastedAsParameter(event));
    addEventListener('dragover', event => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    addEventListener('drop', event => this.#dropped(event));
  }

  /** @returns {FormState} */
  read() {
    const isJoint = this.#kind.value === 'joint';
    return {
      ...valuesOf(this.#own), kind: this.#kind.value, version: VERSION,
      parameters: readParameters(one('#parameters')),
      sheet: this.#kind.value === 'distribution' ? undefined : this.#sheet.state,
      limits: isJoint ? readLimits(one('#limits')) : undefined,
      settings: this.#settings.map(setting => ({
        ...valuesOf(controls('[name]', setting)),
        proposalParameters: control('[name=sampler]', setting).value === 'REJECTION' ? readParameters(proposalBox(setting)) : {},
      })),
    };
  }

  /** The data's columns. Throws if they could not be read. */
  columns() {
    return this.#kind.value === 'distribution' ? [] : this.#sheet.read();
  }

  /** @param {FormState} state */
  write(state) {
    fill(this.#own, {distribution: 'normal', ...state});
    this.#typed = {...state.parameters};
    this.#sheet.write(state.sheet);
    showLimits(one('#limits'), control('[name=variables]').value, state.limits ?? {});
    this.#showConventions(state.convention);
    this.#showTarget();
    one('#formula-hint').replaceChildren();
    this.#settings.forEach((setting, index) => {
      const values = state.settings?.[index] ?? {};
      fill(controls('[name]', setting), {proposal: 'normal', ...values});
      this.#showProposal(setting, values.proposalParameters ?? {});
    });
    this.#showWhatApplies();
  }

  /** Initial points and the like are dropped with the sampler that had them. @param {number} index @param {string} sampler */
  useSampler(index, sampler) {
    control('[name=sampler]', this.#settings[index]).value = sampler;
    this.#showWhatApplies();
  }

  /** @param {HTMLInputElement | HTMLSelectElement} source */
  #changed(source) {
    const {name} = source;
    const setting = this.#settings.find(each => each.contains(source));
    if (setting && ['proposal', 'proposalFormula'].includes(name)) {
      this.#showProposal(setting, name === 'proposal' ? {} : readParameters(proposalBox(setting)));
    }
    if (name === 'variables') {
      showLimits(one('#limits'), source.value, readLimits(one('#limits')));
    }
    if (name === 'distribution') {
      this.#showConventions('0');
    }
    if (['kind', 'distribution', 'convention'].includes(name)) {
      this.#typed = {};
      this.#showTarget();
    } else if (['formula', 'variable', 'variables'].includes(name) || /** @type {HTMLElement} */ (source) === this.#root) {
      this.#typed = {...this.#typed, ...readParameters(one('#parameters'))};
      this.#showTarget();
    }
    this.#showWhatApplies();
  }

  /** A field of one line would run the rows of a paste together. @param {ClipboardEvent} event */
  #pastedAsParameter(event) {
    const text = event.clipboardData?.getData('text') ?? '';
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (this.#kind.value === 'distribution' || !/\S\s*[\n\r]\s*\S/.test(text) || /^\s*(c\(|\[)/.test(text)) {
      return;
    }
    event.preventDefault();
    const cells = singleColumnIn(text);
    if (cells && this.#sheet.state) {
      input.value = cells.map(cell => cell ?? 'NA').join(', ');
    } else if (!this.#sheet.state || confirm('Replace the data with this paste?')) {
      this.#sheet.replace({text, names: cells || !/\p{L}/u.test(text) ? [input.dataset.parameter ?? ''] : []});
      one('#sheet-reading').scrollIntoView({block: 'nearest'});
    }
  }

  /** @param {DragEvent} event */
  async #dropped(event) {
    const file = event.dataTransfer?.files[0];
    if (file) {
      event.preventDefault();
      this.#kind.value = this.#kind.value === 'distribution' ? 'table' : this.#kind.value;
      await this.#sheet.open(file);
      one('#sheet-reading').scrollIntoView({block: 'nearest'});
    }
  }

  /** The usual one first. @param {string} name @returns {Parameterization[]} */
  #conventionsOf(name) {
    const entry = this.#catalog.find(each => each.name === name) ?? this.#catalog[0];
    return [entry, ...entry.otherParameterizations];
  }

  /** @param {string | undefined} chosen */
  #showConventions(chosen) {
    const select = control('[name=convention]');
    const conventions = this.#conventionsOf(control('[name=distribution]').value);
    select.replaceChildren(...conventions.map(({origin, parameters}, i) =>
      element('option', {value: String(i)}, parameters.map(({name}) => name).join(', ') + (origin ? ` (${origin})` : ''))));
    fill([select], {convention: chosen});
    one('#convention-field').hidden = conventions.length === 1;
  }

  #showTarget() {
    const kind = this.#kind.value;
    const entry = this.#conventionsOf(control('[name=distribution]').value)[Number(control('[name=convention]').value)];
    one('#about').textContent = `${[`${entry.formula}, for ${entry.support}`, `Log-concave: ${entry.logConcave}`, ...entry.constraints.map(rule => `Rule: ${rule}`)].join('. ')}.`;
    const drawn = kind === 'joint' ? variablesIn(control('[name=variables]').value).map(({name}) => name) : [control('[name=variable]').value.trim()];
    const taken = [...drawn, ...this.#sheet.columnNames];
    const ofFormula = () => formulaFields(control('[name=formula]').value, kind === 'joint' || drawn[0] !== '').filter(({name}) => !taken.some(other => namesColumn(name, other)));
    showParameters(one('#parameters'), kind === 'distribution' ? parametersOfEntry(entry) : kind === 'table' ? [] : ofFormula(), this.#typed, 'parameters');
  }

  /** @param {HTMLElement} setting @param {Texts} values */
  #showProposal(setting, values) {
    const chosen = control('[name=proposal]', setting).value;
    const fields = chosen === FORMULA_PROPOSAL ? formulaFields(control('[name=proposalFormula]', setting).value, false) : parametersOfEntry(this.#conventionsOf(chosen)[0]);
    showParameters(proposalBox(setting), fields, values, 'options.proposal.parameters');
  }

  #showWhatApplies() {
    const kind = this.#kind.value;
    all('[data-kinds]').forEach(part => (part.hidden = !part.dataset.kinds?.split(' ').includes(kind)));
    const isDiscrete = kind === 'distribution'
      ? this.#conventionsOf(control('[name=distribution]').value)[Number(control('[name=convention]').value)].discrete
      : control('[name=discrete]').checked;
    // Tables and discrete targets have one method.
    one('#samplers').hidden = kind === 'joint' || kind === 'table' || isDiscrete;
    this.#settings[1].hidden = !control('[name=compare]').checked;
    for (const setting of this.#settings) {
      const sampler = control('[name=sampler]', setting).value;
      const applying = sampler === 'REJECTION' && control('[name=proposal]', setting).value === FORMULA_PROPOSAL ? [sampler, 'formula'] : [sampler];
      all('[data-for]', setting).forEach(option => (option.hidden = !option.dataset.for?.split(' ').some(name => applying.includes(name))));
    }
  }
}

/** @param {HTMLElement} setting */
const proposalBox = setting => one('.proposal-parameters', setting);

/** @param {string} formula @param {boolean} isVariableNamed */
function formulaFields(formula, isVariableNamed) {
  const hasX = /(?<![\p{L}\d_.])x(?![\p{L}\d_])/u.test(formula);
  const hint = hasX || isVariableNamed ? 'number or list' : 'empty if drawn';
  return [...(hasX && isVariableNamed ? ['x'] : []), ...parametersOf(formula)].map(name => ({name, hint}));
}

/** @param {string} text */
function singleColumnIn(text) {
  try {
    const {columns} = readSheet(text);
    return columns.length === 1 ? columns[0].cells : undefined;
  } catch (error) {
    if (error instanceof Problem) {
      return undefined;
    }
    throw error;
  }
}

/** Of those that apply. @param {HTMLInputElement[]} fields */
const valuesOf = fields => Object.fromEntries(fields
  .filter(field => !field.closest('[hidden]') && (field.type === 'checkbox' ? field.checked : field.value !== ''))
  .map(field => [field.name, field.type === 'checkbox' || field.value]));

/** @param {HTMLInputElement[]} fields @param {Record<string, unknown>} values */
function fill(fields, values) {
  for (const field of fields) {
    if (field.type === 'checkbox') {
      field.checked = values[field.name] === true;
    } else {
      field.value = String(values[field.name] ?? '');
    }
    if (field instanceof HTMLSelectElement && field.selectedIndex === -1) {
      field.selectedIndex = 0;
    }
  }
}
