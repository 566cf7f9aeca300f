import { extensionsOf } from "./claims.ts";
import type { Draft } from "./draft.ts";
import { listOf } from "./loose-values.ts";

const ERLFMT_LINE_LENGTH = 100;
const TOKENS = /%.*|"(?:[^"\\]|\\[^])*"|'[^']*'|\$\\?.|[\w@]+|[[\]{}]/g;

/** Erlang terms as nested arrays: tuples and lists alike, with atoms and strings as strings. */
function readTerms(source: string): unknown[] {
  const terms: unknown[] = [];
  const open = [terms];
  for (const [token] of source.matchAll(TOKENS)) {
    const current = open[open.length - 1];
    if (token === "[" || token === "{") {
      const inner: unknown[] = [];
      current.push(inner);
      open.push(inner);
    } else if (token === "]" || token === "}") {
      if (open.length > 1) open.pop();
    } else if (!token.startsWith("%")) {
      current.push(/^["']/.test(token) ? token.slice(1, -1) : token);
    }
  }
  return terms;
}

function takeFiles(draft: Draft, globs: readonly string[]): void {
  for (const glob of globs) draft.inputs.add(glob);
  // The plugin claims only the two `.config` files that every project has.
  const namesOtherConfigs = globs.some((glob) => /(?<!\b(?:rebar|sys))\.config$/.test(glob));
  if (namesOtherConfigs) draft.set("erlang", "extensions", [...extensionsOf("erlang"), ".config"]);
}

/** Carries over the `erlfmt` entry of `rebar.config`. */
export function adoptErlfmt(draft: Draft): void {
  const config = draft.survey.read("rebar.config");
  // erlfmt does not read `.editorconfig`, so its own width has to win over that one.
  if (config.includes("erlfmt")) draft.set("erlang", "lineLength", ERLFMT_LINE_LENGTH);
  const entry = readTerms(config)
    .map(listOf)
    .find(([name]) => name === "erlfmt");
  if (!entry) return;
  const settings = Object.fromEntries(listOf(entry[1]).map((item) => (Array.isArray(item) ? item : [item, "true"])));
  draft.carryOver("erlfmt", "rebar.config", settings, (key, value) => {
    const globs = [value].flat().map(String);
    if (key === "print_width") return draft.set("erlang", "lineLength", Number(value));
    if (key === "require_pragma") return draft.set("erlang", "requirePragma", value === "true");
    if (key === "files") takeFiles(draft, globs);
    if (key === "exclude_files") draft.excludes.add("Excluded from erlfmt", globs);
    return ["files", "exclude_files", "write", "check", "verbose"].includes(key);
  });
}
