const SNIFFED_BYTES = 400;

/** UTF-16 shows by its byte-order mark, or else by the zero byte in each digit. @param {Uint8Array} bytes */
function utf16Of(bytes) {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map(parity => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || odd > start.length / 4) {
    return 'utf-16le';
  }
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || even > start.length / 4 ? 'utf-16be' : undefined;
}

/** A file's text. What is not valid UTF-8 or UTF-16 is taken as Windows-1252. @param {Uint8Array} bytes */
export function decode(bytes) {
  try {
    return new TextDecoder(utf16Of(bytes) ?? 'utf-8', {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
