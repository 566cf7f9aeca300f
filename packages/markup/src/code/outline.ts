import type { CodeForm } from "./line-links.ts";

/** A stretch of a tag's code whose brackets do not count, or a keyword that counts as one. */
export interface Landmark {
  readonly kind: "literal" | "comment" | "opens" | "continues" | "closes";
  readonly start: number;
  readonly end: number;
}

/** What it takes to indent the later lines of a tag. Brackets and operators are found without help. */
export interface Outline {
  readonly form: CodeForm;
  /** In order. */
  landmarks(code: string): readonly Landmark[];
}

/** A pattern for each kind of landmark. They have no flags and no groups that capture; `^` and `$` match at each line. */
type LandmarkPatterns = Partial<Record<Landmark["kind"], RegExp>>;

const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/;

/** An outline by patterns. Without one for `literal`, strings are in single or double quotes, with backslash escapes. */
export function outlineBy(form: CodeForm, patterns: LandmarkPatterns = {}): Outline {
  const entries = Object.entries({ literal: QUOTED, ...patterns }) as [Landmark["kind"], RegExp][];
  const pattern = new RegExp(entries.map(([, { source }]) => `(${source})`).join("|"), "gm");
  const toLandmark = (match: RegExpExecArray): Landmark => ({
    kind: entries[match.indexOf(match[0], 1) - 1][0],
    start: match.index,
    end: match.index + match[0].length,
  });
  return { form, landmarks: (code) => Array.from(code.matchAll(pattern), toLandmark) };
}
