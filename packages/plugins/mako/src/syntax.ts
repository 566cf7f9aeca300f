import { stripLineEnds } from "@dotfmt/markup";
import { type Gap, outlineBy, type Syntax, type Tag, type Trimming } from "@dotfmt/markup/kit";
import { type Context, SourceError } from "@dotfmt/plugin";
import { keepBlankBranches } from "./blank-branches.ts";
import { describeControlLine, describeStartTag, findCaptured, findDefNames, MACROS } from "./blocks.ts";
import { findTags, isLine, keywordOf, type Kind, type MakoTag } from "./lexer.ts";
import { meaning } from "./meaning.ts";
import type { MakoOptions } from "./options.ts";
import { scanPython, STRING } from "./python-scan.ts";
import { describeExpression, describePython } from "./python-tags.ts";
import { spell, type Style } from "./spelling.ts";

/** A control line or a comment line is dropped whole, and a backslash drops the line break after it. */
const printed = ({ text, before, after }: Gap<Kind>): string =>
  stripLineEnds(text, isLine(before?.data) || before?.data === "backslash", isLine(after?.data));

const TRIMMING: Trimming<Kind> = {
  settings: [printed],
  forbidsBreak: (before, after) => before === "\\" || after === "%" || after === "#",
};

function describeTags(source: string, rawBlocks: readonly string[]): MakoTag[] {
  const tags = findTags(source);
  const captured = findCaptured(source);
  let defNames: ReadonlySet<string> | undefined;
  for (const tag of tags) {
    const kind = tag.data;
    if (kind === "expression") describeExpression(tag);
    else if (kind === "line") describeControlLine(tag);
    else if (kind === "python") describePython(tag, (defNames ??= findDefNames(tags)));
    else if (kind === "start") describeStartTag(tag, captured, rawBlocks);
    else if (kind === "end") tag.steps = [{ closes: keywordOf(tag) }];
    else if (kind !== "escape") tag.role = kind === "backslash" ? "silent" : "comment";
  }
  return keepBlankBranches(source, tags);
}

function filtersOf({ data, code }: Pick<Tag<Kind>, "data" | "code">): string {
  const bar = data === "expression" ? scanPython(code).bar : -1;
  return bar === -1 ? "" : code.slice(bar).replaceAll(/\s/g, "");
}

/** Another plugin's result has to read back as one tag of the same kind, which would be offered again. */
function readsBack(tag: Tag<Kind>, spelled: string): boolean {
  try {
    const [result, ...others] = describeTags(`${spelled}\n`, []);
    const isAlike = result.sigil !== undefined && filtersOf(result) === filtersOf(tag);
    return others.length === 0 && isAlike && !result.isLiteral;
  } catch (error) {
    if (error instanceof SourceError) return false;
    throw error;
  }
}

const EXPRESSION = outlineBy("expression", { literal: STRING });
const ATTRIBUTES = outlineBy("arguments", { literal: /"[^"]*"|'[^']*'/ });

/** Text cannot be indented, so some authors indent after the `%`. An end that is set off so shows the habit. */
const INDENTED_END = /^% {2,}end/m;

export function syntax(context: Context<MakoOptions>): Syntax<Kind> {
  const style: Style = {
    level: context.useTabs ? "\t" : " ".repeat(context.indentWidth),
    // What another plugin gets as a region is its to change.
    replacesTabs: !context.canEmbed("python"),
    indentsInside: false,
  };
  return {
    findTags(source) {
      style.indentsInside ||= INDENTED_END.test(source) && !/<\/[a-z]/i.test(source);
      return describeTags(source, context.options.rawBlocks);
    },
    trimming: TRIMMING,
    spell: (tag, code) => spell(tag, code, style),
    meaning,
    // In a block of Python, indentation is syntax, so its lines only move together.
    outline: ({ data }) => (data === "expression" ? EXPRESSION : data === "start" ? ATTRIBUTES : undefined),
    acceptsCode: (tag, code) => readsBack(tag, spell(tag, code, style)),
    macros: MACROS,
  };
}
