import {byId, element, fromTemplate} from './dom.js';
import {parametersOf, parametersOfEntry, readParameters, showParameters} from './parameter-fields.js';

/** The form. Its state is plain text throughout, so that a link can hold it. */
export class Form {
  #catalog;
  #root = byId('form');
  #settings = [byId('setting-0'), byId('setting-1')];
  #own = ['kind', 'distribution', 'formula', 'lower', 'upper', 'n', 'seed'].map(name => this.#root.elements[name]);
  /** Values outlive their fields, which come and go as a formula is typed. */
  #typed = {};

  constructor(catalog) {
    this.#catalog = catalog;
    this.#settings.forEach(setting => setting.append(fromTemplate('setting-template')));
    for (const select of this.#root.querySelectorAll('[name=distribution], [name=proposal]')) {
      select.append(...catalog.map(({name}) => element('option', {}, name)));
    }
    this.#root.addEventListener('input', ({target}) => this.#changed(target));
    this.#root.addEventListener('change', ({target}) => target.tagName === 'SELECT' && this.#changed(target));
  }

  read() {
    return {
      ...valuesOf(this.#own), parameters: readParameters(byId('parameters')), compare: this.#root.elements.compare.checked,
      settings: this.#settings.map(setting => ({
        ...valuesOf([...setting.querySelectorAll('[name]')].filter(control => !control.closest('label').hidden)),
        proposalParameters: setting.elements.sampler.value === 'REJECTION' ? readParameters(proposalBox(setting)) : {},
      })),
    };
  }

  write(state) {
    fill(this.#own, state);
    this.#root.elements.compare.checked = state.compare === true;
    this.#typed = {...state.parameters};
    this.#showTarget();
    this.#settings.forEach((setting, index) => {
      const values = state.settings?.[index] ?? {};
      fill(setting.querySelectorAll('[name]'), values);
      this.#showProposal(setting, values.proposalParameters ?? {});
    });
    this.#showSettings();
  }

  /** Initial points and the like are dropped with the sampler that had them. */
  useSampler(index, sampler) {
    this.#settings[index].elements.sampler.value = sampler;
    this.#showSettings();
  }

  #changed(control) {
    if (control.name === 'proposal') {
      this.#showProposal(control.closest('fieldset'), {});
    } else if (['kind', 'distribution', 'formula'].includes(control.name)) {
      this.#typed = control.name === 'formula' ? {...this.#typed, ...readParameters(byId('parameters'))} : {};
      this.#showTarget();
    }
    this.#showSettings();
  }

  #entry(name) {
    return this.#catalog.find(entry => entry.name === name);
  }

  #showTarget() {
    const {kind, distribution, formula} = this.#root.elements;
    const named = kind.value === 'distribution';
    const entry = this.#entry(distribution.value);
    byId('named').hidden = !named;
    byId('formula-field').hidden = named;
    byId('about').textContent = [`${entry.formula}, for ${entry.support}`, `Log-concave: ${entry.logConcave}`, ...entry.constraints.map(rule => `Rule: ${rule}`)].join('. ') + '.';
    showParameters(byId('parameters'), named ? parametersOfEntry(entry) : parametersOf(formula.value), this.#typed, 'parameters');
  }

  #showProposal(setting, values) {
    showParameters(proposalBox(setting), parametersOfEntry(this.#entry(setting.elements.proposal.value)), values, 'options.proposal.parameters');
  }

  #showSettings() {
    this.#settings[1].hidden = !this.#root.elements.compare.checked;
    for (const setting of this.#settings) {
      for (const option of setting.querySelectorAll('[data-for]')) {
        option.hidden = !option.dataset.for.split(' ').includes(setting.elements.sampler.value);
      }
    }
  }
}

const proposalBox = setting => setting.querySelector('.proposal-parameters');

const valuesOf = controls => Object.fromEntries(controls.filter(control => control.value !== '').map(control => [control.name, control.value]));

function fill(controls, values) {
  for (const control of controls) {
    control.value = String(values[control.name] ?? '');
    if (control.selectedIndex === -1) {
      control.selectedIndex = 0;
    }
  }
}
