import { findConfigIn } from "../config/find-config.ts";
import { findFolders } from "../search/glob.ts";
import { pathFrom } from "../files/paths.ts";
import { extensionsOf } from "./claims.ts";
import type { Draft } from "./draft.ts";
import { globFrom, globOfPath, listMatcherOf } from "./globs.ts";
import { isBelow } from "./project-paths.ts";
import type { ToolConfig } from "./web-tools/tool-config.ts";

/** Keeps scripts, styles and the like to the files that the outermost of these tools are run on. */
export function narrowTo(draft: Draft, configs: readonly ToolConfig[]): void {
  const outermost = configs.filter(
    ({ folder }) => !configs.some((other) => other.folder !== folder && isBelow(other.folder, folder)),
  );
  const scopes = outermost.map(({ folder, scope }) =>
    scope && draft.excludes.remaining.some(listMatcherOf(scope)) ? scope : [globFrom(folder, "**")],
  );
  const globs = [...new Set(scopes.flat())];
  if (globs.length === 0 || globs.includes("**")) return;
  const tools = [...new Set(outermost.map(({ tool }) => tool))].join(" and ");
  draft.webScope = { globs, tools, matches: listMatcherOf(globs) };
}

function globFor(draft: Draft, plugins: readonly string[]): string[] {
  const claimed = plugins.flatMap(
    (name) => (draft.options[name]?.extensions as string[] | undefined) ?? extensionsOf(name),
  );
  const all = [...new Set(claimed)];
  const ends = all
    .filter((end) => !all.some((other) => other !== end && end.endsWith(other)))
    .map((end) => end.slice(1));
  return ends.length === 0 ? [] : [ends.length === 1 ? `**/*.${ends[0]}` : `**/*.{${ends.join(",")}}`];
}

/** Where `inputs` has to be written at all, it must reach the files of every plugin, and those `routed` to one. */
export function completeInputs(draft: Draft, routed: readonly string[]): void {
  const { inputs, subdirectories, survey, webScope } = draft;
  if (inputs.size + subdirectories.size === 0 && !webScope && !survey.has(".formatter.exs")) return;
  const hasOwnGlobs = (name: string): boolean =>
    name === "erlang" ? inputs.size > 0 : draft.scopeOf(name) !== undefined;
  const others = globFor(
    draft,
    [...draft.plugins].filter((name) => !hasOwnGlobs(name)),
  );
  // A run with no config takes no inputs, and is spared the search.
  const folders = draft.isRequested ? [...subdirectories].flatMap((glob) => findFolders(survey.root, glob)) : [];
  const packages = folders.filter(findConfigIn);
  const apart = packages.map((folder) => `!${globOfPath(pathFrom(survey.root, folder))}/**`);
  for (const glob of [...(webScope?.globs ?? []), ...others, ...routed, ...apart]) inputs.add(glob);
}
