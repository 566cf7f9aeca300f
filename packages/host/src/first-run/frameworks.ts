import type { Draft } from "./draft.ts";
import { stringsOf, tableOf } from "./loose-values.ts";
import type { Site } from "./templates/engine-signs.ts";

const ERLANG_PROJECT =
  /^(?:erlang\.mk|Emakefile|rebar\.config\.script|(?:(?:apps|lib)\/[^/]+\/)?src\/[^/]+\.app\.src)$/;

export function recogniseFrameworks(draft: Draft, sites: readonly Site[]): void {
  const { survey } = draft;
  const recognise = (kind: string, plugin: string): void => {
    draft.kinds.push(kind);
    draft.list(plugin);
  };
  const hasSite = (name: string): boolean => sites.some(({ folder, generator }) => folder === "" && generator === name);
  if (survey.has("config/application.rb") || /^\s*gem\s*\(?["']rails["']/m.test(survey.read("Gemfile"))) {
    recognise("Rails", "erb");
  }
  const perlManifests = survey.sample(/^(?:cpanfile|Makefile\.PL|Build\.PL|dist\.ini)$/);
  if (perlManifests.includes("Mojolicious") || survey.files.some((file) => file.endsWith(".html.ep"))) {
    recognise("Mojolicious", "ep");
  }
  for (const [kind, plugin, isShown] of [
    ["Jekyll", "liquid", hasSite("Jekyll")],
    ["Hugo", "gotemplate", hasSite("Hugo")],
    ["Shopify", "liquid", survey.has("layout/theme.liquid")],
    ["Twig", "twig", survey.has("composer.json")],
    ["Mako", "mako", [...draft.assigned.values()].includes("mako")],
  ] as const) {
    if (isShown && draft.filesOf(plugin).length > 0) recognise(kind, plugin);
  }
  if (survey.has("mix.exs")) recognise("Mix", "elixir");
  if (survey.has("rebar.config")) recognise("rebar", "erlang");
  else if (survey.files.some((file) => ERLANG_PROJECT.test(file))) recognise("Erlang", "erlang");
}

export async function recogniseNpm(draft: Draft): Promise<void> {
  const { workspaces } = await draft.readTable("package.json");
  const { packages: pnpm } = await draft.readTable("pnpm-workspace.yaml");
  const globs = [workspaces, tableOf(workspaces).packages, pnpm]
    .flatMap(stringsOf)
    .map((glob) => glob.replaceAll(/^\.\/|\/$/g, ""))
    .filter((glob) => !glob.startsWith("!") && glob !== "." && glob !== "");
  for (const glob of globs) draft.subdirectories.add(glob);
  draft.kinds.push(globs.length > 0 ? "npm workspaces" : "npm");
}
