const CHARACTERS: Readonly<Record<string, string | undefined>> = {
  "&quot;": '"',
  "&#34;": '"',
  "&#x22;": '"',
  "&apos;": "'",
  "&#39;": "'",
  "&#x27;": "'",
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
};

// The old names that a browser decodes even without a semicolon, as in `a&&copy`.
const WITHOUT_SEMICOLON =
  "[a-z](?:acute|grave|circ|uml|tilde|ring|cedil|slash)|aelig|szlig|acute|amp|brvbar|cedil|cent|copy|curren|deg|" +
  "divide|eth|frac(?:12|14|34)|gt|iexcl|iquest|[lr]aquo|lt|macr|micro|middot|nbsp|not|ord[fm]|para|plusmn|pound|" +
  "quot|reg|sect|shy|sup[123]|thorn|times|uml|yen";
const REFERENCE = new RegExp(String.raw`&(?:#\w+;?|[a-z][a-z\d]+;|(?:${WITHOUT_SEMICOLON})(?![=a-z\d]))`, "gi");

/** A value as the browser reads it. */
export interface Decoded {
  readonly text: string;
  /** How each character that was typed as a reference was spelled. */
  readonly spellings: ReadonlyMap<string, string>;
}

/** Undefined for a value with other references than those of quotes, `&`, `<` and `>`. */
export function decode(typed: string): Decoded | undefined {
  const spellings = new Map<string, string>();
  let isKnown = true;
  const text = typed.replace(REFERENCE, (reference) => {
    const char = CHARACTERS[reference];
    if (char === undefined) isKnown = false;
    else spellings.set(char, reference);
    return char ?? reference;
  });
  return isKnown ? { text, spellings } : undefined;
}

/** Writes code between quotes with the references that the author used. Undefined where it would need others. */
export function encode(code: string, quote: string, { spellings }: Decoded): string | undefined {
  const text = code.replaceAll(/["'&<>]/g, (char) =>
    char !== quote && (char === '"' || char === "'") ? char : (spellings.get(char) ?? char),
  );
  return !text.includes(quote) && decode(text)?.text === code ? text : undefined;
}
