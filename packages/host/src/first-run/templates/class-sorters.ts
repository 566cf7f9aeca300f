import { TEMPLATE_PLUGINS } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { foldersAbove, within } from "../project-paths.ts";

const SETTINGS_FILE =
  /(?:^|\/)(?:package\.json|\.formatter\.exs|\.?prettier(?:rc|\.config)[.\w]*|\.oxfmtrc\.jsonc?|biome\.jsonc?|\.herb\.yml|\.pre-commit-config\.yaml|Gemfile)$/;
const SORTER =
  /prettier-plugin-tailwindcss|sortTailwindcss|useSortedClasses|TailwindFormatter|CanonicalTailwind|tailwind-class-sorter|rustywind/;
const IMPORTS_TAILWIND = /^\s*@(?:import\s+["']tailwindcss\b|tailwind\s)/m;
const CONFIG_FILE = /(?:^|\/)tailwind\.config\.[cm]?[jt]s$/;

/** Lists `tailwind` where the project sorts its classes already. A Tailwind that is not installed would fail the run. */
export function adoptClassSorter(draft: Draft): void {
  const { survey } = draft;
  const hasTemplates =
    survey.has(".formatter.exs") || [...TEMPLATE_PLUGINS, "heex", "surface"].some((name) => draft.plugins.has(name));
  const settings = hasTemplates ? survey.sample(SETTINGS_FILE) : "";
  const sorter = SORTER.exec(settings)?.[0];
  if (sorter === undefined) return;
  const stylesheets = survey.files.filter(
    (file) => file.endsWith(".css") && IMPORTS_TAILWIND.test(survey.glimpse(file).head),
  );
  const stylesheet = stylesheets.find((file) => settings.includes(file)) ?? stylesheets.at(0);
  const config = survey.files.find((file) => CONFIG_FILE.test(file));
  const manifest = foldersAbove(stylesheet ?? config ?? "package.json")
    .map((folder) => survey.read(within(folder, "node_modules/tailwindcss/package.json")))
    .findLast((text) => text !== "");
  const isOlder = manifest === undefined ? stylesheet === undefined : /"version"\s*:\s*"3\./.test(manifest);
  const [key, path] = isOlder ? ["config", config] : ["stylesheet", stylesheet];

  if (manifest !== undefined && draft.isRequested) {
    draft.list("tailwind");
    if (path !== undefined) draft.set("tailwind", key, path);
    draft.notes.push(`The project uses ${sorter}, so "tailwind" sorts the classes in its templates.`);
  } else {
    const option = path === undefined ? "" : `, with "${key}": ${JSON.stringify(path)}`;
    draft.notes.push(
      `The project uses ${sorter}. To sort the classes in its templates, install tailwindcss with npm and list "tailwind"${option}.`,
    );
  }
}
