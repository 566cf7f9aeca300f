const ESCAPES: Readonly<Record<string, number>> = {
  0: 0,
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  s: 32,
  d: 127,
};

const PLAIN_INTEGER = /^(?:0|[1-9]\d*)$/;

/** The value of an integer or a `?c` character, in decimal. */
export function integerValue(typed: string): string {
  if (PLAIN_INTEGER.test(typed)) return typed;
  if (typed[0] !== "?") return BigInt(typed.replaceAll("_", "")).toString();
  return String(typed[1] === "\\" ? (ESCAPES[typed[2]] ?? typed.codePointAt(2)) : typed.codePointAt(1));
}
