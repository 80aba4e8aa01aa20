import {button, control, element, one} from './dom.js';

const MOST_OFFERED = 6;

/** @param {FormulaFunction} described */
const signatureOf = described =>
  `${described.name}(${described.arguments.map(argument => argument.name + (argument.default === undefined ? '' : ` = ${argument.default}`)).join(', ')})`;

/** The name before the innermost bracket that is open at the end of the text. @param {string} text */
function openCall(text) {
  const open = [];
  for (const [token, name] of text.matchAll(/([\w.]*)\s*\(|\)/g)) {
    if (token === ')') {
      open.pop();
    } else {
      open.push(name);
    }
  }
  return open.findLast(Boolean);
}

/** Completes names as they are typed, shows the call that the caret is in, and lists every function. @param {FormulaFunction[]} functions */
export function offerHelp(functions) {
  const box = control('[name=formula]');
  const search = control('#function-search');
  const beforeCaret = () => box.value.slice(0, box.selectionStart ?? 0);

  /** @param {FormulaFunction} described @param {number} typed the characters before the caret that it replaces */
  const inserter = (described, typed) => button(signatureOf(described), () => {
    box.setRangeText(`${described.name}(`, beforeCaret().length - typed, box.selectionEnd ?? 0, 'end');
    box.focus();
    box.dispatchEvent(new Event('input', {bubbles: true}));
  });

  function hint() {
    const word = /[a-z][\w.]+$/i.exec(beforeCaret().slice(-40))?.[0] ?? '';
    const offered = word ? functions.filter(({spellings}) => spellings.some(name => name.startsWith(word))).slice(0, MOST_OFFERED) : [];
    const name = openCall(beforeCaret()) ?? '';
    const called = functions.find(({spellings}) => spellings.includes(name));
    one('#formula-hint').replaceChildren(...(offered.length || !called ? offered.map(each => inserter(each, word.length)) : [element('code', {}, signatureOf(called))]));
  }

  function list() {
    const wanted = search.value.trim().toLowerCase();
    one('#function-list').replaceChildren(...functions.filter(({spellings}) => spellings.some(name => name.toLowerCase().includes(wanted))).map(each => inserter(each, 0)));
  }

  ['input', 'keyup', 'click'].forEach(type => box.addEventListener(type, hint));
  search.addEventListener('input', list);
  one('#functions').addEventListener('toggle', list);
}
