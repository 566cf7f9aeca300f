import type { Comment, TaggedTemplateExpression, TemplateLiteral } from "oxc-parser";
import type { ScriptContext } from "../options.ts";
import type { Script } from "../parse.ts";
import type { Preformatting } from "../preformatting.ts";
import { familyOf } from "./family.ts";
import { readingsOfTags, type TagReadings } from "./libraries.ts";
import { type Whitespace, whitespaceOf } from "./markup.ts";
import { sigilOfComment, sigilOfTag } from "./tags.ts";

/** A template literal that some plugin claims. */
export interface Template {
  readonly sigil: string;
  readonly literal: TemplateLiteral;
  /** The raw text before, between and after the holes. */
  readonly texts: readonly string[];
  /** Each `${…}` as it is written. */
  readonly holes: readonly string[];
  readonly readings: TagReadings;
  /** Only of markup. */
  readonly whitespace: Whitespace | undefined;
}

const AS_IT_IS: TagReadings = { mayBeHtm: false, dedents: false };
// A tag that needs a comment to name its language is mostly one like `dedent`.
const UNKNOWN_TAG: TagReadings = { mayBeHtm: false, dedents: true };

/** Where the code after a comment starts. */
export function startAfter(comment: Comment, text: string, skipped: RegExp = /\s/): number {
  let start = comment.end;
  while (skipped.test(text.charAt(start))) start++;
  return start;
}

/** Says which template literals of a script are regions. */
export class TemplateReader {
  private readonly sigilsByStart = new Map<number, string>();
  private readonly script: Script;
  private readonly context: ScriptContext;
  private readonly preformatting: Preformatting;
  private readings: TagReadings | undefined;

  constructor(script: Script, context: ScriptContext, preformatting: Preformatting) {
    this.script = script;
    this.context = context;
    this.preformatting = preformatting;
    for (const comment of script.comments) {
      const sigil = comment.type === "Block" ? sigilOfComment(comment.value, context) : undefined;
      if (sigil !== undefined) this.sigilsByStart.set(startAfter(comment, script.text, /[\s(]/), sigil);
    }
  }

  read(node: TaggedTemplateExpression | TemplateLiteral): Template | undefined {
    const literal = node.type === "TemplateLiteral" ? node : node.quasi;
    const ownSigil = node.type === "TemplateLiteral" ? undefined : sigilOfTag(node.tag, this.context);
    const sigil = ownSigil ?? this.sigilsByStart.get(literal.start);
    if (sigil === undefined) return undefined;

    // In TypeScript's tree a text's range takes in the delimiters around it.
    const delimited = literal.quasis[0].start === literal.start;
    const ranges = literal.quasis.map(({ start, end, tail }) =>
      delimited ? [start + 1, end - (tail ? 1 : 2)] : [start, end],
    );
    const { text } = this.script;
    const texts = ranges.map(([start, end]) => text.slice(start, end));
    const holes = ranges.slice(1).map(([start], index) => text.slice(ranges[index][1], start));
    if (familyOf(sigil) !== "markup")
      return { sigil, literal, texts, holes, readings: AS_IT_IS, whitespace: undefined };

    let readings = node === literal ? AS_IT_IS : UNKNOWN_TAG;
    if (ownSigil !== undefined) readings = this.readings ??= readingsOfTags(this.script);
    return { sigil, literal, texts, holes, readings, whitespace: whitespaceOf(texts, holes, this.preformatting) };
  }
}
