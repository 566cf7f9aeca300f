import { extensionsOf, PLUGIN_OF_ENGINE } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { isAmongAssets } from "../ownership/foreign-folders.ts";
import { extensionOf, groupBy, isBelow, parentOf } from "../project-paths.ts";
import type { Survey } from "../survey.ts";
import {
  bearsOut,
  DJANGO_FILTERS,
  DJANGO_TAGS,
  ENGINE_OF_EXTENSION,
  engineByClientSyntax,
  engineBySyntax,
  FRONT_MATTER,
  HAS_TAGS,
  isRendered,
  JINJA_SYNTAX,
  type Site,
} from "./engine-signs.ts";

const PYTHON_MANIFESTS =
  /(?:^|\/)(?:pyproject\.toml|Pipfile|setup\.(?:py|cfg)|requirements[^/]*\.(?:txt|in)|requirements\/[^/]+)$/;
const OTHER_MANIFESTS = ["package.json", "Gemfile", "composer.json", "go.mod", "Cargo.toml", "pom.xml", "_config.yml"];
export const JINJA_FOLDER: RegExp = /(?:^|\/)jinja2\//;
const APP_FOLDER = /(?:^|\/)(?:templates|jinja2)\//;
const HUGOS_PAGES = /(?:^|\/)(?:content|static)\//;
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

/** Alembic depends on Mako too, so this counts only where nothing points to Django or Jinja. */
const dependsOnMako = (survey: Survey): boolean => /mako\b/i.test(survey.sample(PYTHON_MANIFESTS));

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
  if (site?.generator) {
    if (isRendered(site, file, text)) return site.engine;
    if (HAS_TAGS.test(text) && (site.generator === "Jekyll" || HUGOS_PAGES.test(file))) return UNKNOWN;
  }
  const engine =
    engineBySyntax(text.replaceAll(/\{%-? *(raw|verbatim)[^]*?end\1/g, "")) ??
    (FRONT_MATTER.test(text) && text.includes("{%") ? (site?.engine ?? "Liquid") : undefined) ??
    (HAS_TAGS.test(text) ? site?.engine : undefined);
  return engine === undefined || bearsOut(engine, text) ? engine : UNKNOWN;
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
  if (main === "Mako" && APP_FOLDER.test(page.file) && bearsOut(main, page.text)) return main;
  // Underscore's templates look like those of EJS.
  const client = engineByClientSyntax(page.text)?.replace("EJS", UNKNOWN);
  if (!HAS_TAGS.test(page.text)) return client;
  if (main !== undefined) return bearsOut(main, page.text) ? main : UNKNOWN;
  return client ?? (/\{%|<%/.test(page.text) || draft.isRequested ? UNKNOWN : undefined);
}

/** The engines of the pages that show theirs by themselves or by their site. */
function findShownEngines(sites: readonly Site[], pages: readonly Page[], isPython: boolean): Map<string, string> {
  const engines = new Map<string, string>();
  for (const page of pages) {
    const { file } = page;
    const site = sites.find(({ folder }) => isBelow(folder, file));
    // A Python project often has the tools of another language about it.
    const isAppsPlace = APP_FOLDER.test(file)
      ? !isAmongAssets(file)
      : site?.folder === "" && !/(?:^|\/)views\//.test(file);
    const isOfApp = isPython && isAppsPlace && !(site?.generator && site.folder !== "");
    const engine = findOtherEngine(page, isOfApp ? undefined : site);
    if (engine !== undefined) engines.set(file, engine);
  }
  return engines;
}

/** Where most pages are plainly for another of Python's engines, so are those that happen to show nothing. */
function findRival(shown: ReadonlyMap<string, string>, open: readonly Page[]): string | undefined {
  const ours = open.filter((page) => readsAsDjango(page) || readsAsJinja(page)).length;
  return ["Mako", "Tornado"].find((rival) => [...shown.values()].filter((engine) => engine === rival).length > ours);
}

/** A header or a footer may hold no tag, or only `{{ title }}`, and is a template like those beside it. */
function spreadToSiblings(engines: Map<string, string>, pages: readonly Page[]): void {
  for (const siblings of groupBy(pages, ({ file }) => parentOf(file)).values()) {
    const others = groupBy(siblings, ({ file }) => (isOwnEngine(engines.get(file)) ? undefined : engines.get(file)));
    const [engine, members = []] = [...others].sort(([, a], [, b]) => b.length - a.length).at(0) ?? [];
    if (engine === undefined || members.length * 2 <= siblings.length) continue;
    for (const { file, text } of siblings) {
      const isOpen =
        !engines.has(file) ||
        (engines.get(file) === UNKNOWN && /^(?:Liquid|Twig)$/.test(engine) && !text.includes("{%"));
      if (isOpen) engines.set(file, engine);
    }
  }
}

const pluginOfEngine = (engine: string | undefined): string | undefined =>
  isOwnEngine(engine) ? engine : PLUGIN_OF_ENGINE.get(engine ?? "");

/**
 * Gives each `.html` file to its engine, and leaves out those whose engine has no plugin. `declared` is the one that
 * a tool's config names. Returns the plugin that such a tool's settings are for.
 */
export function assignHtmlEngines(
  draft: Draft,
  sites: readonly Site[],
  declared: string | undefined,
  hasTool: boolean,
): string | undefined {
  const { survey, excludes } = draft;
  const pages = excludes.remaining
    .filter((file) => /\.html?$/i.test(file))
    .map((file) => ({ file, text: survey.glimpse(file).head }));
  const engines = findShownEngines(sites, pages, isOwnEngine(declared) || engineByDependencies(survey) !== undefined);
  const open = pages.filter(({ file }) => !engines.has(file));
  const usual = open.filter(({ file }) => !JINJA_FOLDER.test(file));
  const fallback = hasTool
    ? ([...engines.values()].find((engine) => PLUGIN_OF_ENGINE.has(engine)) ?? "django")
    : usual.length === 0 && open.length > 0
      ? "jinja"
      : undefined;
  const main =
    declared ??
    findRival(engines, open) ??
    findMainEngine(draft, usual) ??
    fallback ??
    (open.length > 0 && dependsOnMako(survey) ? "Mako" : undefined);
  for (const page of open) {
    const engine = findEngine(draft, page, main);
    if (engine !== undefined) engines.set(page.file, engine);
  }
  spreadToSiblings(engines, pages);
  for (const file of survey.files) {
    const engine = excludes.has(file) ? undefined : ENGINE_OF_EXTENSION[extensionOf(file)];
    if (engine !== undefined && !PLUGIN_OF_ENGINE.has(engine)) engines.set(file, engine);
  }

  for (const [engine, members] of groupBy(engines.keys(), (file) => engines.get(file))) {
    const plugin = pluginOfEngine(engine);
    if (plugin === undefined) leaveOut(draft, engine, members);
    else for (const file of members) draft.assigned.set(file, plugin);
  }
  // The other plugins are listed later, if some of their files are left by then.
  draft.list(...[main, ...new Set(draft.assigned.values())].filter(isOwnEngine));
  if (!draft.plugins.has("django")) draft.set("jinja", "extensions", [".html", ...extensionsOf("jinja")]);
  if (!isOwnEngine(main)) return hasTool ? pluginOfEngine(main) : undefined;
  const isFlask = main === "jinja" && /\bflask\b/i.test(survey.sample(PYTHON_MANIFESTS));
  draft.kinds.push(main === "django" ? "Django" : isFlask ? "Flask" : "Jinja");
  return main;
}

function leaveOut(draft: Draft, engine: string, files: readonly string[]): void {
  const name = engine === UNKNOWN ? "templates of an unknown engine" : `${engine} templates`;
  const advice = {
    [UNKNOWN]: 'If it has a plugin, add ".html" to the "extensions" of that',
    Nunjucks: 'To try "jinja" on them, add ".html" to its "extensions"',
  }[engine];
  for (const file of files) draft.unsupported.set(file, name);
  const claimed = files.filter((file) => draft.pluginOf(file) !== undefined);
  const title = name[0].toUpperCase() + name.slice(1);
  draft.excludes.addFiles(advice ? `${title}. ${advice}` : `${title}, for which there is no plugin`, claimed);
}
