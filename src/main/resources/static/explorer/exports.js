import {control, element, one} from './dom.js';

/** The text is shown too, since browsers allow the clipboard only on secure pages. @param {string} text */
export async function offerText(text, remark = '') {
  one('#copied').hidden = false;
  control('#copied-text').value = text;
  control('#copied-text').select();
  one('#copied').scrollIntoView({block: 'nearest'});
  try {
    await navigator.clipboard.writeText(text);
    one('#copied-note').textContent = `Copied to the clipboard${remark}:`;
  } catch {
    one('#copied-note').textContent = `Copy this${remark}:`;
  }
}

/** @param {Blob} blob @param {string} name */
export function offerFile(blob, name) {
  const href = URL.createObjectURL(blob);
  element('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
