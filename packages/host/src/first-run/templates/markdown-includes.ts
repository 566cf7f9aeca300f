import { posix } from "node:path";
import { TEMPLATE_PLUGINS } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { cover } from "../globs.ts";
import { groupBy, nameOf, parentOf } from "../project-paths.ts";

const INCLUDES = [
  /\{%-?\s*(?:include|import|from|render(?:File)?)\s+["']([^"'\n]+)["']/g,
  /\{%-?\s*include(?:_relative|_cached)?\s+([\w./-]+)(?=\s|-?%\})/g,
  /<%-\s*include\s*\(\s*["']([^"'\n]+)["']/g,
  /\{\{~?#?>\s*["']?([\w./-]+)/g,
  /<%=?\s*(?:render|partial)\b[ (]*(?:partial: *)?["']([^"'\n]+)["']/g,
  /^[ \t]*--8<--\s+["']([^"'\n:]+)/gm,
];
/** Hugo's pages cannot call a partial, so there this is only an example. */
const PARTIAL = /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?)\s+"([^"\n]+)"/g;
const SHORTCODE = /(?:^|\/)layouts\/(?:[^/]+\/)*_?shortcodes\//;
/** A Liquid capture that goes through Markdown later, and a Go action that sends its own value there. */
const SENT_TO_MARKDOWN = [
  /\{%-?\s*capture\s+([\w-]+)\s*-?%\}(?:(?!endcapture)[^])*endcapture(?=[^]*?\b\1\s*\|[^}]*\bmarkdownify\b)/g,
  /\{\{[^{}]*\b(?:markdownify|RenderString)\b[^{}]*\}\}/g,
];
const MARKDOWN_PAGE = /\.(?:md|markdown)(?:\.\w+)?$/i;
const RAW_BLOCK = /\{%-?\s*(raw|verbatim)\b[^]*?\{%-?\s*end\1/g;
const CODE = /(```+|~~~+)[^]*?\1|`[^`\n]+`/g;

/** A path as a template names it, which may leave out the extension and a partial's underscore. */
const bare = (path: string): string => path.replace(/(^|\/)_?([^/.]*)[^/]*$/, "$1$2");

function namesIn(text: string, patterns: readonly RegExp[]): string[] {
  const live = text.replaceAll(RAW_BLOCK, "");
  return patterns.flatMap((pattern) => [...live.matchAll(pattern)].map(([, name]) => name));
}

function isNamedBy(file: string, name: string, from: string): boolean {
  const path = name.startsWith("../") ? posix.join(parentOf(from), name) : name.replace(/^\.?\//, "");
  return nameOf(path).includes(".") ? `/${file}`.endsWith(`/${path}`) : `/${bare(file)}`.endsWith(`/${bare(path)}`);
}

/** The templates that Markdown pages and shortcodes include, also through other templates. */
function findIncluded(draft: Draft): Set<string> {
  const { survey } = draft;
  const templates = [...survey.claimed.keys()].filter((file) => TEMPLATE_PLUGINS.includes(draft.pluginOf(file) ?? ""));
  const byName = groupBy(templates, (file) => bare(nameOf(file)));
  const included = new Set<string>();
  const follow = (from: string, text: string): void => {
    for (const name of namesIn(text, draft.pluginOf(from) === "gotemplate" ? [PARTIAL] : INCLUDES))
      for (const file of byName.get(bare(nameOf(name))) ?? []) if (isNamedBy(file, name, from)) included.add(file);
  };
  for (const page of templates.length === 0 ? [] : survey.files.filter((file) => MARKDOWN_PAGE.test(file))) {
    const text = survey.read(page);
    // An engine fills in a page's fences too. In a README they are only examples.
    follow(page, /^---\r?\n/.test(text) ? text : text.replaceAll(CODE, ""));
  }
  for (const file of templates.filter((other) => /^(?:liquid|gotemplate)$/.test(draft.pluginOf(other) ?? ""))) {
    const text = survey.read(file);
    // The plugin reads a shortcode itself as text.
    if (SHORTCODE.test(file)) follow(file, text);
    else if (/markdownify|RenderString/.test(text))
      follow(file, SENT_TO_MARKDOWN.flatMap((pattern) => text.match(pattern) ?? []).join("\n"));
  }
  for (const file of included) follow(file, survey.read(file));
  return included;
}

/** To Markdown, indented HTML is a code block and a blank line ends an element, so what it includes is not laid out. */
export function keepMarkdownIncludes(draft: Draft): void {
  const included = findIncluded(draft);
  const formatted = draft.excludes.remaining.filter((file) => draft.plugins.has(draft.pluginOf(file) ?? ""));
  const byPlugin = groupBy(formatted, (file) => (included.has(file) ? draft.pluginOf(file) : undefined));
  if (byPlugin.size === 0) return;
  const files = [...byPlugin.values()].flat();
  for (const file of files) draft.keptAsText.add(file);
  draft.overrides.push({
    note: "Markdown pages include these, and would read new indentation as code",
    files: cover(
      files,
      formatted.filter((file) => byPlugin.has(draft.pluginOf(file) ?? "")),
    ),
    options: Object.fromEntries([...byPlugin.keys()].map((plugin) => [plugin, { content: "text" }])),
  });
}
