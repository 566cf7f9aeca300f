import { parseYamlAsStrings } from "./data-formats.ts";
import type { Draft } from "./draft.ts";
import type { Matcher } from "./globs.ts";
import { listOf, type Table, tableOf } from "./loose-values.ts";

export const HOOKS_FILE = ".pre-commit-config.yaml";

/** The hooks of pre-commit, each with the `rev` of its repository and the file's own `exclude` as `excludeAll`. */
export async function readHooks(draft: Draft): Promise<Table[]> {
  const { repos, exclude: excludeAll } = await draft.readTable(HOOKS_FILE, parseYamlAsStrings);
  return listOf(repos)
    .map(tableOf)
    .flatMap(({ hooks, rev }) => listOf(hooks).map((hook) => ({ ...tableOf(hook), rev, excludeAll })));
}

/** Searches paths with one of Python's regular expressions. Undefined where it is not one that JavaScript reads too. */
export function matcherOfPattern(pattern: string): Matcher | undefined {
  const [, flags = "", body] = /^\s*(?:\(\?([a-z]+)\))?([^]*)$/.exec(pattern) ?? [];
  const source = flags.includes("x") ? body.replaceAll(/(\\.|\[[^\]]*\])|\s+|#.*/g, "$1") : body.trim();
  try {
    const expression = new RegExp(source.replaceAll("(?P<", "(?<"), flags.includes("i") ? "i" : "");
    return (file) => expression.test(file);
  } catch {
    return undefined;
  }
}

/** Excludes the files of some plugins that a hook passes over. Returns false where its patterns cannot be read. */
export function adoptHookExcludes(draft: Draft, hook: Table, isOfHook: Matcher): boolean {
  const patterns = [hook.exclude, hook.excludeAll].filter((pattern) => typeof pattern === "string" && pattern !== "");
  const matchers = patterns.map(String).map(matcherOfPattern);
  const isTaken = matcherOfPattern(typeof hook.files === "string" ? hook.files : "");
  const isPassedOver = (file: string): boolean => isTaken?.(file) === false || matchers.some((test) => test?.(file));
  const files = draft.excludes.remaining.filter((file) => isOfHook(file) && isPassedOver(file));
  draft.excludes.addFiles(`Excluded in ${HOOKS_FILE}`, files);
  return isTaken !== undefined && !matchers.includes(undefined);
}
