import { foldersAbove, nameOf, parentOf, within } from "../project-paths.ts";

export const VENDORED = "Vendored: others wrote it";
export const BUILT = "Built by a tool";
export const TEST_DATA = "Test data, which tests may compare byte for byte";

const wordSet = (words: string): Set<string> => new Set(words.split(" "));

const VENDOR_FOLDERS = wordSet(
  "vendor vendors vendored _vendor third_party third-party thirdparty 3rdparty 3rd-party bower_components " +
    "jspm_packages web_modules site-packages flow-typed .yarn",
);
const BUILT_FOLDERS = wordSet(
  "_build _site .next .nuxt .output .svelte-kit .docusaurus .angular .tox .nox storybook-static htmlcov lcov-report",
);
/** These are common words, so they count only at the top of a package. */
const BUILT_BESIDE_A_MANIFEST = wordSet("dist coverage staticfiles");
const BUILT_PATHS = /(?:^|\/)(?:app\/assets\/builds|priv\/static\/assets|public\/(?:packs(?:-test)?|build|bundles))$/;
const ASSET_FOLDERS = /(?:^|\/)_?(?:static|public|assets|www|wwwroot|media)\//;
const MANIFESTS = ["package.json", "pyproject.toml", "setup.py", "manage.py", "composer.json", "bower.json"];

const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|e2e|cypress)$|^(?:[^/]+\/){0,2}specs?$/;
const DATA_FOLDER =
  /^(?:(?:test[-_])?fixtures?|__(?:testfixtures|fixtures|snapshots|file_snapshots)__|test[-_]?data|(?:vcr_)?cassettes)$|-snapshots$/;
const DATA_FOLDER_IN_TESTS = /^_?(?:snapshots|expected|goldens?|baselines?|samples)$/;

/** Where a shop keeps the pages about its vendors. */
const SOURCE_FOLDERS = /(?:^|\/)(?:pages|routes|controllers|components|features|modules|models)\//;
const VIEW_FOLDERS = /(?:^|\/)(?:views|templates)\//;

type Has = (path: string) => boolean;

function isOwnSubject(folder: string, has: Has): boolean {
  if (!/^vendors?$/.test(nameOf(folder))) return false;
  if (["models.py", "views.py", "apps.py"].some((name) => has(within(folder, name)))) return true;
  if (ASSET_FOLDERS.test(folder)) return false;
  const isAppsOwn = /(?:^|\/)vendor\/(?:templates|jinja2)\/vendor$/.test(folder);
  return isAppsOwn || SOURCE_FOLDERS.test(folder) || (folder.endsWith("s") && VIEW_FOLDERS.test(folder));
}

export const isAmongAssets = (path: string): boolean => ASSET_FOLDERS.test(path);

/** Why a folder is not worth entering, where its name tells. */
export function whyFolderIsForeign(folder: string, has: Has): string | undefined {
  const [name, parent] = [nameOf(folder), parentOf(folder)];
  const standsBeside = (names: readonly string[]): boolean => names.some((other) => has(within(parent, other)));
  if (VENDOR_FOLDERS.has(name)) return isOwnSubject(folder, has) ? undefined : VENDORED;
  if (name === "deps" && (parent === "" || standsBeside(["mix.exs", "rebar.config"]))) return VENDORED;
  if (BUILT_FOLDERS.has(name) || BUILT_PATHS.test(folder)) return BUILT;
  if (BUILT_BESIDE_A_MANIFEST.has(name) && (parent === "" || standsBeside(MANIFESTS))) return BUILT;
  if (name === "dist" && isAmongAssets(folder)) return BUILT;
  return has(within(folder, "pyvenv.cfg")) ? "A Python virtual environment" : undefined;
}

/** The outermost folder of tests that holds a file. */
export const testFolderOf = (file: string): string | undefined =>
  foldersAbove(file).find((folder) => TEST_FOLDER.test(folder));

/** The outermost folder of test data that holds a file. */
export function dataFolderOf(file: string): string | undefined {
  // Elixir's fixtures are modules of the project.
  if (/(?:^|\/)(?:test\/support|lib)\/.*\.(?:exs?|heex|sface|erl)$/.test(file)) return undefined;
  return foldersAbove(file).find((folder) => {
    const name = nameOf(folder);
    return DATA_FOLDER.test(name) || (DATA_FOLDER_IN_TESTS.test(name) && testFolderOf(folder) !== undefined);
  });
}
