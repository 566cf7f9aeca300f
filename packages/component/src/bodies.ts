import type { Meaning } from "@dotfmt/oxfmt";
import type { Context } from "@dotfmt/plugin";
import { assertShallowCode } from "./code.ts";
import { reindent } from "./literals.ts";

/** What a `script`, a `style` or a custom block holds. Without a sigil it stays as typed. */
export interface Body {
  readonly tag: string;
  readonly tagStart: number;
  readonly start: number;
  readonly end: number;
  readonly sigil: string | undefined;
}

const ALIASES = new Map([
  ["javascript", "js"],
  ["typescript", "ts"],
  ["postcss", "css"],
  ["pcss", "css"],
]);

/** The languages whose lines can move sideways, since `reindent` knows their literals. */
const MOVABLE = /^(?:[jt]sx?|s?css|less|json)$/;

function sigilOf(tag: string, startTag: string): string | undefined {
  const attribute = (name: string): string | undefined =>
    new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]+)`).exec(startTag)?.[1];
  const type = tag === "script" || tag === "style" ? attribute("type") : undefined;
  const name = attribute("lang") ?? type?.replace(/^(?:text|application)\/(?:ld\+)?/, "").replace(/^module$/, "js");
  // HTML in a block is not a page, and may be a template for anything.
  if (name !== undefined) return name === "html" ? undefined : (ALIASES.get(name) ?? name);
  return tag === "script" ? "js" : tag === "style" ? "css" : undefined;
}

export function bodyOf(source: string, tag: string, tagStart: number, start: number, end: number): Body {
  const isIgnored = /<!--\s*(?:prettier|oxfmt)-ignore\s*-->$/.test(source.slice(0, tagStart).trimEnd().slice(-40));
  return { tag, tagStart, start, end, sigil: isIgnored ? undefined : sigilOf(tag, source.slice(tagStart, start)) };
}

export function bodyNode(source: string, { start, end, sigil }: Body): Meaning {
  const text = source.slice(start, end);
  return { type: "body", value: text.trim() && text, sigil, offset: start };
}

/** Prettier writes `<T,>() => {}` in a component, as in TSX. Without an angle-bracket cast, the two read alike. */
const keepsTypeComma = (sigil: string, text: string): boolean =>
  sigil === "ts" && /<\w+,>\(/.test(text) && !/(?:[=(,:?[&|]|=>|return)\s*<[^<>,]*[<>]/.test(text);

/** The body as its own plugin formats it, on lines of its own below a tag that is indented by `margin`. */
export async function formatBody(
  source: string,
  body: Body,
  margin: string,
  isIndented: boolean,
  context: Context,
): Promise<string> {
  const { tag, start, end, sigil } = body;
  const typed = source.slice(start, end);
  if (sigil === undefined || !context.canEmbed(sigil)) return typed;
  const step = context.useTabs ? "\t" : " ".repeat(context.indentWidth);
  const indentation = isIndented && (tag === "script" || tag === "style") ? margin + step : margin;
  const isMovable = MOVABLE.test(sigil);
  if (indentation && !isMovable) return typed;
  const [opening, typedMargin] = /^(?:[ \t]*\n)*(?=([ \t]*))/.exec(typed) ?? ["", ""];
  let text = typed.slice(opening.length).replace(/(?<=\n)[ \t]+$/, "");
  if (typedMargin && isMovable) {
    if (/^[jt]sx?$/.test(sigil)) await assertShallowCode(source, start, end);
    // What the inner plugin leaves as typed must not move further right on each run.
    text = reindent(text, sigil, (old) => old.slice(typedMargin.length));
  }
  const lineLength = context.lineLength - indentation.replaceAll("\t", " ".repeat(context.indentWidth)).length;
  const region = {
    sigil: keepsTypeComma(sigil, text) ? "tsx" : sigil,
    text,
    offset: start + opening.length,
    lineLength,
  };
  const code = (await context.embed(region))?.trimEnd();
  if (!code) return typed;
  return `\n${indentation ? reindent(code, sigil, (old) => indentation + old) : code}\n${margin}`;
}
