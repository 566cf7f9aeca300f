import type { FoundTag, Step } from "./kit/tags.ts";

/** A `FoundTag` for a lexer to fill in. All have the same fields in the same order, which keeps V8's code for them fast. */
export class DraftTag<Data = undefined> implements FoundTag<Data> {
  readonly start: number;
  readonly end: number;
  readonly opener: string;
  readonly code: string;
  readonly closer: string;
  role: FoundTag["role"] = undefined;
  name = "";
  steps: readonly Step[] | undefined = undefined;
  sigil: string | undefined = undefined;
  isLiteral = false;
  holdsLine = false;
  isRigid = false;
  holdsUntil = 0;
  data: Data | undefined = undefined;

  constructor(start: number, end: number, opener: string, code: string, closer: string) {
    this.start = start;
    this.end = end;
    this.opener = opener;
    this.code = code;
    this.closer = closer;
  }
}

/** The tag whose code is `source` from `codeStart` to `codeEnd`. */
export function cutTag<Data = undefined>(
  source: string,
  start: number,
  codeStart: number,
  codeEnd: number,
  end: number,
): DraftTag<Data> {
  const code = source.slice(codeStart, codeEnd);
  return new DraftTag(start, end, source.slice(start, codeStart), code, source.slice(codeEnd, end));
}
