import type { Draft } from "./draft.ts";
import { stringsOf, tableOf } from "./loose-values.ts";

const ERLANG_PROJECT =
  /^(?:erlang\.mk|Emakefile|rebar\.config\.script|(?:(?:apps|lib)\/[^/]+\/)?src\/[^/]+\.app\.src)$/;

export function recogniseFrameworks(draft: Draft): void {
  const { survey } = draft;
  const recognise = (kind: string, plugin: string): void => {
    draft.kinds.push(kind);
    draft.list(plugin);
  };
  if (survey.has("config/application.rb") || /^\s*gem\s*\(?["']rails["']/m.test(survey.read("Gemfile"))) {
    recognise("Rails", "erb");
  }
  const perlManifests = survey.sample(/^(?:cpanfile|Makefile\.PL|Build\.PL|dist\.ini)$/);
  if (perlManifests.includes("Mojolicious") || survey.files.some((file) => file.endsWith(".html.ep"))) {
    recognise("Mojolicious", "ep");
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
