import type { Form, ParsedFile } from "./syntax/file.ts";

/** Whether the comments above a file's first code, or on its line, let the file be formatted. */
export function isOptedIn({ forms }: ParsedFile, requirePragma: boolean): boolean {
  const first = forms.at(0);
  const lines = first?.comments.flatMap((comment) => (comment.line <= first.codeLine ? comment.lines : [])) ?? [];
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

/** erlfmt's comments count above a form. efmt's count anywhere, and keep every form that their span touches. */
export function findKept(forms: readonly Form[]): Kept[] {
  let isInIgnoredSpan = false;
  let isOff = false;
  return forms.map((form) => {
    const startsOff = isOff;
    let isIgnored = false;
    for (const comment of form.comments) {
      const isAbove = comment.line <= form.codeLine;
      for (const line of comment.lines) {
        const directive = line.includes("fmt") ? DIRECTIVE.exec(line)?.[1] : undefined;
        if (directive?.startsWith("@")) {
          isOff = directive === "@efmt:off";
          isIgnored ||= !isAbove;
        } else if (directive && isAbove) {
          if (directive.endsWith("ignore")) isIgnored = true;
          else isInIgnoredSpan = directive.endsWith("begin");
        }
      }
    }
    if (startsOff && (isOff || isIgnored)) return Kept.FormAndGap;
    return isIgnored || isInIgnoredSpan || isOff ? Kept.Form : Kept.Nothing;
  });
}
