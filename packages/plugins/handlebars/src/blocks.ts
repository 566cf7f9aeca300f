import { BlockStack, Flow, Keeps, type Macros, readsWhitespace, type Tag, trimSpace } from "@dotfmt/markup";
import { signOf } from "./lexer.ts";

const PATH = /^\s*(?:"([^"]*)"|'([^']*)'|((?:\[[^\]]*\]|[^\s[])+))/;
const TRANSLATES = /^(?:t|tr|_|__|i18n|l10n|trans|translate|gettext|localize|str|message|icu|js|quote)$/;
const BUILT_IN_FLOWS: Readonly<Record<string, Flow>> = {
  if: Flow.Choice,
  unless: Flow.Choice,
  with: Flow.Choice,
  each: Flow.Loop,
};

/** The helper or section that a block names. A partial whose name is computed is closed by `{{/undefined}}`. */
function pathOf(code: string): string {
  if (trimSpace(code).startsWith("(")) return "undefined";
  const match = PATH.exec(code.slice(0, 1000));
  return match ? (match[1] ?? match[2] ?? match[3].replaceAll(/[[\]]/g, "")) : "";
}

function flowOf(sign: string, path: string, code: string): Flow {
  if (sign === "#*") return Flow.Apart;
  if (sign !== "#" && sign !== "^") return Flow.Slot;
  if (Object.hasOwn(BUILT_IN_FLOWS, path)) return BUILT_IN_FLOWS[path];
  // Without arguments it is a Mustache section.
  return /\s/.test(trimSpace(code)) ? Flow.Helper : Flow.Loop;
}

/** Inline partials. */
export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === Flow.Apart ? /["']([^"']+)["']/.exec(open.code)?.[1] : undefined),
  calledIn: (tag) => (signOf(tag).endsWith(">") ? [pathOf(tag.code)] : []),
};

const OPENING_SIGNS = new Set(["#", "#>", "#*", "^", "<", "$", "raw"]);

export function pairBlocks(source: string, tags: readonly Tag[], rawBlocks: readonly string[]): void {
  const stack = new BlockStack(source);
  for (const tag of tags) {
    const sign = signOf(tag);
    const code = trimSpace(tag.code);
    if (sign === "/") {
      stack.close(tag, pathOf(code));
    } else if ((sign === "^" && code === "") || (sign === "" && /^else(?:\s|$)/.test(code))) {
      stack.branch(tag, code === "" || code === "else");
      // What follows `else` may itself be a loop, or a helper that wraps its body.
      const chained = code.length > 4 ? flowOf("#", pathOf(code.slice(4)), code.slice(4)) : Flow.Choice;
      if (stack.top && chained > stack.top.flow) stack.top.flow = chained;
    } else if (OPENING_SIGNS.has(sign)) {
      const path = pathOf(code);
      const isHelper = sign === "#" && (TRANSLATES.test(path) || readsWhitespace(path));
      stack.open(
        tag,
        path,
        flowOf(sign, path, code),
        sign === "raw" || isHelper || rawBlocks.includes(path) ? Keeps.Everything : Keeps.Nothing,
      );
    }
  }
  stack.finish();
}
