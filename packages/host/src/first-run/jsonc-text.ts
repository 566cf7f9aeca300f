const LINE_LENGTH = 100;

/** A member of a list or table, under comments. */
export class Noted {
  readonly notes: readonly string[];
  readonly value: unknown;

  constructor(notes: readonly string[], value: unknown) {
    this.notes = notes;
    this.value = value;
  }
}

/** Wraps a comment between words. Text from the project's files must not end it. */
export function renderComment(text: string, indent: string): string {
  const lines: string[] = [];
  for (const word of text.replaceAll(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, " ").split(" ")) {
    const line = lines.at(-1);
    if (line !== undefined && line.length + word.length < LINE_LENGTH + 20) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`${indent}// ${word}`);
  }
  return lines.map((line) => `${line}\n`).join("");
}

export function renderValue(value: unknown, indent: string = "", room: number = 0): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const items = Object.entries(value).map(([key, item]) => {
    const label = Array.isArray(value) ? "" : `${JSON.stringify(key)}: `;
    const { notes, value: bare } = item instanceof Noted ? item : new Noted([], item);
    const comments = notes.map((note) => renderComment(note, inner)).join("");
    return comments + inner + label + renderValue(bare, inner, LINE_LENGTH - inner.length - label.length - 1);
  });
  if (items.length === 0) return Array.isArray(value) ? "[]" : "{}";
  const joined = items.map((item) => item.trimStart()).join(", ");
  const flat = Array.isArray(value) ? `[${joined}]` : `{ ${joined} }`;
  if (flat.length <= room && !flat.includes("\n")) return flat;
  return `${flat[0]}\n${items.join(",\n")}\n${indent}${flat.at(-1)}`;
}
