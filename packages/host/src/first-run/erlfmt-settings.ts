import { extensionsOf } from "./claims.ts";
import { type Draft, takesOption } from "./draft.ts";
import { globFrom } from "./globs.ts";
import { listOf } from "./loose-values.ts";
import { isBelow, parentOf } from "./project-paths.ts";

const ERLFMT_LINE_LENGTH = 100;
const ERLFMT_FILES = ["{src,include,test}/*.{hrl,erl,app.src}", "rebar.config"];
// As in `{profiles, [{dev, [{plugins, [{erlfmt, "1.8"}]}]}]}`.
const DEEPEST_MENTION = 8;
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
  // The plugin takes only the `.config` files that it knows by name.
  const namesOtherConfigs = globs.some((glob) => /(?<!\b(?:rebar|sys|elvis))\.config$/.test(glob));
  if (namesOtherConfigs) draft.set("erlang", "extensions", [...extensionsOf("erlang"), ".config"]);
}

/** Carries over what one `rebar.config` says of erlfmt, for the folder that it is in. */
function adoptRebarConfig(draft: Draft, file: string, terms: readonly unknown[]): void {
  const folder = parentOf(file);
  const entry = terms.map(listOf).find(([name]) => name === "erlfmt");
  const given = Object.fromEntries(listOf(entry?.[1]).map((item) => (Array.isArray(item) ? item : [item, "true"])));
  const own: Record<string, unknown> = {};
  draft.carryOver("erlfmt", file, { files: ERLFMT_FILES, ...given }, (key, value) => {
    const globs = [value].flat().map((glob) => globFrom(folder, String(glob)));
    if (key === "print_width") return takesOption("erlang", "lineLength", (own.lineLength = Number(value)));
    if (key === "require_pragma") own.requirePragma = value === "true";
    if (key === "files") takeFiles(draft, globs);
    if (key === "exclude_files") draft.excludes.add("Excluded from erlfmt", globs);
    return ["files", "exclude_files", "require_pragma", "write", "check", "verbose"].includes(key);
  });
  const options = Object.entries(own).filter(([key, value]) => takesOption("erlang", key, value));
  if (folder === "") for (const [key, value] of options) draft.set("erlang", key, value);
  else if (options.length > 0)
    draft.overrides.push({
      note: `From ${file}`,
      files: [globFrom(folder, "**")],
      options: { erlang: Object.fromEntries(options) },
    });
}

/** Carries over the settings of erlfmt: those of the project's `rebar.config`, or else those of each app that uses it. */
export function adoptErlfmt(draft: Draft): void {
  const users = draft.survey
    .named("rebar.config")
    .filter((file) => file === "rebar.config" || !draft.excludes.has(file))
    .map((file) => ({ file, terms: readTerms(draft.survey.read(file)) }))
    .filter(({ terms }) => terms.flat(DEEPEST_MENTION).includes("erlfmt"));
  const sources = draft.filesOf("erlang");
  const covered = sources.filter((source) => users.some(({ file }) => isBelow(parentOf(file), source)));
  // A few libraries that were copied in do not speak for the project.
  if (users.length === 0 || covered.length * 2 < sources.length) return;
  const adopted = users[0].file === "rebar.config" ? [users[0]] : users;
  draft.list("erlang");
  // erlfmt does not read `.editorconfig`, so its own width has to win over that one.
  draft.set("erlang", "lineLength", ERLFMT_LINE_LENGTH);
  for (const { file, terms } of adopted) adoptRebarConfig(draft, file, terms);
}
