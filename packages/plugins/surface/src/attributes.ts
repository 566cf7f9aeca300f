import { trimSpace } from "@dotfmt/markup";
import { type Attribute, type Code, type Element, fitsInQuotes } from "@dotfmt/markup/components";
import { isTrue, plainStringOf } from "@dotfmt/plugin-elixir/expression";

/** An attribute apart from its spelling. */
export type Meaning =
  | { readonly kind: "true"; readonly name: string }
  | { readonly kind: "text"; readonly name: string; readonly text: string }
  /** `opener` is all that stands before the code: `name={`, `{...`, `{=` or `{`. */
  | { readonly kind: "code"; readonly opener: string; readonly code: Code };

const MARKER = /^\s*(\.\.\.|=)\s*/;

function meaningOfBraces(code: Code): Meaning {
  const [typed, marker] = MARKER.exec(code.text) ?? [];
  if (typed === undefined) return { kind: "code", opener: "{", code };
  return {
    kind: "code",
    opener: `{${marker}`,
    code: { text: code.text.slice(typed.length), offset: code.offset + typed.length },
  };
}

/** Surface's formatter trims every value, but only among classes does that keep the meaning. */
const meaningOfText = (name: string, text: string): Meaning => ({
  kind: "text",
  name,
  text: name === "class" ? trimSpace(text) : text,
});

export function meaningOf({ name, literal, code, start }: Attribute, element: Element): Meaning {
  if (literal !== undefined) return meaningOfText(name, literal);
  if (name === ":attrs" || name === ":props")
    return { kind: "code", opener: "{...", code: code ?? { text: "true", offset: start } };
  if (code === undefined) return { kind: "true", name };
  if (name === "") return meaningOfBraces(code);
  if (isTrue(code)) return { kind: "true", name };
  const text = plainStringOf(code);
  return text !== undefined && fitsInQuotes(text, element)
    ? meaningOfText(name, text)
    : { kind: "code", opener: `${name}={`, code };
}
