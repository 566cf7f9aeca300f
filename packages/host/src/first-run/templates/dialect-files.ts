import { DIALECT_PLUGINS } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { extensionOf, foldersAbove, groupBy, isBelow, parentOf, within } from "../project-paths.ts";
import { engineBySyntax, GO_ACTION, HAS_TAGS, type Site } from "./engine-signs.ts";

// The templates that are not `.html` pages, where their names alone mislead.

/** Smarty, Bottle and Terraform use the first two as well, and `make` the last. */
const SHARED_EXTENSIONS: ReadonlyMap<string, (text: string) => boolean> = new Map([
  [".tmpl", (text: string) => GO_ACTION.test(text) && !text.includes("{%")],
  [".tpl", (text: string) => GO_ACTION.test(text) && !text.includes("{%")],
  [".mak", (text: string) => engineBySyntax(text) === "Mako"],
]);
/** What Alembic and `mix release.init` put into a project that has no templates of its own. */
const BOILERPLATE = /(?:^|\/)(?:script\.py\.mako|rel\/[^/]+\.eex)$/;
const MIX_PLUGIN_FOR_EEX = /\bplugins:[^\]]*(?<!h)eex/i;
const HUGOS_TEMPLATES = /(?:^|\/)(?:layouts|archetypes)\//;

function findLookalikes(draft: Draft): string[] {
  const doubtful = draft.excludes.remaining.filter((file) => SHARED_EXTENSIONS.has(extensionOf(file)));
  return [...groupBy(doubtful, extensionOf)].flatMap(([extension, files]) => {
    const texts = files.map((file) => draft.survey.glimpse(file).head);
    const isShown = texts.map((text) => SHARED_EXTENSIONS.get(extension)?.(text));
    // Where most are the plugin's, so is one that holds no tag of any engine.
    const isUsual = isShown.filter(Boolean).length * 2 > files.length;
    return files.filter((_, index) => !isShown[index] && !(isUsual && !/\{[{%$]|<%/.test(texts[index])));
  });
}

/** Gives Helm's manifests to `gotemplate`, keeps Hugo's feeds from other plugins, and finds the lookalikes. */
export function assignDialectFiles(draft: Draft, sites: readonly Site[]): void {
  const { survey, excludes } = draft;
  for (const file of findLookalikes(draft)) draft.lookalikes.add(file);
  const charts = new Set(survey.named("Chart.yaml").map((file) => within(parentOf(file), "templates")));
  const hugo = sites.filter(({ generator }) => generator === "Hugo");
  if (charts.size + hugo.length === 0) return;
  const outputs: string[] = [];
  for (const file of excludes.remaining) {
    if (/\.(?:ya?ml|tpl)$/.test(file) && foldersAbove(file).some((folder) => charts.has(folder))) {
      draft.lookalikes.delete(file);
      draft.assigned.set(file, "gotemplate");
    } else if (
      draft.pluginOf(file) !== "gotemplate" &&
      hugo.some(({ folder }) => isBelow(folder, file) && HUGOS_TEMPLATES.test(file.slice(folder.length))) &&
      HAS_TAGS.test(survey.glimpse(file).head)
    )
      outputs.push(file);
  }
  excludes.addFiles("Templates from which Hugo makes other files than pages", outputs);
}

/** Lists the plugins that have files. `mix format` leaves EEx as it is, unless it has a plugin for that. */
export function listDialects(draft: Draft): void {
  const isLeftToMix = MIX_PLUGIN_FOR_EEX.test(draft.survey.read(".formatter.exs"));
  const present = new Set(
    draft.excludes.remaining.filter((file) => !BOILERPLATE.test(file)).map((file) => draft.pluginOf(file)),
  );
  draft.list(...DIALECT_PLUGINS.filter((name) => present.has(name) && !(name === "eex" && isLeftToMix)));
}

/** A run with no config has every plugin at hand, so there they are always excluded. */
export function excludeLookalikes(draft: Draft): void {
  for (const [plugin, files] of groupBy(draft.lookalikes, (file) => draft.survey.claimed.get(file))) {
    if (draft.plugins.has(plugin) || !draft.isRequested)
      draft.excludes.addFiles(`Nothing shows that these are for "${plugin}"`, files);
  }
}
