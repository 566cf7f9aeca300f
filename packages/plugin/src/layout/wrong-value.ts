const MOST_KEYS = 5;

function describe(value: unknown): string {
  if (typeof value === "function") return `${value.name ? `the function ${value.name}` : "a function"}; call it first`;
  if (typeof value === "string") return `the string ${JSON.stringify(value)}`;
  if (typeof value === "number" || typeof value === "bigint") return `the number ${value}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  if ("then" in value) return "a promise; await it first";
  if ("sign" in value && "parts" in value) return "a builder's result";
  const keys = Object.keys(value);
  if (keys.length === 0) return "an object";
  return `the object { ${keys.slice(0, MOST_KEYS).join(", ")}${keys.length > MOST_KEYS ? ", ..." : ""} }`;
}

/** The error for a value that has no place in a document. `index` is its place in an array. */
export function wrongValue(expected: string, value: unknown, index?: number): TypeError {
  const place = index === undefined ? "" : ` at index ${index}`;
  return new TypeError(`a document needs ${expected}${place}, but got ${describe(value)}`);
}
