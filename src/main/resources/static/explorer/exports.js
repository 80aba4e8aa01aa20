import {byId, element} from './dom.js';

/** The text is shown too, since browsers allow the clipboard only on secure pages. */
export async function offerText(text) {
  byId('copied').hidden = false;
  byId('copied-text').value = text;
  byId('copied-text').select();
  byId('copied').scrollIntoView({block: 'nearest'});
  try {
    await navigator.clipboard.writeText(text);
    byId('copied-note').textContent = 'Copied to the clipboard:';
  } catch {
    byId('copied-note').textContent = 'Copy this:';
  }
}

export function offerFile(blob, name) {
  const href = URL.createObjectURL(blob);
  element('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
