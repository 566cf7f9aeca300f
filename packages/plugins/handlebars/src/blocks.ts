import { type DraftTag, readsWhitespace, trimSpace } from "@dotfmt/markup";
import type { Flow, Macros, Step } from "@dotfmt/markup/kit";
import { signOf } from "./lexer.ts";

const PATH = /^\s*(?:"([^"]*)"|'([^']*)'|((?:\[[^\]]*\]|[^\s[])+))/;
const TRANSLATES = /^(?:t|tr|_|__|i18n|l10n|trans|translate|gettext|localize|str|message|icu|js|quote)$/;
const BUILT_IN_FLOWS: Readonly<Record<string, Flow>> = {
  if: "choice",
  unless: "choice",
  with: "choice",
  each: "loop",
};

/** The helper or section that a block names. A partial whose name is computed is closed by `{{/undefined}}`. */
function pathOf(code: string): string {
  if (trimSpace(code).startsWith("(")) return "undefined";
  const match = PATH.exec(code.slice(0, 1000));
  return match ? (match[1] ?? match[2] ?? match[3].replaceAll(/[[\]]/g, "")) : "";
}

function flowOf(sign: string, path: string, code: string): Flow {
  if (sign === "#*") return "apart";
  if (sign !== "#" && sign !== "^") return "slot";
  if (Object.hasOwn(BUILT_IN_FLOWS, path)) return BUILT_IN_FLOWS[path];
  // Without arguments it is a Mustache section.
  return /\s/.test(trimSpace(code)) ? "helper" : "loop";
}

/** Inline partials. */
export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === "apart" ? /["']([^"']+)["']/.exec(open.code)?.[1] : undefined),
  calledIn: (tag) => (signOf(tag).endsWith(">") ? [pathOf(tag.code)] : []),
};

const OPENING_SIGNS = new Set(["#", "#>", "#*", "^", "<", "$", "raw"]);

/** What a tag does to blocks, if anything. */
export function stepOf(tag: DraftTag<unknown>, rawBlocks: readonly string[]): Step | undefined {
  const sign = signOf(tag);
  const code = trimSpace(tag.code);
  if (sign === "/") return { closes: pathOf(code) };
  if ((sign === "^" && code === "") || (sign === "" && /^else(?:\s|$)/.test(code))) {
    // What follows `else` may itself be a loop, or a helper that wraps its body.
    const chained = code.slice("else".length);
    return chained === ""
      ? { continues: true, catchesAll: true }
      : { continues: true, flow: flowOf("#", pathOf(chained), chained) };
  }
  if (!OPENING_SIGNS.has(sign)) return undefined;
  const path = pathOf(code);
  const readsBody = sign === "#" && (TRANSLATES.test(path) || readsWhitespace(path));
  const keeps = sign === "raw" || readsBody || rawBlocks.includes(path) ? "everything" : undefined;
  return { opens: path, flow: flowOf(sign, path, code), keeps };
}
