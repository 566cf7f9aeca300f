declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const decoder = new TextDecoder();

/** Stands for every code unit beyond Latin-1. It is the code of `×`, which means nothing in Erlang. */
export const BEYOND_LATIN1 = 0xd7;

export const readAscii = (codes: Uint8Array, length: number): string => decoder.decode(codes.subarray(0, length));

/** `array`, or a longer copy if it has fewer than `length` places. */
export function withRoom<Numbers extends Uint8Array | Int32Array>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}
