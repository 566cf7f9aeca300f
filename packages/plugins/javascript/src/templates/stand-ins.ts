import type { Family } from "./family.ts";

/** How a gap's placeholder is dressed, so that the region's parser takes it where it stands. */
export interface StandIn {
  readonly before: string;
  readonly after: string;
  /** How much of the text after the gap travels with it. */
  readonly absorbs: number;
}

const BARE: StandIn = { before: "", after: "", absorbs: 0 };

/** Follows a style sheet far enough to tell what a gap stands in. */
class StyleScanner {
  /** What ends the string or comment that is open. */
  closer = "";
  startsStatement = true;
  private depth = 0;

  scan(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (this.closer !== "") {
        if (character === "\\" && this.isInString) index++;
        else if (text.startsWith(this.closer, index)) index += this.close() - 1;
      } else if (text.startsWith("/*", index) || (this.depth === 0 && text.startsWith("//", index))) {
        this.closer = text[++index] === "*" ? "*/" : "\n";
      } else if (character > " ") {
        if (character === '"' || character === "'") this.closer = character;
        this.depth += Number(character === "(") - Number(character === ")");
        this.startsStatement = this.depth === 0 && "{};".includes(character);
      }
    }
  }

  get isInString(): boolean {
    return this.closer === '"' || this.closer === "'";
  }

  private close(): number {
    const { length } = this.closer;
    this.closer = "";
    return length;
  }
}

function styleStandIns(pieces: readonly string[]): StandIn[] {
  const scanner = new StyleScanner();
  return pieces.slice(1).map((next, index) => {
    scanner.scan(pieces[index]);
    // The hole's value may hold the other quote. With that one inside, a formatter keeps the quotes as they are.
    if (scanner.isInString) return { ...BARE, after: scanner.closer === '"' ? "'" : '"' };
    if (scanner.closer !== "") return BARE;

    // A hole that is a statement of its own, a mixin, travels as a comment.
    const gap = next.length - next.trimStart().length;
    const follower = next.charAt(gap);
    const endsLine = next.slice(0, gap).includes("\n") && !/[{,>+~]/.test(follower);
    const isLast = follower === "}" || (follower === "" && index === pieces.length - 2);
    if (scanner.startsStatement && follower === ";") return { before: "/*", after: ";*/", absorbs: gap + 1 };
    if (scanner.startsStatement && (endsLine || isLast)) return { before: "/*", after: "*/", absorbs: 0 };
    scanner.startsStatement = false;
    return BARE;
  });
}

/** A hole between definitions, a fragment, travels as a comment. */
function graphqlStandIns(pieces: readonly string[]): StandIn[] {
  let depth = 0;
  return pieces.slice(1).map((next, index) => {
    const previous = pieces[index];
    for (const character of previous) depth += Number("{(".includes(character)) - Number("})".includes(character));
    const lineBefore = previous.slice(previous.lastIndexOf("\n") + 1).trim();
    const endsLine = /^[ \t]*\n/.test(next) || (index === pieces.length - 2 && next.trim() === "");
    return depth === 0 && endsLine && (lineBefore === "" || lineBefore.endsWith("}")) ? { ...BARE, before: "#" } : BARE;
  });
}

/** One for each gap between the pieces of a region's text. */
export function standInsFor(pieces: readonly string[], family: Family): StandIn[] {
  if (family === "style") return styleStandIns(pieces);
  return family === "graphql" ? graphqlStandIns(pieces) : pieces.slice(1).map(() => BARE);
}
