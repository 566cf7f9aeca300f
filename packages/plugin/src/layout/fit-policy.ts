import { type Doc, NEVER_FLAT } from "./doc.ts";

/** Stands for an infinite line length. A real `Infinity` would make the engine hold every width as a float. */
export const NO_LIMIT: number = NEVER_FLAT - 1;

/** The printer's state, as a policy may read it. */
export interface Cursor {
  readonly column: number;
  readonly lineLength: number;
  /** What is still to print, as parallel stacks. The next document is at `depth - 1`. */
  readonly docs: readonly Doc[];
  readonly indents: readonly number[];
  readonly broken: readonly boolean[];
  readonly depth: number;
}

/** How a family of formatters answers "does it fit". */
export interface FitPolicy {
  /** Whether the printer leaves a `GroupEnd` on its stack under the content of each group. */
  readonly marksGroupEnds: boolean;
  /** Whether `group`, given that its flat text has room on the line, is sure to stay flat with all that it holds. */
  staysFlat?(group: Doc, parentBroken: boolean, cursor: Cursor): boolean;
  /** Whether `group`, which starts at the cursor inside a parent that is broken or not, takes its breaks. */
  breaksGroup(group: Doc, indent: number, parentBroken: boolean, cursor: Cursor): boolean;
  /** Whether a flex break in a broken group is taken. The cursor stands before its flat text. */
  breaksFlex(flex: Doc, cursor: Cursor): boolean;
}
