// How a printer is kept from changing the options that the guard reads.

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** Copies lists and maps to any depth. A config that is a script may hold other things, which stay shared. */
export function copyOptions(value: unknown): unknown {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return value.map(copyOptions);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copyOptions(field)]));
}

export function freezeOptions(value: unknown): void {
  if (isPlain(value)) Object.values(Object.freeze(value)).forEach(freezeOptions);
}
