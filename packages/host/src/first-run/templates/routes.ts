import { DIALECT_PLUGINS, extensionsOf } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { cover, matcherOf } from "../globs.ts";
import { extensionOf, groupBy } from "../project-paths.ts";
import { JINJA_FOLDER } from "./html-engines.ts";

// How the config hands a plugin the files that it does not claim by itself. Call these once all plugins are listed.

const PAGE_EXTENSIONS = [".html", ".htm"];
const SYNTAX_OF_ANY_ENGINE = /\{[{%#]|<%|\$\{|^[ \t]*(?:%|##)|\\$/m;

const isPage = (file: string): boolean => PAGE_EXTENSIONS.includes(extensionOf(file).toLowerCase());
const extensionsIn = (files: readonly string[]): string[] => [...new Set(files.map(extensionOf))];

/** Where Django has the `.html` files, an override hands Jinja its own. */
export function routeJinjaPages(draft: Draft): void {
  const pages = [...draft.assigned.keys()].filter((file) => !draft.excludes.has(file));
  const jinja = pages.filter((file) => draft.assigned.get(file) === "jinja");
  if (!draft.plugins.has("django") || jinja.length === 0) return;
  const byFolder = jinja.some((file) => JINJA_FOLDER.test(file)) ? ["**/jinja2/**"] : [];
  const isInFolder = matcherOf(byFolder);
  const others = jinja.filter((file) => !isInFolder(file));
  draft.overrides.push({
    note: others.length === 0 ? "Django reads these with Jinja" : "These are Jinja templates",
    files: [
      ...byFolder,
      ...cover(
        others,
        draft.excludes.remaining.filter((file) => !isInFolder(file)),
      ),
    ],
    plugins: [...draft.plugins].filter((name) => name !== "django"),
    options: { jinja: { extensions: [".html", ".htm", ...extensionsOf("jinja")] } },
  });
}

/** Whether the project's other pages are few and plain, so that one engine may as well have them all. */
function mayTakeAllPages(draft: Draft, plugin: string, pages: readonly string[]): boolean {
  if (draft.plugins.has("django") || (draft.plugins.has("jinja") && draft.options.jinja?.extensions)) return false;
  const others = draft.excludes.remaining.filter((file) => isPage(file) && draft.pluginOf(file) !== plugin);
  const isPlain = (file: string): boolean =>
    draft.pluginOf(file) === "html" && !SYNTAX_OF_ANY_ENGINE.test(draft.survey.read(file));
  return others.length < pages.length && others.every(isPlain);
}

/** A repository may hold dozens of Helm charts, and gain more. */
function coverCharts(files: readonly string[], others: readonly string[]): string[] {
  const globs = extensionsIn(files).map((extension) => `**/templates/**/*${extension}`);
  return others.some(matcherOf(globs)) ? cover(files, others) : globs;
}

/** Uses `extensions` where it can, and else an override. Returns the globs of those overrides. */
export function routeDialects(draft: Draft): string[] {
  const { remaining } = draft.excludes;
  const routed: string[] = [];
  for (const plugin of DIALECT_PLUGINS.filter((name) => draft.plugins.has(name))) {
    const borrowed = draft.filesOf(plugin).filter((file) => draft.survey.claimed.get(file) !== plugin);
    for (const [arePages, files] of groupBy(borrowed, isPage)) {
      const extensions = [...new Set([...extensionsIn(files), ...extensionsOf(plugin)])];
      if (arePages && mayTakeAllPages(draft, plugin, files)) {
        draft.set(plugin, "extensions", extensions);
        continue;
      }
      const others = remaining.filter((file) => draft.pluginOf(file) !== plugin);
      const globs = arePages ? cover(files, others) : coverCharts(files, others);
      // Two plugins that claim one extension would both run.
      const isRival = (name: string): boolean =>
        name !== plugin &&
        name !== "html" &&
        ((draft.options[name]?.extensions as string[] | undefined) ?? extensionsOf(name)).some((end) =>
          extensions.includes(end),
        );
      const plugins = [...draft.plugins].filter((name) => !isRival(name));
      draft.overrides.push({
        note: `These are templates for "${plugin}"`,
        files: globs,
        plugins: plugins.length < draft.plugins.size ? plugins : undefined,
        options: { [plugin]: { extensions } },
      });
      routed.push(...globs);
    }
  }
  return routed;
}
