// Totals and other summaries that a spreadsheet holds among or below its data.
import {Question} from './problem.js';

/** A subtotal may stand anywhere. */
const TOTAL = /(^|\s)(sub)?(totals?|totale|sum|summe|somme|suma|gesamt\p{L}*|ergebnis)(\s|:|$)/iu;
/** These count only below the data, since they may also be the names of groups. */
const STATISTIC = /^((mean|average|avg|median|mittelwert|durchschnitt|moyenne|promedio|std|stdev|standard|variance)\b|(sd|se|sem|var|min|max|minimum|maximum|n|count|anzahl|media)[.:]?$)/i;
const MOST_SHOWN = 3;

/** @param {string[][]} rows @param {(cell: string) => boolean} isValue */
function summariesAmong(rows, isValue) {
  const isNumbered = 2 * rows.filter(row => isValue(row[0])).length >= rows.length;
  const isLabelled = (/** @type {string[]} */ row) => row.some(cell => TOTAL.test(cell) || STATISTIC.test(cell));
  const endsTheNumbering = (/** @type {string[]} */ row) => isNumbered && !isValue(row[0]) && row.some(isValue);
  const last = rows.findLastIndex(row => !isLabelled(row) && !endsTheNumbering(row));
  // If every row has such a word, it names a group or a unit.
  return last < 0 ? [] : rows.filter((row, i) => i > last || row.some(cell => TOTAL.test(cell)));
}

/** Throws a Question until `choices` says what such rows are. @param {string[][]} rows @param {Texts} choices @param {(cell: string) => boolean} isValue */
export function withoutSummaries(rows, choices, isValue) {
  const summaries = new Set(summariesAmong(rows, isValue));
  if (summaries.size && !choices.total) {
    const shown = [...summaries].slice(0, MOST_SHOWN).map(row => `“${row.join(' | ').slice(0, 40)}”`).join(', ');
    const more = summaries.size > MOST_SHOWN ? ` and ${summaries.size - MOST_SHOWN} more` : '';
    throw summaries.size === 1
      ? new Question('total', `Is the row ${shown} one of the data?`, {drop: 'No, leave it out', keep: 'Yes'})
      : new Question('total', `Are the rows ${shown}${more} data?`, {drop: 'No, leave them out', keep: 'Yes'});
  }
  return choices.total === 'drop' ? rows.filter(row => !summaries.has(row)) : rows;
}
