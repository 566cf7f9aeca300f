import { join } from "node:path";
import { selectFiles } from "../search/select-files.ts";
import { pathFrom } from "../files/paths.ts";
import type { Project } from "../config/project.ts";
import { formatFiles } from "../run/format-files.ts";
import type { FileResult } from "../run/job.ts";
import type { Draft } from "./draft.ts";
import { extensionOf, groupBy } from "./project-paths.ts";

const MOST_KINDS = 5;

type Advice = readonly [extension: RegExp, text: string];

const byEndings = (programs: Readonly<Record<string, string>>, word: (program: string) => string): Advice[] =>
  Object.entries(programs).map(([ends, program]) => [new RegExp(`^\\.(?:${ends})$`), word(program)]);

const ADVICE: readonly Advice[] = [
  [/^\.astro$/, 'the "prettier" plugin would, with this among its "extensions"'],
  ...byEndings(
    {
      "pl|pm|t|psgi": "perltidy",
      "scala|sbt|sc": "scalafmt",
      "pyi?": "ruff",
      "rb|rake": "rubocop",
      go: "gofmt",
      rs: "rustfmt",
      "sh|bash": "shfmt",
    },
    (preset) => `the "exec" plugin would, with its preset "${preset}"`,
  ),
  ...byEndings(
    {
      php: "a PHP formatter",
      "c|h|cc|cpp|hpp|java|proto": "clang-format",
      "sql|lua|kt|swift|cs|dart|tf|xml|sass": "a formatter",
    },
    (program) => `the "exec" plugin could run ${program}`,
  ),
];

/** Files of one kind that the config does not format. */
export interface UncoveredKind {
  /** Such as `.py files` or `Twig templates`. */
  readonly kind: string;
  readonly count: number;
  readonly advice: string;
}

/** What a first run would do. */
export interface Outlook {
  readonly covered: number;
  readonly changed: number;
  readonly failed: readonly FileResult[];
  /** The commonest come first. */
  readonly uncovered: readonly UncoveredKind[];
}

function adviceFor(draft: Draft, file: string): string | undefined {
  if (draft.unsupported.has(file)) return "there is no plugin for this engine";
  const plugin = draft.pluginOf(file);
  if (plugin === undefined) return ADVICE.find(([ends]) => ends.test(extensionOf(file)))?.[1];
  if (draft.plugins.has(plugin) || plugin === "elixir") return 'a glob in "inputs" would';
  return `the "${plugin}" plugin would`;
}

/** Formats the project without writing. */
export async function lookAhead(draft: Draft, project: Project): Promise<Outlook> {
  const { root, files } = draft.survey;
  const { files: selected, withoutEditorConfig } = await selectFiles(project, []);
  const results = (await formatFiles(selected, { write: false, withoutEditorConfig, cacheFor: root })).filter(
    ({ path, status }) => status !== "skipped" && path !== join(root, ".formatter"),
  );
  const covered = new Set(results.map(({ path }) => pathFrom(root, path)));
  const left = files.filter((file) => draft.unsupported.has(file) || !(covered.has(file) || draft.excludes.has(file)));
  const kinds = groupBy(left, (file) =>
    adviceFor(draft, file) && extensionOf(file)
      ? (draft.unsupported.get(file) ?? `${extensionOf(file)} files`)
      : undefined,
  );
  return {
    covered: results.length,
    changed: results.filter(({ status }) => status === "changed").length,
    failed: results.filter(({ status }) => status === "failed"),
    uncovered: [...kinds]
      .sort(([, a], [, b]) => b.length - a.length)
      .filter(([, [file]], index) => index < MOST_KINDS || draft.unsupported.has(file))
      .map(([kind, members]) => ({ kind, count: members.length, advice: adviceFor(draft, members[0]) ?? "" })),
  };
}
