import { positionAt, type Reading } from "@dotfmt/plugin";
import { type Token, tokenize } from "./tokens.ts";

// YAML 1.1 ends a line at each of these, and YAML 1.2 or its parser does not.
const DISPUTED_LINE_END = /[\x85\u2028\u2029]|\r(?!\n)/;

// GitHub and Azure fill in their `${{ }}` after they have read the YAML.
const MAY_HOLD_TAG = /(?<!\$)\{\{|\{[%#]|<[%?]/;
// In a word such as `v{{ version }}`, Ansible's and GoReleaser's tags are part of a string. These are not.
const TAG_IN_PLAIN = /<%|<\?(?:php|=)|\{%|\{\{-|\{\{ *(?:\$?\.(?:Values|Release|Chart)\b|(?:include|template) ")/;

function isTag({ type, lexeme, offset }: Token, source: string): boolean {
  if (type === "plain") return TAG_IN_PLAIN.test(lexeme);
  return type === "flow-map-start" && /[{%#]/.test(source.charAt(offset + 1));
}

/** What a text is, where it is not YAML that every reader takes in the same way. */
export function foreignReading(source: string): Reading | undefined {
  const lineOf = (offset: number): string => `line ${positionAt(source, offset).line}`;
  if (source.startsWith("$ANSIBLE_VAULT;")) return { reading: "an Ansible vault", evidence: "line 1 says so" };
  const disputed = source.search(DISPUTED_LINE_END);
  if (disputed !== -1) {
    const evidence = `${lineOf(disputed)} holds a character that ends a line for only some of them`;
    return { reading: "a text that YAML's readers differ on", evidence };
  }
  if (!MAY_HOLD_TAG.test(source)) return undefined;
  for (const token of tokenize(source)) {
    if (isTag(token, source)) return { reading: "a template", evidence: `${lineOf(token.offset)} holds a tag` };
  }
  return undefined;
}
