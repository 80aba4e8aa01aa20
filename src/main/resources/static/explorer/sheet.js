// Reads columns of data as spreadsheets, R and people save them. Where two readings are possible it asks.
import {isNumeral, numberIn} from './numerals.js';
import {Problem, Question} from './problem.js';
import {withoutSummaries} from './summary-rows.js';

const MISSING = /^(|na|n\/a|#n\/a|nan|null|none|\.|-)$/i;
const TRUTH = /^(true|false)$/i;
const INFINITE = /^[-+−]?(inf|infinity|∞)$/i;
/** A spreadsheet's error, or words around a number. */
const SPOILT_VALUE = /^#\S+[!?]$|(^|[\s(<>~$€£])[-+]?\d/;
/** @type {Texts} */
const SEPARATORS = {'\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'spaces'};
const QUOTED = /"[^"]*"/g;
const ONE_COLUMN = '\0';
const SNIFFED_LINES = 2000;

/** @param {string} cell */
const isValue = cell => isNumeral(cell) || TRUTH.test(cell) || INFINITE.test(cell);

/** @template T @param {T[]} items @param {(item: T) => boolean} test */
const mostly = (items, test) => 2 * items.filter(test).length > items.length;

/** @param {string} text @param {string} separator */
function rowsOf(text, separator) {
  const tidy = separator === ' ' ? text.replace(/^[ \t]+|[ \t]+$/gm, '').replace(/[ \t]+/g, ' ') : text.replace(new RegExp(`" +(?=[${separator}]|$)`, 'gm'), '"');
  return d3.dsvFormat(separator).parseRows(tidy).map(row => row.map(cell => cell.trim()));
}

/** The parser also ends a cell at a closing quote, so the separator must be seen outside quotes. @param {string[]} lines @param {string} separator */
function rowsSplitBy(lines, separator) {
  return mostly(lines, line => line.replace(QUOTED, '').includes(separator)) ? rowsOf(lines.join('\n'), separator) : [];
}

/** Each line is one number with a comma or a space in it, or else several numbers. @param {string[]} lines @param {string} separator @param {Texts} choices */
function oneColumnOr(lines, separator, choices) {
  const first = lines.findIndex(isNumeral);
  const widths = new Set(lines.filter(isNumeral).map(line => line.split(separator).length));
  const heading = lines[first - 1]?.split(separator) ?? [];
  if (widths.size > 1 && heading.length < 2) {
    return ONE_COLUMN;
  }
  if (separator === ',' && widths.has(heading.length) && !heading.some(name => name.startsWith(' '))) {
    return separator;
  }
  if (!choices.columns) {
    const example = lines.find(line => isNumeral(line) && line.includes(separator));
    throw new Question('columns', `Is “${example}” one number, or a row of several?`, {one: 'One number', several: 'Several columns'});
  }
  return choices.columns === 'one' ? ONE_COLUMN : separator;
}

/** @param {string} text @param {Texts} choices */
function separatorOf(text, choices) {
  const lines = text.split('\n', SNIFFED_LINES).filter(line => /[^\s,;|"]/.test(line));
  const withDigits = lines.filter(line => /\d/.test(line));
  const splits = (/** @type {string} */ separator) => mostly(rowsSplitBy(withDigits, separator), row => row.length > 1 && row.some(isValue));
  const plain = ['\t', ';', '|'].find(splits);
  if (plain) {
    return plain;
  }
  const trimmed = lines.map(line => line.trim());
  const numeric = trimmed.filter(line => /^[-+−\d.,\s'’e]+$/i.test(line) && /\d/.test(line));
  if (mostly(withDigits, line => numeric.includes(line.trim())) && numeric.every(isNumeral)) {
    const inside = [' ', ','].find(separator => numeric.some(line => line.includes(separator)));
    return inside ? oneColumnOr(trimmed, inside, choices) : ONE_COLUMN;
  }
  if (mostly(rowsSplitBy(withDigits, ' '), row => row.length > 1 && row.every(cell => isValue(cell) || MISSING.test(cell)) && !row.join(' ').includes(', '))) {
    return ' ';
  }
  return splits(',') && splits(' ') ? commasOrSpaces(withDigits, lines[lines.indexOf(withDigits[0]) - 1] ?? '') : [',', ' '].find(splits) ?? ONE_COLUMN;
}

/**
 * Beside a column of text, either may separate the cells. It is spaces if the commas can be decimal marks, and the
 * quotes, the heading or the number of values says so.
 * @param {string[]} lines @param {string} heading
 */
function commasOrSpaces(lines, heading) {
  const [byCommas, bySpaces] = [',', ' '].map(separator => rowsOf(lines.map(line => line.replace(QUOTED, 'text')).join('\n'), separator));
  const names = heading.replace(QUOTED, 'text').trim();
  const mayBeDecimal = !names.includes(',') && bySpaces.flat().every(cell => !cell.includes(',') || isNumeral(cell));
  const saysSpaces = mostly(lines, line => /(^|\s)"[^"]*" +[-+\d]/.test(line))
    || names.split(/\s+/).length === bySpaces[0].length
    || bySpaces.flat().filter(isValue).length > byCommas.flat().filter(isValue).length;
  return mayBeDecimal && saysSpaces ? ' ' : ',';
}

/** Where the data start, below any title and header. @param {string[][]} rows @param {number} width */
function firstDataRow(rows, width) {
  const numeric = d3.range(width).filter(i => mostly(rows.filter(row => row.length > i && !MISSING.test(row[i])), row => isValue(row[i])));
  const holdsValue = (/** @type {string[]} */ row) => row.length >= width && numeric.some(i => isValue(row[i]));
  const isFit = (/** @type {string[]} */ row) => numeric.every(i => isValue(row[i] ?? '') || MISSING.test(row[i] ?? ''));
  let first = rows.findIndex(row => holdsValue(row) && isFit(row));
  first = first < 0 ? rows.findIndex(row => row.some(isValue)) : first;
  // A faulty first row is still data: it must be refused, not skipped.
  while (first > 0 && (holdsValue(rows[first - 1]) || rows[first - 1].every(cell => isValue(cell) || MISSING.test(cell)))) {
    first--;
  }
  return first;
}

/** The marks that some cell allows to the exclusion of the other. @param {string[]} cells */
const marksIn = cells => ['.', ','].filter(mark => cells.some(cell => !Number.isNaN(numberIn(cell, mark)) && Number.isNaN(numberIn(cell, mark === '.' ? ',' : '.'))));

/**
 * @param {string} name @param {string[]} cells @param {string[]} sheetMarks what the whole sheet shows
 * @param {string} separator @param {Texts} choices
 */
function decimalMarkOf(name, cells, sheetMarks, separator, choices) {
  const own = marksIn(cells);
  if (own.length === 2) {
    const [point, comma] = own.map(mark => cells.findIndex(cell => marksIn([cell])[0] === mark));
    throw new Problem({field: 'data', detail: `The column ${name} mixes decimal marks: row ${point + 1} has “${cells[point]}” and row ${comma + 1} has “${cells[comma]}”.`});
  }
  const doubtful = cells.find(cell => isNumeral(cell) && numberIn(cell, '.') !== numberIn(cell, ','));
  // Points in another column may be those of dates or labels, and do not make this one's commas group thousands.
  const mayBeLabels = separator !== ',' && sheetMarks[0] === '.' && doubtful?.includes(',');
  const mark = own[0] ?? (sheetMarks.length === 1 && !mayBeLabels ? sheetMarks[0] : choices.decimal);
  if (mark || !doubtful || (separator === ',' && !cells.some(cell => cell.includes(',')))) {
    return mark ?? '.';
  }
  throw new Question('decimal', `Which number is “${doubtful}”, in the column ${name}?`, {'.': String(numberIn(doubtful, '.')), ',': String(numberIn(doubtful, ','))});
}

/** @param {string} cell @param {string} mark @returns {Cell} */
function valueOf(cell, mark) {
  const number = numberIn(cell, mark);
  return Number.isFinite(number) ? number : MISSING.test(cell) ? null : TRUTH.test(cell) ? cell.toLowerCase() === 'true' : cell;
}

/** Names that a formula can hold, each different. @param {string[]} header @param {number} width */
function namesOf(header, width) {
  /** @type {string[]} */
  const names = [];
  for (let i = 0; i < width; i++) {
    const plain = (header[i] ?? '').normalize().replace(/[^\p{L}\d_]+/gu, '_').replace(/^_+|_+$/g, '').replace(/^(?=\d)/, 'column') || `column${i + 1}`;
    names.push(names.includes(plain) ? `${plain}_${i + 1}` : plain);
  }
  return names;
}

/** @param {string[] | undefined} above the row above the data @param {number} width @param {number} used the width without empty last columns */
function headerOf(above, width, used) {
  const filled = above?.filter(Boolean).length ?? 0;
  // R's write.table gives the column of row names no heading.
  if (above?.length === used - 1 && used > 2 && filled === used - 1) {
    return ['', ...above];
  }
  const isTitle = !above || above.length < used || above.slice(width).some(Boolean) || (used > 1 && filled === 1 && above[0] !== '');
  return isTitle ? undefined : above;
}

/** Whether a row that holds no value is data all the same. @param {string[] | undefined} row @param {number} used @param {Texts} choices */
function isSpoiltData(row, used, choices) {
  const spoilt = row && row.length >= used && row.filter(cell => SPOILT_VALUE.test(cell)).length * 2 >= used;
  if (spoilt && !choices.first) {
    throw new Question('first', `Is “${row.join(' | ').slice(0, 80)}” a heading, or the first row of data?`, {heading: 'A heading', data: 'Data'});
  }
  return spoilt && choices.first === 'data';
}

/** Without the marks that editors and spreadsheets put around the data. @param {string} text */
const tidied = text => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n').replace(/^sep=.\n/i, '').replace(/^```.*\n?/gm, '').replaceAll('\x1a', '')
  .replace(/[\uff01-\uff5e]/g, wide => wide.normalize('NFKC'));

/** @param {number} number @param {string} what */
const several = (number, what) => `${number} ${what}${number === 1 ? '' : 's'}`;

/**
 * Throws a Question if `choices` does not settle the reading, and a Problem if there is none.
 * @param {string} given @param {Texts} choices @returns {Sheet}
 */
export function readSheet(given, choices = {}) {
  if (given.includes('\0')) {
    throw new Problem({field: 'data', detail: 'This is not a text file. Save the sheet as CSV, or copy its cells and paste them here.'});
  }
  const text = tidied(given);
  const separator = separatorOf(text, choices);
  const everyRow = rowsOf(text.replace(/\n\s*$/, ''), separator);
  let rows = everyRow.filter(row => row.some(Boolean));
  const notes = separator === ONE_COLUMN ? [] : [`separated by ${SEPARATORS[separator]}`];
  if (rows.length < everyRow.length) {
    notes.push(`${several(everyRow.length - rows.length, 'empty row')} skipped`);
  }
  if (rows.length === 1 && rows[0].length > 1 && rows[0].filter(Boolean).every(isValue)) {
    rows = rows[0].filter(Boolean).map(cell => [cell]);
    notes.push('one line, taken as one column');
  }
  const withValues = rows.filter(row => row.some(isValue));
  if (!withValues.length) {
    throw new Problem({field: 'data', detail: 'No numbers were found in the data.'});
  }
  const width = d3.mode(withValues, row => row.length);
  const used = Math.min(width, d3.max(withValues, row => row.findLastIndex(Boolean) + 1) ?? width);
  const firstSound = firstDataRow(rows, width);
  const first = firstSound - (isSpoiltData(rows[firstSound - 1], used, choices) ? 1 : 0);
  const header = headerOf(rows[first - 1], width, used);
  const titles = first - (header ? 1 : 0);
  if (titles) {
    notes.push(`${several(titles, 'line')} of title skipped`);
  }
  const body = withoutSummaries(rows.slice(first), choices, isValue);
  if (first + body.length < rows.length) {
    notes.push(`${several(rows.length - first - body.length, 'row')} of summary left out`);
  }
  const long = body.findIndex(row => row.slice(width).some(Boolean));
  if (long >= 0) {
    throw new Problem({field: 'data', detail: `Row ${long + 1} has ${body[long].length} cells, but most rows have ${width}: “${body[long].join(' | ').slice(0, 80)}”.`});
  }
  const texts = namesOf(header ?? [], width).map((name, i) => ({name, cells: body.map(row => row[i] ?? '')})).filter(({cells}) => cells.some(Boolean));
  const sheetMarks = marksIn(texts.flatMap(({cells}) => cells.slice(0, SNIFFED_LINES)));
  const marks = texts.map(({name, cells}) => decimalMarkOf(name, cells, sheetMarks, separator, choices));
  if (marks.includes(',')) {
    notes.push('decimal commas');
  }
  const columns = texts.map(({name, cells}, i) => {
    const values = cells.map(cell => valueOf(cell, marks[i]));
    return {name, cells: values, isNumeric: mostly(values.filter(value => value !== null), value => typeof value !== 'string')};
  });
  return {columns, rows: body.length, notes};
}
