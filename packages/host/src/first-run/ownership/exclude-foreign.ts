import { plainPluginOf, TEMPLATE_PLUGINS } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { globOfPath, type Matcher, matcherOf } from "../globs.ts";
import { extensionOf, foldersAbove, groupBy, nameOf, parentOf } from "../project-paths.ts";
import { type Banner, bannerOf, findLibraries } from "./banners.ts";
import { isFlow, isGenerated, isMinified, isTemplated } from "./contents.ts";
import { BUILT, dataFolderOf, isAmongAssets, TEST_DATA, testFolderOf, VENDORED } from "./foreign-folders.ts";
import { findFoldersOfBuilt, findHashedSiblings, findOutputFolders } from "./output-folders.ts";

const LOCK_FILES = "Lock files";
const MINIFIED = "Minified";
const GENERATED = "Generated, as its text shows";
const COMPILED = "Compiled, as a source or a source map beside it shows";
const BANNERED = "Vendored, as its licence banner shows";

/** A pattern that captures the telling end of a name, and the reason that it tells. */
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/(?:^|\/)(package-lock\.json|npm-shrinkwrap\.json)$|([.-]lock\.json)$/, LOCK_FILES],
  [/(?:^|\/)(pnpm-lock\.yaml|(?:pylock(?:\.[^/]+)?|Manifest)\.toml)$|([.-]lock\.(?:ya?ml|toml))$/, LOCK_FILES],
  [/(?:^|\/)(\.rubocop_todo\.yml|\.copier-answers\.yml|schema_cache\.yml)$/, "Written by a tool"],
  [/([.-]min\.(?:[cm]?js|css))$/, MINIFIED],
  [/(\.(?:bundle|chunk|umd)\.(?:js|css))$/, BUILT],
  [/([._](?:generated|pb)\.\w+|\.gen\.[jt]sx?)$/, "Generated, as its name says"],
  [/(\.(?:snap|golden|expected|approved|fixture)\.\w+)$/, TEST_DATA],
];
const MIX_PLUGINS = ["elixir", "heex", "surface"];
const SETTINGS_FILE = /^(?:package|[jt]sconfig.*|\..*|readme)\.(?:json|md)$/i;

/** Excludes what names alone show to be foreign. This comes first, so that no config is read from a fixture. */
export function excludeByName({ survey, excludes }: Draft, isOwn: Matcher): void {
  for (const [reason, entries] of groupBy(survey.foreignFolders, ([, why]) => why)) {
    excludes.addFolders(
      reason,
      entries.map(([folder]) => folder),
    );
  }
  const data = groupBy(excludes.remaining, dataFolderOf);
  const withOwn = new Set(excludes.remaining.filter((file) => !dataFolderOf(file)).flatMap(foldersAbove));
  excludes.addFolders(
    TEST_DATA,
    [...data.keys()].filter((folder) => !withOwn.has(folder)),
  );
  excludes.addFiles(TEST_DATA, [...data.values()].flat());
  for (const [pattern, reason] of NAMES) {
    const globs = excludes.remaining.flatMap((file) => {
      const match = isOwn(file) ? null : pattern.exec(file);
      const end = match?.[1] ?? match?.[2];
      return end === undefined ? [] : end === nameOf(file) ? `**/${end}` : `**/*${end}`;
    });
    if (globs.length > 0) excludes.add(reason, [...new Set(globs)]);
  }
}

/** Among assets, a folder with a licence of its own or a version in its name is a library. */
function findLibraryFolders({ survey, excludes }: Draft): string[] {
  const licensed = survey.files.filter((file) => /\/(?:mit-)?licen[cs]e(?:\.md|\.txt)?$/i.test(file)).map(parentOf);
  const isMarked = (folder: string): boolean =>
    isAmongAssets(folder) &&
    !/^(?:js|css|scripts|styles|javascripts|stylesheets|src)$/.test(nameOf(folder)) &&
    (licensed.includes(folder) || /[a-z][-_.@]v?\d+\.\d+[\w.-]*$/i.test(folder));
  return [...groupBy(excludes.remaining.filter(isAmongAssets), (file) => foldersAbove(file).find(isMarked)).keys()];
}

/** Excludes the files among tests that are their data. `isKept` tells those that a formatter has in hand. */
export function excludeTestInputs({ excludes }: Draft, isKept: Matcher): void {
  const inputs = new Set(excludes.remaining.filter((file) => isTestInput(file, isKept)));
  const globOf = (file: string): string =>
    `**/${nameOf(testFolderOf(file) ?? "")}/**/*${globOfPath(extensionOf(file))}`;
  for (const [glob, files] of groupBy(inputs, globOf)) {
    const isShared = new Set(files.map(testFolderOf)).size > 1;
    if (isShared && excludes.remaining.filter(matcherOf([glob])).every((file) => inputs.has(file)))
      excludes.add(TEST_DATA, [glob]);
  }
  excludes.addFiles(TEST_DATA, [...inputs]);
}

/** Excludes what is foreign by its text or its neighbours, but for what `isOwn` vouches for. */
export function excludeByContent(draft: Draft, isOwn: Matcher): void {
  const { survey, excludes } = draft;
  const excludeFolders = (reason: string, folders: readonly string[]): void => {
    const withOwn = new Set(excludes.remaining.filter(isOwn).flatMap(foldersAbove));
    excludes.addFolders(
      reason,
      [...new Set(folders)].filter((folder) => !withOwn.has(folder)),
    );
  };
  excludeFolders(BUILT, findOutputFolders(draft));
  excludeFolders(VENDORED, findLibraryFolders(draft));

  const all = new Set(survey.files);
  const stems = new Set(survey.files.filter((file) => /\.(?:s[ac]ss|less|styl|coffee)$/.test(file)).map(stemOf));
  const banners = new Map<string, Banner>();
  const findReason = (file: string): string | undefined => {
    const plugin = draft.pluginOf(file) ?? "";
    if (MIX_PLUGINS.includes(plugin)) return undefined;
    const isCode = plugin === "javascript" || plugin === "css";
    const glimpse = survey.glimpse(file);
    if ((isCode || plugin === "json") && isTemplated(file, glimpse))
      return "Holds template tags, so it is not plain code";
    if (plugin === "javascript" && isFlow(glimpse)) return "Written in Flow, which no built-in reads";
    if (isOwn(file)) return undefined;
    const hasSource = /\.(?:css|js)$/.test(file) && stems.has(stemOf(file));
    if (hasSource || all.has(`${file}.map`)) return COMPILED;
    if (isGenerated(file, plugin, glimpse)) return GENERATED;
    const canBeMinified = isCode || plugin === "json" || (plugin === "html" && !/\{[{%]/.test(glimpse.head));
    if (canBeMinified && isMinified(glimpse)) return MINIFIED;
    const banner = isCode ? bannerOf(file, glimpse.head) : undefined;
    if (banner !== undefined) banners.set(file, banner);
    return undefined;
  };
  const found = groupBy(excludes.remaining, findReason);
  for (const [reason, files] of found) excludes.addFiles(reason, files);
  excludeFolders(
    BUILT,
    findFoldersOfBuilt(
      draft,
      [COMPILED, GENERATED, MINIFIED].flatMap((reason) => found.get(reason) ?? []),
    ),
  );

  excludes.addFiles(MINIFIED, findHashedSiblings(draft, found.get(MINIFIED) ?? []));

  const libraries = findLibraries(survey, banners, excludes.remaining.filter(isScriptOrStyle).length);
  const withAppCode = new Set(survey.files.filter((file) => /\.(?:py|rb|erb)$/.test(file)).flatMap(foldersAbove));
  const folders = [...libraries.values()].filter((folder) => folder !== undefined);
  excludeFolders(
    BANNERED,
    folders.filter((folder) => !withAppCode.has(folder)),
  );
  excludes.addFiles(BANNERED, [...libraries.keys()]);
}

const isScriptOrStyle = (file: string): boolean => ["javascript", "css"].includes(plainPluginOf(file) ?? "");

/** The same for a built file and its source, also where they lie in `css` and `scss` side by side. */
const stemOf = (file: string): string =>
  (/\.(?:js|coffee)$/.test(file) ? "script:" : "") +
  file.slice(0, -extensionOf(file).length).replace(/(^|\/)(?:s?css|sass|less)\//, "$1*/");

/** Among tests, all but their code is what they read, unless a formatter already keeps it. */
function isTestInput(file: string, isKept: Matcher): boolean {
  const plugin = plainPluginOf(file) ?? "";
  if (testFolderOf(file) === undefined || [...MIX_PLUGINS, "erlang"].includes(plugin)) return false;
  // An app may well have pages about tests or specs.
  if (/(?:^|\/)(?:templates|views|docs?|content|pages)\/(?:.*\/)?(?:tests?|specs?)\//.test(file)) return false;
  if (/^_?(?:expected|output|actual)\b/.test(nameOf(file))) return true;
  if (TEMPLATE_PLUGINS.includes(plugin)) return true;
  return plugin !== "javascript" && !SETTINGS_FILE.test(nameOf(file)) && !isKept(file);
}
