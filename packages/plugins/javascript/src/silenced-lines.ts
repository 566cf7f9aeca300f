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
      const end = text.indexOf("\n", place);
      this.lines.push([text.lastIndexOf("\n", place) + 1, end === -1 ? text.length : end]);
    }
  }

  has(offset: number): boolean {
    const { lines } = this;
    let low = 0;
    let high = lines.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (lines[middle][1] < offset) low = middle + 1;
      else high = middle;
    }
    return low < lines.length && lines[low][0] <= offset;
  }
}
