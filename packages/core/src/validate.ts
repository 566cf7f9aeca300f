import type { ValueSpec } from "@dotfmt/plugin";
import { didYouMean } from "./suggest.ts";

export type KeyPath = readonly (string | number)[];

/** Why a value does not match its spec. */
export interface Mismatch {
  readonly path: KeyPath;
  /** Whether the last key of `path` is at fault, rather than its value. */
  readonly inKey: boolean;
  readonly message: string;
}

type ObjectSpec = Extract<ValueSpec, { type: "object" }>;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function describeSpec(spec: ValueSpec): string {
  if ("anyOf" in spec) return spec.anyOf.map(describeSpec).join(" or ");
  switch (spec.type) {
    case "boolean":
      return "true or false";
    case "integer":
    case "number": {
      const noun = spec.type === "integer" ? "a whole number" : "a number";
      if (spec.maximum !== undefined) return `${noun} from ${spec.minimum ?? "-Infinity"} to ${spec.maximum}`;
      return spec.minimum === undefined ? noun : `${noun} of at least ${spec.minimum}`;
    }
    case "string":
      if (spec.enum) return spec.enum.map((choice) => JSON.stringify(choice)).join(" or ");
      return spec.pattern ? `a string that matches /${spec.pattern}/` : "a string";
    case "array":
      return "a list";
    case "object":
      return "an object";
  }
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  return typeof value === "function" ? "a function" : typeof value === "string" ? JSON.stringify(value) : String(value);
}

const describePath = (path: KeyPath): string =>
  path.map((key, index) => (typeof key === "number" ? `[${key}]` : index === 0 ? key : `.${key}`)).join("");

function hasShape(spec: ValueSpec, value: unknown): boolean {
  if ("anyOf" in spec) return spec.anyOf.some((member) => hasShape(member, value));
  switch (spec.type) {
    case "boolean":
      return typeof value === "boolean";
    case "integer":
    case "number":
      if (typeof value !== "number" || (spec.type === "integer" && !Number.isInteger(value))) return false;
      return value >= (spec.minimum ?? -Infinity) && value <= (spec.maximum ?? Infinity);
    case "string":
      if (typeof value !== "string") return false;
      return (spec.enum?.includes(value) ?? true) && (!spec.pattern || new RegExp(spec.pattern).test(value));
    case "array":
      return Array.isArray(value);
    case "object":
      return isRecord(value);
  }
}

function suggestValue(spec: ValueSpec, value: unknown): string {
  if ("anyOf" in spec) return spec.anyOf.map((member) => suggestValue(member, value)).find(Boolean) ?? "";
  if (typeof value !== "string") return "";
  if (spec.type === "array") return `. Did you mean [${JSON.stringify(value)}]?`;
  if (spec.type === "string")
    return didYouMean(value, spec.enum ?? [`.${value}`].filter((dotted) => hasShape(spec, dotted)));
  return /^(?:\d+|true|false)$/.test(value) ? `. Did you mean ${value}, without quotes?` : "";
}

function findInObject(spec: ObjectSpec, object: Record<string, unknown>, path: KeyPath): Mismatch | undefined {
  const known = spec.properties ?? {};
  for (const [key, value] of Object.entries(object)) {
    const field = Object.hasOwn(known, key) ? known[key] : spec.additionalProperties;
    if (field === undefined) {
      const names = Object.keys(known);
      const place = path.length > 0 ? ` in ${describePath(path)}` : "";
      const hint = didYouMean(key, names) || `. The keys are ${names.join(", ")}`;
      return { path: [...path, key], inKey: true, message: `unknown key ${JSON.stringify(key)}${place}${hint}` };
    }
    const mismatch = field === true || value === undefined ? undefined : findMismatch(field, value, [...path, key]);
    if (mismatch) return mismatch;
  }
  const missing = spec.required?.find((key) => object[key] === undefined);
  return missing === undefined
    ? undefined
    : { path, inKey: false, message: `${describePath(path)} needs "${missing}"` };
}

/** Returns the first way in which `value`, found at `path`, departs from `spec`. */
export function findMismatch(spec: ValueSpec, value: unknown, path: KeyPath): Mismatch | undefined {
  if (!("anyOf" in spec) && describeSpec(spec) === undefined) {
    return {
      path,
      inKey: true,
      message: `the plugin declares ${describePath(path)} with ${spec.type ? `the unknown type "${spec.type}"` : "no type"}`,
    };
  }
  if (!hasShape(spec, value)) {
    const subject = describePath(path) || "the config";
    const message = `${subject} must be ${describeSpec(spec)}, not ${describeValue(value)}${suggestValue(spec, value)}`;
    return { path, inKey: false, message };
  }
  if ("anyOf" in spec) {
    const results = spec.anyOf
      .filter((member) => hasShape(member, value))
      .map((member) => findMismatch(member, value, path));
    return results.includes(undefined) ? undefined : results[0];
  }
  if (spec.type === "object" && isRecord(value)) return findInObject(spec, value, path);
  if (spec.type === "array" && Array.isArray(value) && spec.items) {
    return value.map((item, index) => findMismatch(spec.items, item, [...path, index])).find(Boolean);
  }
  return undefined;
}
