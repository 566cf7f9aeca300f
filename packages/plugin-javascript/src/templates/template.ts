import type { Comment, TaggedTemplateExpression, TemplateLiteral } from "oxc-parser";
import type { ScriptContext } from "../options.ts";
import type { Script } from "../parse.ts";
import { sigilOfComment, sigilOfTag } from "./tags.ts";

/** A template literal that some plugin claims. */
export interface Template {
  readonly sigil: string;
  readonly literal: TemplateLiteral;
  /** The raw text before, between and after the holes. */
  readonly texts: readonly string[];
  /** Each `${…}` as it is written. */
  readonly holes: readonly string[];
}

/** Where the code after a comment starts. */
export function startAfter(comment: Comment, text: string, skipped: RegExp = /\s/): number {
  let start = comment.end;
  while (skipped.test(text.charAt(start))) start++;
  return start;
}

/** Says which template literals of a script are regions. */
export class TemplateReader {
  private readonly sigilsByStart = new Map<number, string>();
  private readonly text: string;
  private readonly context: ScriptContext;

  constructor({ text, comments }: Script, context: ScriptContext) {
    this.text = text;
    this.context = context;
    for (const comment of comments) {
      const sigil = comment.type === "Block" ? sigilOfComment(comment.value, context) : undefined;
      if (sigil !== undefined) this.sigilsByStart.set(startAfter(comment, text, /[\s(]/), sigil);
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
    return {
      sigil,
      literal,
      texts: ranges.map(([start, end]) => this.text.slice(start, end)),
      holes: ranges.slice(1).map(([start], index) => this.text.slice(ranges[index][1], start)),
    };
  }
}
