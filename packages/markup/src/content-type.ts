import type { CodeLanguage } from "./code/code-lines.ts";

/** What a template prints. */
export type ContentType = "markup" | CodeLanguage | "text";

const typed = (type: ContentType, names: string): [string, ContentType][] =>
  names.split(" ").map((name) => [name, type]);

const BY_EXTENSION: ReadonlyMap<string, ContentType> = new Map([
  ...typed("markup", "html htm xhtml svg turbo_stream rhtml vue"),
  ...typed("script", "js mjs cjs ts"),
  ...typed("style", "css scss less"),
  ...typed(
    "text",
    "txt text md markdown rst tex csv tsv ics eml xml rss atom json yml yaml toml ini cfg conf env properties",
  ),
  ...typed(
    "text",
    "jsx tsx sql sh bash py rb pl go java kt cs c h cpp rs php ex exs erl tf service dockerfile makefile",
  ),
]);

/** These engines also fill config files of every kind, so there an unknown extension is no sign of HTML. */
const GENERAL_ENGINES = new Set(["j2", "jinja", "jinja2", "erb", "ep"]);
const ENGINES = new Set([...GENERAL_ENGINES, "njk", "hbs", "handlebars", "mustache", "dj", "django", "tmpl", "tpl"]);

const SHOWS_HTML = /<\/[a-z]|<(?:!doctype|br|div|hr|img|input|li|link|meta|p|td|tr)\b/i;

/**
 * Reads it off the file's name: `.js.erb` prints a script, and `.html+phone.erb` markup. A name that does not say, such
 * as `config.j2`, is markup only if the source shows some, since YAML would not survive being laid out.
 */
export function contentTypeOf(file: string, source?: string): ContentType {
  if (file.endsWith(".html") || file.endsWith(".html.erb")) return "markup";
  const parts = file
    .slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1)
    .toLowerCase()
    .split(".");
  const last = parts[parts.length - 1];
  if (!ENGINES.has(last)) return BY_EXTENSION.get(last) ?? "markup";
  const inner = parts[parts.length - 2]?.split("+")[0] ?? "";
  const named =
    parts.length > 2 || inner === "dockerfile" || inner === "makefile" ? BY_EXTENSION.get(inner) : undefined;
  if (named !== undefined || parts.includes("html")) return named ?? "markup";
  if (parts.length > 2 && GENERAL_ENGINES.has(last)) return "text";
  return source === undefined || SHOWS_HTML.test(source) ? "markup" : "text";
}
