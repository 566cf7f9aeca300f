import { Dispatcher } from "@dotfmt/core";
import { findConfigIn } from "../config/find-config.ts";
import { pathFrom } from "../files/paths.ts";
import { findFolders } from "../files/glob.ts";
import { builtinNamed } from "../plugins/plugin-source.ts";
import { Draft } from "./draft.ts";
import { adoptErlfmt } from "./erlfmt-settings.ts";
import { extensionsOf, recogniseFrameworks, recogniseNpm } from "./frameworks.ts";
import { adoptPrettier, findPrettierConfig, WEB_PLUGINS } from "./prettier-settings.ts";
import { Survey } from "./survey.ts";
import { adoptTemplateTools } from "./template-tools.ts";

/** The built-ins that a file's name is reason enough to list. */
export const PLAIN_PLUGINS: readonly string[] = [
  "jinja",
  "erb",
  "ep",
  "handlebars",
  "elixir",
  "heex",
  "surface",
  "erlang",
  ...WEB_PLUGINS,
].filter((name) => builtinNamed(name));

/** The plain plugins that claim some file which no listed plugin does. */
function findWanted(draft: Draft): string[] {
  const names = [...new Set([...draft.plugins, ...PLAIN_PLUGINS])];
  const settings = names.map((name) => [name, { extensions: draft.options[name]?.extensions }]);
  const dispatcher = new Dispatcher(
    names.flatMap((name) => builtinNamed(name) ?? []),
    Object.fromEntries(settings),
  );
  const claimants = new Set(draft.survey.files.map((file) => dispatcher.chainForFile(file)?.members[0].plugin.name));
  return PLAIN_PLUGINS.filter((name) => claimants.has(name) && !draft.plugins.has(name));
}

/** Where `inputs` has to be written at all, it must reach the files of every plugin. */
function addInputsFor(draft: Draft, plugins: readonly string[]): void {
  const claimed = plugins.flatMap(
    (name) => (draft.options[name]?.extensions as string[] | undefined) ?? extensionsOf(name),
  );
  const ends = [...new Set(claimed)].map((extension) => extension.slice(1));
  if (ends.length > 0) draft.inputs.push(ends.length === 1 ? `**/*.${ends[0]}` : `**/*.{${ends.join(",")}}`);
}

/** Works out the config for the project in `root`. */
export function detect(root: string): Draft {
  const draft = new Draft(new Survey(root));
  const hasMixConfig = draft.survey.has(".formatter.exs");
  adoptTemplateTools(draft);
  recogniseFrameworks(draft);
  adoptErlfmt(draft);

  const manifest = draft.readTable("package.json", JSON.parse);
  const prettier = findPrettierConfig(draft, manifest);
  const isNpm = draft.survey.has("package.json");
  if (isNpm && draft.kinds.length === 0) draft.list("javascript", "css", "json", "markdown", "html");
  // Without a sign that the team formats its scripts and styles, they are as likely to be copied in from elsewhere.
  const wantsWeb = isNpm || prettier !== undefined || draft.kinds.length === 0;
  if (isNpm) recogniseNpm(draft, manifest);
  for (const name of findWanted(draft)) {
    const isWeb = WEB_PLUGINS.includes(name);
    if (isWeb ? wantsWeb : !hasMixConfig) draft.list(name);
    else if (isWeb) draft.suggested.push(name);
  }
  if (prettier) adoptPrettier(draft, prettier);

  // Listing Elixir would make this config stand in for a `.formatter.exs` that cannot be read.
  if (hasMixConfig) draft.plugins.delete("elixir");
  const listed = [...draft.plugins];
  if (hasMixConfig) {
    // Sigils and script bodies have to stay as mix format leaves them.
    for (const name of listed) draft.set(name, "sigils", []);
    addInputsFor(draft, listed);
  } else if (draft.inputs.length > 0) {
    addInputsFor(
      draft,
      listed.filter((name) => name !== "erlang"),
    );
  } else if (draft.subdirectories.length > 0) {
    addInputsFor(draft, listed);
    const packages = draft.subdirectories.flatMap((glob) => findFolders(root, glob));
    draft.inputs.push(...packages.filter(findConfigIn).map((folder) => `!${pathFrom(root, folder)}/**`));
  }
  return draft;
}
