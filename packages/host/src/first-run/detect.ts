import {
  COMPONENT_PLUGINS,
  DATA_PLUGINS,
  DIALECT_PLUGINS,
  PLAIN_PLUGINS,
  TEMPLATE_PLUGINS,
  WEB_PLUGINS,
} from "./claims.ts";
import { defaultOf, Draft } from "./draft.ts";
import { type EditorSettings, readEditorSettings } from "./editor-settings.ts";
import { adoptErlfmt } from "./erlfmt-settings.ts";
import { recogniseFrameworks, recogniseNpm } from "./frameworks.ts";
import { readHooks } from "./hooks.ts";
import { inferStyle, OVER_A_TOOLS_DEFAULT, OVER_OUR_DEFAULT } from "./inference/infer-style.ts";
import { completeInputs, narrowTo } from "./inputs.ts";
import type { Table } from "./loose-values.ts";
import { adoptMixProjects } from "./mix-projects.ts";
import { adoptAttributes } from "./ownership/attributes.ts";
import { excludeByContent, excludeByName, excludeTestInputs } from "./ownership/exclude-foreign.ts";
import { adoptPrograms } from "./programs/adopt-programs.ts";
import { isBelow } from "./project-paths.ts";
import { Survey } from "./survey.ts";
import { adoptClassSorter } from "./templates/class-sorters.ts";
import { assignDialectFiles, excludeLookalikes, listDialects } from "./templates/dialect-files.ts";
import { indentBodiesLikeTemplates } from "./templates/embedded-indentation.ts";
import { findSites } from "./templates/engine-signs.ts";
import { adoptJinjaSettings } from "./templates/jinja-settings.ts";
import { keepMarkdownIncludes } from "./templates/markdown-includes.ts";
import { routeDialects, routeJinjaPages } from "./templates/routes.ts";
import { adoptTemplateTools } from "./templates/template-tools.ts";
import { StyleAdopter } from "./web-tools/adopt-styles.ts";
import { findBiome } from "./web-tools/biome.ts";
import { hasOtherFormatter } from "./web-tools/data-tools.ts";
import { findOxfmt } from "./web-tools/oxfmt.ts";
import { findPrettier } from "./web-tools/prettier.ts";
import type { ToolConfig } from "./web-tools/tool-config.ts";

const MOST_ENTRIES = 200_000;
// Enough to see every kind of file in a project, and quick in a home folder.
const MOST_ENTRIES_UNASKED = 20_000;

const TAGS_WITH_A_PLUGIN = ["css", "styled.*", "createGlobalStyle", "keyframes", "gql", "graphql"];

async function listPlugins(draft: Draft, configs: readonly ToolConfig[], hooks: readonly Table[]): Promise<void> {
  const { survey } = draft;
  const hasMixConfig = survey.has(".formatter.exs");
  const isNpm = survey.has("package.json");
  const atRoot = configs.filter(({ folder }) => folder === "");
  // Without a sign that the team formats its scripts and styles, they are as likely to be copied in from elsewhere.
  const wantsAll = isNpm || atRoot.length > 0 || draft.kinds.length === 0;
  narrowTo(draft, wantsAll ? atRoot : configs);
  if (isNpm && draft.kinds.length === 0) draft.list("javascript", "css", "json", "markdown", "html");
  if (isNpm) await recogniseNpm(draft);

  const files = draft.excludes.remaining;
  const present = new Set(files.map((file) => draft.pluginOf(file)));
  const reached = new Set(files.filter((file) => draft.reaches(file)).map((file) => draft.pluginOf(file)));
  for (const name of [...PLAIN_PLUGINS, "django"].filter((other) => present.has(other) && !draft.plugins.has(other))) {
    if (DIALECT_PLUGINS.includes(name)) continue;
    const isWeb = WEB_PLUGINS.includes(name);
    const isOwnData = DATA_PLUGINS.includes(name) && !draft.scopeOf(name) && !hasMixConfig;
    const isWanted = isWeb
      ? wantsAll || isOwnData || (draft.scopeOf(name) && reached.has(name))
      : !hasMixConfig || name === "erlang";
    if (isWanted && !hasOtherFormatter(draft, name, hooks)) draft.list(name);
    else if (isWeb) draft.suggested.push(name);
  }
  if (COMPONENT_PLUGINS.some((name) => draft.plugins.has(name))) draft.list("javascript", "css");
  // Listing Elixir would make this config stand in for a `.formatter.exs` that cannot be read.
  if (hasMixConfig) draft.plugins.delete("elixir");
}

async function settleStyles(draft: Draft, configs: readonly ToolConfig[], editor: EditorSettings): Promise<void> {
  const adopter = new StyleAdopter(draft, editor, configs);
  for (const plugin of draft.plugins) {
    const isWeb = WEB_PLUGINS.includes(plugin);
    const config = isWeb ? adopter.adoptRoot(plugin) : undefined;
    if (config?.style) continue;
    const files = draft
      .filesOf(plugin)
      .filter(
        (file) => draft.reaches(file) && !draft.keptAsText.has(file) && !(isWeb && adopter.configOf(file)?.style),
      );
    await inferStyle(draft, plugin, files, editor, config ? OVER_A_TOOLS_DEFAULT : OVER_OUR_DEFAULT);
  }
  spellOutWidths(draft, editor);
  adopter.adoptOverrides();
}

/** Once the few other plugins have their widths in writing, the one that most share can stand at the top alone. */
function spellOutWidths(draft: Draft, editor: EditorSettings): void {
  const unset = [...draft.plugins].filter((plugin) => draft.options[plugin]?.lineLength === undefined);
  const followsEditor = (plugin: string): boolean => draft.filesOf(plugin).some((file) => editor(file).ours.lineLength);
  if (unset.length * 2 >= draft.plugins.size || unset.some(followsEditor)) return;
  for (const plugin of unset) draft.set(plugin, "lineLength", defaultOf(plugin, "lineLength"));
}

/** Embedded code has to stay as the project's own formatter leaves it. */
function settleRegions(draft: Draft, configs: readonly ToolConfig[]): void {
  const keepOut = (plugins: readonly string[]): void => plugins.forEach((name) => draft.set(name, "sigils", []));
  const outermost = configs.toSorted((a, b) => a.folder.length - b.folder.length).at(0);
  // A formatter that only a subfolder has says nothing of the scripts in the project's templates.
  const isAside = draft.webScope !== undefined && outermost?.folder !== "";
  if (isAside || draft.survey.has(".formatter.exs")) keepOut([...draft.plugins]);
  else if (outermost?.tool === "Biome") {
    keepOut([...TEMPLATE_PLUGINS, "markdown"]);
    draft.set("javascript", "tags", Object.fromEntries(TAGS_WITH_A_PLUGIN.map((tag) => [tag, ""])));
  } else if (outermost) keepOut(outermost.embeds ? TEMPLATE_PLUGINS : [...draft.plugins]);
}

/** Works out the config for the project in `root`. Only where the user asks for it may that run a config that is code. */
export async function detect(root: string, { isRequested }: { isRequested: boolean }): Promise<Draft> {
  const draft = new Draft(new Survey(root, isRequested ? MOST_ENTRIES : MOST_ENTRIES_UNASKED), isRequested);
  const isOwn = adoptAttributes(draft);
  excludeByName(draft, isOwn);
  excludeByContent(draft, isOwn);

  const hooks = await readHooks(draft);
  const sites = findSites(draft.survey);
  await adoptTemplateTools(draft, sites, hooks);
  assignDialectFiles(draft, sites);
  recogniseFrameworks(draft, sites);
  adoptErlfmt(draft);
  const configs = [...(await findOxfmt(draft)), ...(await findBiome(draft)), ...(await findPrettier(draft, hooks))];
  const isKept = (file: string): boolean =>
    configs.some(({ folder, style, formats }) => style && isBelow(folder, file) && formats(file));
  excludeTestInputs(draft, isKept);

  listDialects(draft);
  await listPlugins(draft, configs, hooks);
  excludeLookalikes(draft);
  adoptMixProjects(draft);
  keepMarkdownIncludes(draft);
  adoptJinjaSettings(draft);
  const editor = await readEditorSettings(draft.survey);
  await settleStyles(draft, configs, editor);
  settleRegions(draft, configs);
  indentBodiesLikeTemplates(draft, editor);
  routeJinjaPages(draft);
  completeInputs(draft, routeDialects(draft));
  adoptClassSorter(draft);
  await adoptPrograms(draft, hooks);
  return draft;
}
