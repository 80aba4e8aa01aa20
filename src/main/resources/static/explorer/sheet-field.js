import {decode} from './decode.js';
import {button, control, element, one, table} from './dom.js';
import {Problem, Question} from './problem.js';
import {readSheet} from './sheet.js';
import {count} from './words.js';

const SHOWN_ROWS = 3;
/** A longer text makes its box slow, so only its start is shown. */
const LONGEST_EDITED = 200_000;
const LARGEST_FILE = 50e6;

/** It shows a code for missing values, such as -99, in a row that is not shown. @param {Column} column */
function rangeOf({cells, isNumeric}) {
  const [least, most] = d3.extent(cells.filter(cell => typeof cell === 'number'));
  return isNumeric && least !== undefined ? `${least} to ${most}` : '';
}

/** The box for pasted or dropped data, and below it what was read. */
export class SheetField {
  #box = control('#sheet-text');
  #reading = one('#sheet-reading');
  #changed;
  /** @type {Required<SheetState>} */
  #state = {text: '', choices: {}, names: []};
  /** @type {Sheet | Problem | undefined} */
  #result;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    const file = control('#sheet-file');
    this.#box.addEventListener('input', () => this.replace({text: this.#box.value, choices: this.#box.value ? this.#state.choices : {}}));
    this.#box.addEventListener('paste', () => (this.#state.choices = {}));
    file.addEventListener('change', () => this.open(file.files?.[0]).then(() => (file.value = '')));
    one('#sheet-open').addEventListener('click', () => file.click());
    one('#sheet-clear').addEventListener('click', () => this.replace(undefined));
  }

  get state() {
    return this.#state.text.trim() ? this.#state : undefined;
  }

  /** None while there is a question or a fault. */
  get columnNames() {
    return this.#result instanceof Problem ? [] : this.read().map(column => column.name);
  }

  /** Throws the open question or fault, if there is one. @returns {Column[]} */
  read() {
    if (this.#result instanceof Problem) {
      throw this.#result instanceof Question ? new Problem({field: 'data', detail: 'Answer the question about the data first.'}) : this.#result;
    }
    return this.#result?.columns.map((column, i) => ({...column, name: this.#state.names[i] || column.name})) ?? [];
  }

  /** @param {File | undefined} file */
  async open(file) {
    if (file && file.size > LARGEST_FILE) {
      this.#result = new Problem({field: 'data', detail: `The file has over ${LARGEST_FILE / 1e6} MB. Send it with a client instead.`});
      this.#show();
    } else if (file) {
      this.replace({text: decode(new Uint8Array(await file.arrayBuffer()))});
    }
  }

  /** As the user does. @param {SheetState | undefined} state */
  replace(state) {
    this.write(state);
    this.#changed();
  }

  /** @param {SheetState | undefined} state */
  write(state) {
    const text = String(state?.text ?? '');
    this.#state = {text, choices: {...state?.choices}, names: Array.from(state?.names ?? [], name => String(name ?? ''))};
    this.#box.readOnly = text.length > LONGEST_EDITED;
    if (this.#box.readOnly || this.#box.value !== text) {
      this.#box.value = this.#box.readOnly ? `${text.slice(0, 2000)}\n…` : text;
    }
    try {
      this.#result = text.trim() ? readSheet(text, this.#state.choices) : undefined;
    } catch (error) {
      if (!(error instanceof Problem)) {
        throw error;
      }
      this.#result = error;
    }
    this.#show();
  }

  #show() {
    const result = this.#result;
    if (result instanceof Problem) {
      const answers = result instanceof Question
        ? Object.entries(result.options).map(([value, label]) => button(label, () => this.replace({...this.#state, choices: {...this.#state.choices, [result.key]: value}})))
        : [];
      this.#reading.replaceChildren(element('div', {className: 'question'}, result.message, element('div', {className: 'buttons'}, ...answers)));
    } else {
      this.#reading.replaceChildren(...(result ? this.#preview(result) : []));
    }
  }

  /** @param {Sheet} sheet */
  #preview({rows, notes}) {
    const columns = this.read();
    const names = columns.map(({name}, i) => {
      const input = element('input', {value: name, ariaLabel: `Name of column ${i + 1}`, autocapitalize: 'off'});
      input.addEventListener('input', () => {
        this.#state.names[i] = input.value.trim();
        this.#changed();
      });
      return input;
    });
    const rowAt = (/** @type {number} */ row) => columns.map(({cells}) => String(cells[row] ?? 'NA'));
    const shown = rows <= SHOWN_ROWS + 2 ? d3.range(rows).map(rowAt) : [...d3.range(SHOWN_ROWS).map(rowAt), columns.map(() => '⋮'), rowAt(rows - 1), columns.map(rangeOf)];
    const size = `${count(rows)} row${rows === 1 ? '' : 's'} of ${columns.length} column${columns.length === 1 ? '' : 's'}`;
    return [element('p', {className: 'note'}, `Read ${[size, ...notes].join('; ')}.`), element('div', {className: 'scroller'}, table(names, shown))];
  }
}
