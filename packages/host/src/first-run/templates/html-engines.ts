import { extensionsOf } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { cover, matcherOf } from "../globs.ts";
import { isAmongAssets } from "../ownership/foreign-folders.ts";
import { extensionOf, groupBy, isBelow, parentOf } from "../project-paths.ts";
import type { Survey } from "../survey.ts";
import {
  DJANGO_FILTERS,
  DJANGO_TAGS,
  ENGINE_OF_EXTENSION,
  engineByClientSyntax,
  engineBySyntax,
  findSites,
  HAS_TAGS,
  JINJA_SYNTAX,
  type Site,
} from "./engine-signs.ts";

const PYTHON_MANIFESTS =
  /(?:^|\/)(?:pyproject\.toml|Pipfile|setup\.(?:py|cfg)|requirements[^/]*\.(?:txt|in)|requirements\/[^/]+)$/;
const OTHER_MANIFESTS = ["package.json", "Gemfile", "composer.json", "go.mod", "Cargo.toml", "pom.xml", "_config.yml"];
const JINJA_FOLDER = /(?:^|\/)jinja2\//;
const APP_FOLDER = /(?:^|\/)(?:templates|jinja2)\//;
const UNKNOWN = "unknown";

type OwnEngine = "django" | "jinja";

interface Page {
  readonly file: string;
  readonly text: string;
}

const isOwnEngine = (engine: string | undefined): engine is OwnEngine => engine === "django" || engine === "jinja";
const holds = (text: string, sign: RegExp): boolean => text.search(sign) !== -1;
const readsAsDjango = ({ text }: Page): boolean => holds(text, DJANGO_TAGS) || holds(text, DJANGO_FILTERS);
const readsAsJinja = (page: Page): boolean =>
  !readsAsDjango(page) && holds(page.text.replaceAll(/\{% *verbatim[^]*?(?:endverbatim|$)/g, ""), JINJA_SYNTAX);

function engineByDependencies(survey: Survey): OwnEngine | undefined {
  const manifests = survey.sample(PYTHON_MANIFESTS);
  const hasManager = survey.named("manage.py").length > 0 && !/\bflask\b/i.test(manifests);
  if (hasManager || /\bdjango\b/i.test(manifests)) return "django";
  const isJinja = /\b(?:flask|quart|jinja2)\b/i.test(manifests) || /^from flask\b/m.test(survey.sample(/^[^/]+\.py$/));
  return isJinja ? "jinja" : undefined;
}

/** The engine of the pages that show no other: by their own tags, else by the project's dependencies. */
function findMainEngine(draft: Draft, pages: readonly Page[]): OwnEngine | undefined {
  const { survey } = draft;
  if (pages.some(({ text }) => holds(text, DJANGO_TAGS))) {
    const [django, jinja] = [pages.filter(readsAsDjango).length, pages.filter(readsAsJinja).length];
    return jinja > django && engineByDependencies(survey) === "jinja" ? "jinja" : "django";
  }
  const declared = engineByDependencies(survey);
  // Jinja's cousins in other languages share its tags.
  const mayBePython =
    declared !== undefined ||
    survey.named("mkdocs.yml", "conf.py", "pyproject.toml", "setup.py").length > 0 ||
    survey.named(...OTHER_MANIFESTS).length === 0;
  if (!mayBePython) return undefined;
  const tagged = pages.filter(({ text }) => text.includes("{%"));
  const lean = tagged.filter(readsAsJinja).length - tagged.filter(readsAsDjango).length;
  if (lean > 0) return "jinja";
  if (declared) return declared;
  // One who names a file, with no config, expects it to be formatted.
  return tagged.length > 0 && !draft.isRequested ? "django" : undefined;
}

/** The engine that a page's own name or syntax, or the site around it, shows. */
function findOtherEngine({ file, text }: Page, site: Site | undefined): string | undefined {
  const named = file.endsWith(".scala.html")
    ? "Twirl"
    : ENGINE_OF_EXTENSION[extensionOf(file.replace(/\.html?$/i, ""))];
  if (named) return named;
  if (holds(text, DJANGO_TAGS)) return undefined;
  if (site?.ownsAll) return site.engine;
  const engine = engineBySyntax(text.replaceAll(/\{%-? *(raw|verbatim)[^]*?end\1/g, ""));
  return engine ?? (/^---\r?\n/.test(text) && text.includes("{%") ? (site?.engine ?? "Liquid") : undefined);
}

/** The engine of a page that shows no other, where `main` is that of most such pages. */
function findEngine(draft: Draft, page: Page, main: string | undefined): string | undefined {
  if (main === "jinja") return holds(page.text, DJANGO_TAGS) ? "django" : main;
  if (main === "django") {
    if (JINJA_FOLDER.test(page.file)) return "jinja";
    if (!page.text.includes("{%") || !readsAsJinja(page)) return main;
    // Scripts may fill in Nunjucks, which looks the same.
    return isAmongAssets(page.file) ? UNKNOWN : "jinja";
  }
  const client = engineByClientSyntax(page.text);
  if (!HAS_TAGS.test(page.text)) return client;
  return main ?? client ?? (/\{%|<%/.test(page.text) || draft.isRequested ? UNKNOWN : undefined);
}

/** The engines of the pages that show theirs by themselves or by their site. */
function findShownEngines(survey: Survey, pages: readonly Page[], isPython: boolean): Map<string, string> {
  const sites = pages.length === 0 ? [] : findSites(survey);
  const engines = new Map<string, string>();
  for (const page of pages) {
    const { file, text } = page;
    const site = sites.find(({ folder }) => isBelow(folder, file));
    // A Python project often has the tools of another language about it.
    const isAppsPlace = APP_FOLDER.test(file)
      ? !isAmongAssets(file)
      : site?.folder === "" && !/(?:^|\/)views\//.test(file);
    const isOfApp = isPython && isAppsPlace && !(site?.ownsAll && site.folder !== "");
    const isOfSite = !isOfApp && HAS_TAGS.test(text) && !holds(text, DJANGO_TAGS);
    const engine = findOtherEngine(page, isOfApp ? undefined : site) ?? (isOfSite ? site?.engine : undefined);
    if (engine !== undefined) engines.set(file, engine);
  }
  return engines;
}

/** Where most pages are plainly for another of Python's engines, so are those that happen to show nothing. */
function findRival(shown: ReadonlyMap<string, string>, open: readonly Page[]): string | undefined {
  const ours = open.filter((page) => readsAsDjango(page) || readsAsJinja(page)).length;
  return ["Mako", "Tornado"].find((rival) => [...shown.values()].filter((engine) => engine === rival).length > ours);
}

/**
 * Gives each `.html` file to its engine, and leaves out those whose engine has no plugin. `declared` is the one that
 * a tool's config names. Returns the plugin that takes most of them.
 */
export function assignHtmlEngines(draft: Draft, declared: string | undefined, hasTool: boolean): OwnEngine | undefined {
  const { survey, excludes } = draft;
  const pages = excludes.remaining
    .filter((file) => /\.html?$/i.test(file))
    .map((file) => ({ file, text: survey.glimpse(file).head }));
  const engines = findShownEngines(survey, pages, declared !== undefined || engineByDependencies(survey) !== undefined);
  const open = pages.filter(({ file }) => !engines.has(file));
  const usual = open.filter(({ file }) => !JINJA_FOLDER.test(file));
  const fallback = hasTool ? "django" : usual.length === 0 && open.length > 0 ? "jinja" : undefined;
  const main = declared ?? findRival(engines, open) ?? findMainEngine(draft, usual) ?? fallback;
  for (const page of open) {
    const engine = findEngine(draft, page, main);
    if (engine !== undefined) engines.set(page.file, engine);
  }
  // A header or a footer may hold no tag, and is a template all the same.
  for (const siblings of groupBy(pages, ({ file }) => parentOf(file)).values()) {
    const known = siblings.flatMap(({ file }) => engines.get(file) ?? []).filter((engine) => !isOwnEngine(engine));
    if (known.length * 2 > siblings.length)
      for (const { file } of siblings) engines.set(file, engines.get(file) ?? known[0]);
  }
  for (const file of survey.files) {
    const engine = excludes.has(file) ? undefined : ENGINE_OF_EXTENSION[extensionOf(file)];
    if (engine !== undefined) engines.set(file, engine);
  }

  for (const [engine, members] of groupBy(engines.keys(), (file) => engines.get(file))) {
    if (isOwnEngine(engine)) for (const file of members) draft.assigned.set(file, engine);
    else leaveOut(draft, engine, members);
  }
  draft.list(...(isOwnEngine(main) ? [main] : []), ...new Set(draft.assigned.values()));
  if (!draft.plugins.has("django")) draft.set("jinja", "extensions", [".html", ...extensionsOf("jinja")]);
  if (!isOwnEngine(main)) return undefined;
  const isFlask = main === "jinja" && /\bflask\b/i.test(survey.sample(PYTHON_MANIFESTS));
  draft.kinds.push(main === "django" ? "Django" : isFlask ? "Flask" : "Jinja");
  return main;
}

function leaveOut(draft: Draft, engine: string, files: readonly string[]): void {
  const name = engine === UNKNOWN ? "templates of an unknown engine" : `${engine} templates`;
  const advice = {
    [UNKNOWN]: 'If it is "django", "jinja" or "handlebars", give them to that plugin',
    Nunjucks: 'To try "jinja" on them, add ".html" to its "extensions"',
  }[engine];
  for (const file of files) draft.unsupported.set(file, name);
  const claimed = files.filter((file) => draft.pluginOf(file) !== undefined);
  const title = name[0].toUpperCase() + name.slice(1);
  draft.excludes.addFiles(advice ? `${title}. ${advice}` : `${title}, for which there is no plugin`, claimed);
}

/** Where Django has the `.html` files, an override hands Jinja its own. Call it once all plugins are listed. */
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
