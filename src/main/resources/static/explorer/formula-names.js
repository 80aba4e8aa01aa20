const NAME = String.raw`[\p{L}_][\p{L}\p{M}\d_.₀-₉]*`;
const NAME_OR_NUMBER = new RegExp(String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?|(${NAME})(\s*(?:\(|::|=(?![=>])))?`, 'gu');
const DEFINITION = new RegExp(String.raw`(?:^|[;\n{])\s*(${NAME})\s*(?:=(?![=>])|<-)`, 'gu');
const BUILT_IN = /^(?:\w+\.)*(?:x|pi|m_pi|π|e|inf|infinity|true|false|and|or|not|if|else|return)$/i;
const SHORT_TRUTH = /=\s*[TF]\b/g;
/** ROOT's parameters, as against an element of an array. */
const NUMBERED = /(?<![\p{L}\d_\])]\s*)\[(\d+)\]/gu;

/** @param {string} formula */
const bare = formula => formula.replace(/#.*/g, '').replace(/^\s*lambda\s+(?=\p{L}[\p{L}\d_\s,]*:)/u, '').replace(SHORT_TRUTH, '=1');

/** The names in a formula that are not functions or labels of arguments. @param {string} formula */
export const namesIn = formula => [...new Set([...bare(formula).matchAll(NAME_OR_NUMBER)].filter(([, name, follower]) => name && !follower).map(([, name]) => name.replace(/\.$/, '')))];

/** A heading's dots become underscores, but R's Sepal.Length still names its column. @param {string} name @param {string} column */
export const namesColumn = (name, column) => name === column || name.replaceAll('.', '_') === column;

/** Those that may need a value. The service has the last word: a field left empty is not sent. @param {string} formula */
export function parametersOf(formula) {
  const defined = [...bare(formula).matchAll(DEFINITION)].map(([, name]) => name);
  const numbered = [...bare(formula).matchAll(NUMBERED)].map(([, number]) => number);
  return [...new Set(numbered), ...namesIn(formula).filter(name => !BUILT_IN.test(name) && !defined.includes(name))];
}
