/**
 * One byte for each UTF-16 unit of a text, and some zeros after them. The engine reads these several times faster than
 * the characters of a string, and a look ahead needs no test for the end.
 */
export type Codes = Uint8Array;

/** Stands in `Codes` for each unit from here up. */
export const NOT_ASCII = 127;

// Node and browsers both have it, but the types of the language alone do not.
declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { read: number; written: number } };

const ENCODER = new TextEncoder();
const MOST_LOOK_AHEAD = 8;
/** Up to here, a loop is quicker than a call to the encoder. */
const MOST_COPIED_SINGLY = 56;
const SLAB_BYTES = 2 ** 16;

/** Writes one byte for each unit of `text`, with `standIn` for those above `most`. */
export function writeCodes(text: string, codes: Uint8Array, most: number, standIn: number): void {
  const { length } = text;
  if (length > MOST_COPIED_SINGLY) {
    // Only ASCII takes one byte a character.
    const { read, written } = ENCODER.encodeInto(text, codes);
    if (read === length && written === length) return;
    codes.fill(0, length, written);
  }
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    codes[at] = code > most ? standIn : code;
  }
}

// Memory of its own would cost a small text more than its parse.
let slab = new ArrayBuffer(0);
let slabUsed = 0;

function allocate(length: number): Uint8Array {
  if (length > SLAB_BYTES / 4) return new Uint8Array(length);
  if (slabUsed + length > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  slabUsed += length;
  return new Uint8Array(slab, slabUsed - length, length);
}

export function codesOf(text: string): Codes {
  const codes = allocate(text.length + MOST_LOOK_AHEAD);
  writeCodes(text, codes, NOT_ASCII, NOT_ASCII);
  return codes;
}

/** Whether `text`, which is ASCII, stands at `at`. */
export function isAt(codes: Codes, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (codes[at + index] !== text.charCodeAt(index)) return false;
  return true;
}
