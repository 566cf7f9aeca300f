import { Dispatcher } from "@dotfmt/core";
import { parse as parseYaml } from "yaml";
import { builtinNamed } from "../plugins/plugin-source.ts";
import { type Draft, listOf, tableOf } from "./draft.ts";
import type { Survey } from "./survey.ts";

const PYTHON_MANIFESTS =
  /(?:^|\/)(?:pyproject\.toml|Pipfile|setup\.(?:py|cfg)|requirements[^/]*\.(?:txt|in)|requirements\/[^/]+)$/;
const DJANGO_ONLY = /\{% *(?:load|csrf_token|url|blocktrans|static|empty)\b|\| *\w+:["'\w]/g;
const JINJA_ONLY = /\{%[-+]|-%\}|\{% *(?:macro|set|import|from|call)\b|\{\{[^{}]{0,200}\w\(/g;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** The extensions that a built-in claims when it is given no options. */
export function extensionsOf(name: string): readonly string[] {
  const plugin = builtinNamed(name);
  return (plugin && plugin.features(new Dispatcher([plugin]).members[0].options).extensions) ?? [];
}

/** Which engine the `.html` files are for: by their own tags, else by the project's dependencies. */
export function findHtmlEngine(survey: Survey): "django" | "jinja" | undefined {
  const templates = survey.sample(/\.html$/i);
  const [django, jinja] = [countOf(DJANGO_ONLY, templates), countOf(JINJA_ONLY, templates)];
  const hasTags = templates.includes("{%");
  if (hasTags && django !== jinja) return django > jinja ? "django" : "jinja";
  const manifests = survey.sample(PYTHON_MANIFESTS);
  if (survey.files.some((file) => /(?:^|\/)manage\.py$/.test(file)) || /\bdjango\b/i.test(manifests)) return "django";
  if (/\b(?:flask|quart|jinja2)\b/i.test(manifests) || /^from flask\b/m.test(survey.sample(/^[^/]+\.py$/)))
    return "jinja";
  return hasTags ? "django" : undefined;
}

export function useHtmlEngine(draft: Draft, engine: "django" | "jinja"): void {
  const isFlask = engine === "jinja" && /\bflask\b/i.test(draft.survey.sample(PYTHON_MANIFESTS));
  draft.kinds.push(engine === "django" ? "Django" : isFlask ? "Flask" : "Jinja");
  draft.list(engine);
  if (engine === "jinja") draft.set("jinja", "extensions", [".html", ...extensionsOf("jinja")]);
}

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
}

export function recogniseNpm(draft: Draft, manifest: Record<string, unknown>): void {
  const { workspaces } = manifest;
  const { packages: pnpm } = draft.readTable("pnpm-workspace.yaml", parseYaml);
  const globs = [...listOf(workspaces), ...listOf(tableOf(workspaces).packages), ...listOf(pnpm)].map(String);
  draft.subdirectories.push(...globs.filter((glob) => !glob.startsWith("!") && glob !== "."));
  draft.kinds.push(globs.length > 0 ? "npm workspaces" : "npm");
}
