import type { DraftTag } from "@dotfmt/markup";

const FORM_CALL = /^\s*form_(start|end)\s*\(/;

/**
 * Symfony's `form_start()` and `form_end()` print the two tags of a `form`, and its users indent what is between them.
 * Two that stand in one branch are named so that they pair up as a custom block does.
 */
export function pairForms(tags: readonly DraftTag<unknown>[]): void {
  let start: DraftTag<unknown> | undefined;
  let depth = 0;
  for (const tag of tags) {
    const { name } = tag;
    const call = tag.opener[1] === "{" ? FORM_CALL.exec(tag.code)?.[1] : undefined;
    if (call === "start") {
      start = tag;
      depth = 0;
    } else if (call === "end" && start && depth === 0) {
      start.name = "form()";
      tag.name = "endform()";
      start.role = tag.role = "prints";
      start = undefined;
    } else if (name === "if" || name === "for") {
      depth++;
    } else if (name === "endif" || name === "endfor" ? --depth < 0 : depth === 0 && name.startsWith("else")) {
      start = undefined;
    }
  }
}
