import { countWhile } from "@dotfmt/text";
import { endOfLine } from "@dotfmt/text/spans";
import type { Script } from "./parse.ts";
import { startAfter } from "./templates/template.ts";

const DIRECTIVE = /^[\s/*]*@ts-(?:expect-error|ignore)\b/;

/** The lines for which a comment silences the type checker. Code that left such a line could fail the build. */
export class SilencedLines {
  private readonly lines: [start: number, end: number][] = [];

  constructor({ text, comments }: Script) {
    for (const [index, comment] of comments.entries()) {
      if (!DIRECTIVE.test(comment.value)) continue;
      let place = comment.start;
      // In JSX a brace closes the comment. TypeScript looks past further comments.
      for (let next = index; comments[next]?.start === place; next++) {
        place = startAfter(comments[next], text, comments[next].type === "Block" ? /[\s}]/ : /\s/);
      }
      this.lines.push([text.lastIndexOf("\n", place) + 1, endOfLine(text, place)]);
    }
  }

  has(offset: number): boolean {
    const line = this.lines.at(countWhile(this.lines, ([, end]) => end < offset));
    return line !== undefined && line[0] <= offset;
  }
}
