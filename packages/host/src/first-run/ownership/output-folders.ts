import type { Draft } from "../draft.ts";
import { foldersAbove, groupBy, isBelow, nameOf, parentOf, within } from "../project-paths.ts";
import type { Survey } from "../survey.ts";

// A folder named `build` or `lib` may hold what is built, or the project's own scripts. These tell which.

const OUTPUT_NAME = /^(?:builds?|built|out|output|dist|bundles?|compiled|generated|__generated__|target)$/;
/** What is built into one of these lies beside what is not. */
const MIXED_NAME = /^(?:src|public|static|assets|www|js|css)$/;
const SETUPTOOLS_COPY = /^build\/(?:lib|bdist\.[^/]*)\/.*\.py$/;
const HASHED_NAME = /[.-](?:[\da-f]{8,}|(?=[\w-]*[A-Z\d])[\w-]{8})\.(?:m?js|css)$/;
const FEWEST_HASHED_FILES = 2;
const SOURCE_FILE =
  /(?:(?<!\.d)\.[cm]?tsx?|\.(?:scss|less|vue|svelte|sh|ps1|py|rb|go|ya?ml)|(?:conf|config|build)[\w.-]*\.[cm]?js)$/;
const OUT_DIR = /^[^/\n]*"outDir"\s*:\s*"(?:\.\/)?(\w[\w/-]*?)\/?"/gm;
const OUT_FLAG = /(?:--out-?dir[ =]|\bbabel [^"&]*-d |\b(?:rimraf|rm -rf) )(?:\.\/)?(\w[\w/-]*?)\/?(?=[\s"])/gi;

function namedBy(survey: Survey, file: string): string[] {
  const text = survey.read(file);
  if (nameOf(file).startsWith("tsconfig")) return [...text.matchAll(OUT_DIR)].map(([, name]) => name);
  const isRun = (name: string): boolean => new RegExp(`(?:node|tsx?|config|-c)[ =]+(?:\\./)?${name}/`).test(text);
  return [...[...text.matchAll(OUT_FLAG)].map(([, name]) => name), ...["build", "out"].filter((name) => !isRun(name))];
}

/** The folders that a package's own settings build into, or that have the usual name, where they hold no sources. */
export function findOutputFolders({ survey }: Draft): string[] {
  const settings = survey.named("tsconfig.json", "tsconfig.build.json", "package.json");
  const named = settings.flatMap((file) => namedBy(survey, file).map((name) => within(parentOf(file), name)));
  const candidates = new Set(named.filter((folder) => !MIXED_NAME.test(nameOf(folder))));
  if (!survey.has("package.json")) candidates.add("build");
  const contents = groupBy(survey.files, (file) => foldersAbove(file).find((folder) => candidates.has(folder)));
  const isOutput = (files: readonly string[]): boolean =>
    files.some((file) => SETUPTOOLS_COPY.test(file)) || !files.some((file) => SOURCE_FILE.test(file));
  return [...contents].filter(([, files]) => isOutput(files)).map(([folder]) => folder);
}

/** The folders with a telling name in which many files show by their text that they are built. */
export function findFoldersOfBuilt({ excludes }: Draft, built: readonly string[]): string[] {
  const groups = groupBy(built, (file) => foldersAbove(file).find((folder) => OUTPUT_NAME.test(nameOf(folder))));
  const others = excludes.remaining;
  return [...groups]
    .filter(([folder, files]) => others.filter((file) => isBelow(folder, file)).length <= files.length * 2)
    .map(([folder]) => folder);
}

/** A bundler's smaller chunks are too short to look minified, but are named as the others in their folder are. */
export function findHashedSiblings({ excludes }: Draft, minified: readonly string[]): string[] {
  const hashed = groupBy(minified, (file) => (HASHED_NAME.test(file) ? parentOf(file) : undefined));
  const isOutput = (folder: string): boolean => (hashed.get(folder)?.length ?? 0) >= FEWEST_HASHED_FILES;
  return excludes.remaining.filter((file) => HASHED_NAME.test(file) && foldersAbove(file).some(isOutput));
}
