import type { Context, Node } from "@dotfmt/plugin";
import { findColumns, type Rules } from "./columns.ts";
import { type Dialect, dialectNamed } from "./dialects.ts";
import { findKept, leadingComments } from "./directives.ts";
import type { AlignOptions } from "./options.ts";
import { type Line, readLines, trimEnd, writeLines } from "./lines.ts";
import { padColumns } from "./pad.ts";

const SOME = ["=", "=>", ":=", "->"];
const MORE = [...SOME, "when", "::", "<-", "<:-", "?=", "+=", "-="];
const PRESETS = { some: SOME, more: MORE, most: [...MORE, ","] };

function rulesOf({ preset, tokens }: AlignOptions, dialect: Dialect): Rules {
  return {
    tokens: new Set(tokens ?? [...PRESETS[preset], ...dialect.comments]),
    alignsClauseComments: preset !== "some",
    alignsAttributes: preset === "most",
  };
}

const dialectOf = ({ sigil, file, chain }: Context<AlignOptions>): Dialect =>
  dialectNamed(chain.includes("erlang") ? "erlang" : (sigil ?? file.slice(file.lastIndexOf(".") + 1)));

/** A file that the `erlang` plugin passes over for its pragma is passed over here too. */
function isOptedIn(lines: readonly Line[], context: Context<AlignOptions>): boolean {
  const comments = leadingComments(lines);
  const erlang =
    context.chain.includes("erlang") && context.sigil === undefined ? context.optionsOf("erlang") : undefined;
  const needsPragma = erlang instanceof Object && "requirePragma" in erlang && erlang.requirePragma === true;
  return !comments.includes("@noformat") && (!needsPragma || comments.includes("@format"));
}

export function format(source: string, context: Context<AlignOptions>): string {
  const dialect = dialectOf(context);
  const lines = readLines(source, dialect);
  if (!isOptedIn(lines, context)) return source;
  const kept = findKept(lines);
  // In another language, such spaces may be in a literal that `align` does not know.
  if (dialect === dialectNamed("erl")) for (const line of lines) if (!kept.has(line)) trimEnd(line);
  padColumns(findColumns(lines, kept, rulesOf(context.options, dialect), dialect.comments), context);
  return writeLines(lines);
}

/** Every line's indentation and tokens. Only the width of the spaces between tokens is free. */
export function structure(source: string, context: Context<AlignOptions>): Node {
  const children = readLines(source, dialectOf(context)).map(({ tokens }) => ({
    type: "line",
    value: tokens.at(0)?.gap,
    offset: tokens.at(0)?.offset,
    children: tokens.map(({ text, offset, isComment }) => ({
      type: isComment ? "comment" : "code",
      value: isComment ? text.trimEnd() : text,
      offset,
    })),
  }));
  return { type: "file", children };
}
