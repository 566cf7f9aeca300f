import type { Form } from "./syntax/scanner.ts";

/** Whether the comments above a file's first form, or on its first line, let the file be formatted. */
export function isOptedIn(first: Form, requirePragma: boolean): boolean {
  const lines = first.comments.flatMap((comment) => (comment.line <= first.codeLine ? comment.lines : []));
  if (lines.some((line) => line.includes("@noformat"))) return false;
  return !requirePragma || lines.some((line) => line.includes("@format"));
}

/** How much of a form stays as typed. */
export const enum Kept {
  Nothing,
  Form,
  /** The form, and the space above it. */
  FormAndGap,
}

const DIRECTIVE = /^%+ *(erlfmt[-:]ignore(?:-begin|-end)?|@efmt:off|@efmt:on)(?:\s|$)/;

/** Spares most files a look at each of their comments. */
export const mayHaveDirectives = (source: string): boolean => source.includes("fmt");

/** erlfmt's comments count above a form. efmt's count anywhere, and keep every form that their span touches. */
export class Directives {
  private isInIgnoredSpan = false;
  private isOff = false;

  /** Takes a file's forms in order. */
  keptOf(form: Form): Kept {
    const startsOff = this.isOff;
    let isIgnored = false;
    for (let index = 0; index < form.comments.length; index++) {
      const comment = form.comments[index];
      const isAbove = comment.line <= form.codeLine;
      for (const line of comment.lines) {
        const directive = DIRECTIVE.exec(line)?.[1];
        if (directive?.startsWith("@")) {
          this.isOff = directive === "@efmt:off";
          isIgnored ||= !isAbove;
        } else if (directive && isAbove) {
          if (directive.endsWith("ignore")) isIgnored = true;
          else this.isInIgnoredSpan = directive.endsWith("begin");
        }
      }
    }
    if (startsOff && (this.isOff || isIgnored)) return Kept.FormAndGap;
    return isIgnored || this.isInIgnoredSpan || this.isOff ? Kept.Form : Kept.Nothing;
  }
}
