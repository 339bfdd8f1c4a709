const CHARACTERS_AT_ONCE = 2 ** 13;
const LONGEST_SPELLED = 12;
const LAST_ASCII = 0x7f;
const HIGH_BITS = 0x80808080;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const strictDecoder = new TextDecoder("utf-8", { fatal: true });

export const bytesOf = (text: string): Uint8Array => encoder.encode(text);

export const textOf = (utf8: Uint8Array): string => decoder.decode(utf8);

/** `textOf` a range. A call of the decoder costs more than spelling out a short ASCII word. */
export function wordOf(utf8: Uint8Array, start: number, end: number): string {
  let word = "";
  if (end - start <= LONGEST_SPELLED) {
    for (let i = start; i < end && utf8[i] <= LAST_ASCII; i++) word += String.fromCharCode(utf8[i]);
  }
  return word.length === end - start ? word : textOf(utf8.subarray(start, end));
}

/** One character for each byte, with the byte's own code. */
export function latin1Of(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHARACTERS_AT_ONCE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHARACTERS_AT_ONCE));
  }
  return text;
}

/** The first `count` bytes in hexadecimal. */
export function hexOf(bytes: Uint8Array, count: number): string {
  let hex = "";
  for (const byte of bytes.subarray(0, count)) hex += byte.toString(16).padStart(2, "0");
  return hex;
}

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}

export function isAscii(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wholeWordBytes = bytes.length & ~3;
  let seen = 0;
  for (let i = 0; i < wholeWordBytes; i += 4) seen |= words.getInt32(i, true);
  for (let i = wholeWordBytes; i < bytes.length; i++) seen |= bytes[i];
  return (seen & HIGH_BITS) === 0;
}

export function isUtf8(bytes: Uint8Array): boolean {
  if (isAscii(bytes)) return true;
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}
