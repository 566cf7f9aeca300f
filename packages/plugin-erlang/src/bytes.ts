// Loops over bytes are several times as quick as loops over a string, and take less time to compile.

declare const TextEncoder: new () => { encodeInto(text: string, into: Uint8Array): { read: number; written: number } };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Stands for every code unit beyond Latin-1. It is the code of `×`, which means nothing in Erlang. */
export const BEYOND_LATIN1 = 0xd7;

/** Writes one byte for each code unit of `text`. */
export function writeCodes(text: string, codes: Uint8Array): void {
  const { read, written } = encoder.encodeInto(text, codes);
  if (read === text.length && written === read) return;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    codes[at] = code > 0xff ? BEYOND_LATIN1 : code;
  }
}

export const readAscii = (codes: Uint8Array, length: number): string => decoder.decode(codes.subarray(0, length));

/** `array`, or a longer copy if it has fewer than `length` places. */
export function withRoom<Numbers extends Uint8Array | Int32Array>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}
