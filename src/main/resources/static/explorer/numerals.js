import {Problem} from './problem.js';

/** By decimal mark. The other mark, a space or an apostrophe may group thousands. @type {Record<string, RegExp>} */
const NUMERALS = {
  '.': /^[-+]?(?=\.?\d)(?:\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?=,?\d)(?:\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d+)?(?:e[-+]?\d+)?$/i,
};
const BRACKETS = /^(?:c\(|(?:np\.)?array\(\[|[[(])|[\])]+$/g;

/** NaN if the text is no number under that decimal mark. @param {string} text @param {string} mark */
export function numberIn(text, mark) {
  const plain = text.replaceAll('−', '-');
  return NUMERALS[mark].test(plain) ? Number(plain.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.')) : NaN;
}

/** Under either mark. @param {string} text */
export const isNumeral = text => !Number.isNaN(numberIn(text, '.')) || !Number.isNaN(numberIn(text, ','));

/**
 * One typed value. Anything but a plain number goes as text, for the service to read or to refuse by name. So does a
 * seed too long for JavaScript.
 */
export function typedNumber(text = '') {
  const clean = text.trim();
  const value = /^[-+.\de]+$/i.test(clean) ? numberIn(clean, '.') : NaN;
  const isExact = Number.isFinite(value) && (!/^[-+]?\d+$/.test(clean) || Number.isSafeInteger(value));
  return clean === '' ? undefined : isExact ? value : clean;
}

/** Whether the commas of a typed list may as well be part of one number. @param {string} text */
export const isOneNumberOrSeveral = text => /^[^\s;]+,[^\s;]+$/.test(text.trim()) && isNumeral(text.trim());

/**
 * The values typed on one line. Beside semicolons or spaces, a comma within a value is its decimal mark.
 * @param {string} text @param {string} field
 */
export function typedList(text, field) {
  const clean = text.trim();
  if (isOneNumberOrSeveral(clean)) {
    const single = ['.', ','].map(mark => numberIn(clean, mark)).filter(Number.isFinite).join(' or ');
    throw new Problem({field, detail: `Is “${clean}” one number or several? Write ${single} for one, or ${clean.replaceAll(',', ', ')} for several.`});
  }
  const bare = clean.replace(BRACKETS, '').trim();
  const parts = bare.split(/\s*;\s*|\s+/).filter(Boolean);
  const hasDecimalCommas = parts.length > 1 && parts.every(part => /^[-+−]?\d+(,\d+)?(e[-+]?\d+)?$/i.test(part));
  if (!hasDecimalCommas && /\d,\d/.test(bare) && /[;\s]/.test(bare) && bare.split(/,?[;\s]+/).every(part => /^[-+−]?\d+(,\d+)?$/.test(part))) {
    throw new Problem({field, detail: 'Some commas here could be decimal marks. Write decimals with a point, or put a space after each comma.'});
  }
  return (hasDecimalCommas ? parts.map(part => part.replace(',', '.')) : bare.split(/[\s,;]+/).filter(Boolean)).map(typedNumber);
}
