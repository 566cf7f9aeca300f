import { skipSpace } from "@dotfmt/markup";
import { type Outline, outlineBy } from "@dotfmt/markup/kit";
import type { Draft, LiquidTag } from "./tag.ts";

/** The language of the body that this tag opens. With a file's name, `javascript` and `stylesheet` are jekyll-assets'. */
export function sigilOf({ name, code }: Draft): string | undefined {
  if (name !== "schema" && name !== "javascript" && name !== "stylesheet") return undefined;
  const argument = code.trim().slice(name.length).trim();
  if (argument === "") return name === "schema" ? "json" : name === "javascript" ? "js" : "css";
  return name === "stylesheet" && /^["']scss["']$/.test(argument) ? "scss" : undefined;
}

const SHORT_TEMPLATE_LITERAL = /`(?:[^`$\\\n]|\\.|\$(?!\{)|\$\{[^`{}\n]*\})*`/g;

/** Whether a string may span the lines of this body, so that indentation would change it. */
export function holdsTallLiteral(body: string, name: string): boolean {
  return /\\\r?\n/.test(body) || (name === "javascript" && body.replaceAll(SHORT_TEMPLATE_LITERAL, "").includes("`"));
}

/** Eleventy runs the tags in such a body. In a schema they can only stand in strings, which no plugin changes. */
export const holdsTags = (body: string, name: string): boolean => name !== "schema" && /\{[{%]/.test(body);

export const acceptsCode = ({ name }: LiquidTag, code: string): boolean =>
  !holdsTags(code, name) && !holdsTallLiteral(code, name);

const OUTLINES: ReadonlyMap<string, Outline> = new Map([
  [
    "javascript",
    outlineBy("script", { literal: /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`.*`/, comment: /\/\/.*|\/\*.*/ }),
  ],
  ["stylesheet", outlineBy("style", { comment: /\/\*.*/ })],
]);

/** A body that no plugin formats keeps its author's indentation, if it has any. */
export const outlineOfBody = ({ name, code }: LiquidTag): Outline | undefined =>
  /\n[ \t]/.test(code) || holdsTags(code, name) ? undefined : OUTLINES.get(name);

function isIndented(body: string): boolean {
  const lead = body.slice(0, skipSpace(body, 0));
  const lastLine = body.slice(body.lastIndexOf("\n") + 1);
  return lead.includes("\n") && lead.length - lead.lastIndexOf("\n") - 1 > skipSpace(lastLine, 0);
}

/** Another plugin's result as the body. As in Shopify's own themes, a schema is not indented, unless it was. */
export function asBody({ name, code: typed }: LiquidTag, code: string, level: string): string {
  if (!code.includes("\n") && !typed.includes("\n")) return typed.replace(typed.trim(), () => code);
  const body = code.includes("\n") ? code : `\n${level}${code}\n`;
  if (name !== "schema" || isIndented(typed)) return body;
  const margin = body.slice(body.lastIndexOf("\n"));
  return body.replaceAll(margin + level, margin);
}
