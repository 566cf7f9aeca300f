import { type Gap, outlineBy, type Syntax, type TagText, type Trimming } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";
import { describeActions, MACROS } from "./blocks.ts";
import { findTags, LITERAL } from "./lexer.ts";
import { meaning } from "./meaning.ts";
import type { GoOptions } from "./options.ts";
import { spell } from "./spelling.ts";
import { printsText } from "./text-output.ts";

const trimsBefore = (tag: TagText | undefined): boolean => tag?.opener[2] === "-";
const trimsAfter = (tag: TagText | undefined): boolean => tag?.closer.endsWith("-}}") ?? false;

const TRIMMING: Trimming = {
  settings: [({ text, before, after }: Gap) => (trimsAfter(before) || trimsBefore(after) ? "" : text)],
};

/** A keyword or an assignment is hidden, since what follows it is no first argument for later lines to stand under. */
const LEAD = /(?<=^ *)(?:(?:else )?(?:if|with|range)\b|\$\w* :?=)/;
const OUTLINE = outlineBy("arguments", { literal: new RegExp(`${LITERAL.source}|${LEAD.source}`) });

/** Text cannot be indented, so some authors indent inside the braces. An `end` that is set off so shows the habit. */
const INDENTED_END = /^[ \t]*\{\{-? {3,}end\b/m;

export function syntax(context: Context<GoOptions>): Syntax {
  const style = { padding: context.options.bracketSpacing ? " " : "", indentsInside: false };
  return {
    findTags(source) {
      const tags = findTags(source);
      describeActions(tags);
      style.indentsInside ||= !source.includes("</") && INDENTED_END.test(source);
      return tags;
    },
    trimming: TRIMMING,
    spell: (tag, code) => spell(tag, code, style),
    meaning,
    outline: () => OUTLINE,
    macros: MACROS,
    printsText: (tags) => printsText(tags, context),
  };
}
