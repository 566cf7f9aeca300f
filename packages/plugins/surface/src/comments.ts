import { trimSpace } from "@dotfmt/markup";

const CONDITIONAL = /^<!--(?:\[if\b|>|<!\[endif\])/i;

export const spellNote = (text: string): string => `{!-- ${text} --}`;

/** A comment of one line gets one space inside its delimiters. In a conditional comment, that would end its effect. */
export function respellComment(typed: string): string {
  if (typed.includes("\n") || CONDITIONAL.test(typed)) return typed;
  return `${typed.slice(0, 4)} ${trimSpace(typed.slice(4, -3))} ${typed.slice(-3)}`;
}
