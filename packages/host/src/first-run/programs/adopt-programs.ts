import { join } from "node:path";
import { Dispatcher, formatText } from "@dotfmt/core";
import { builtinNamed } from "../../plugins/plugin-source.ts";
import type { Draft } from "../draft.ts";
import { cover, globOfPath } from "../globs.ts";
import { HOOKS_FILE, matcherOfPattern } from "../hooks.ts";
import { stringsOf, type Table, withoutUndefined } from "../loose-values.ts";
import { isGenerated } from "../ownership/contents.ts";
import { dataFolderOf, TEST_DATA, VENDORED } from "../ownership/foreign-folders.ts";
import { extensionOf, groupBy, nameOf } from "../project-paths.ts";
import { findUses, type Use } from "./uses.ts";

const WRAPPER_SCRIPT = /^(?:gradlew|mvnw|configure|config\.(?:guess|sub)|install-sh|ltmain\.sh|depcomp)$/;

const entryOf = ({ command }: Pick<Use, "command">): Table => withoutUndefined({ command });

function dispatcherFor(use: Use): Dispatcher {
  const options = { programs: { [use.preset]: entryOf(use) } };
  return new Dispatcher([builtinNamed("exec") ?? []].flat(), { exec: { options } });
}

function isPassedOver({ files, exclude, excludeAll }: Table, file: string): boolean {
  const matches = (patterns: unknown): boolean[] =>
    stringsOf(patterns).map((pattern) => matcherOfPattern(pattern)?.(file) ?? false);
  return matches(files).includes(false) || matches([exclude, excludeAll]).includes(true);
}

function whyForeign({ survey }: Draft, { hook }: Use, file: string): string | undefined {
  if (hook && isPassedOver(hook, file)) return `Excluded in ${HOOKS_FILE}`;
  if (dataFolderOf(file) !== undefined) return TEST_DATA;
  if (WRAPPER_SCRIPT.test(nameOf(file))) return VENDORED;
  // These two stand for the languages with their kinds of comment.
  const commentsAsIn = /\.(?:go|rs)$/.test(file) ? "css" : "graphql";
  return isGenerated(file, commentsAsIn, survey.glimpse(file)) ? "Generated, as its text shows" : undefined;
}

/** Why the program does not run here, if it does not: it may be missing, or lack a plugin that its config names. */
async function findObstacle({ survey }: Draft, use: Use, file: string): Promise<string | undefined> {
  const request = { dispatcher: dispatcherFor(use), file: join(survey.root, file), directory: survey.root };
  const { diagnostics } = await formatText(survey.read(file) || "\n", request);
  const message = diagnostics.find(({ sharedCause }) => sharedCause !== undefined)?.message;
  return message
    ?.replace(/^plugin "exec" failed: |, or give its path[^]*/g, "")
    .split("\n", 2)
    .join(": ")
    .replaceAll(join(survey.root, "/"), "")
    .replace(/\.$/, "");
}

function inputsFor(files: readonly string[]): string[] {
  return files.map((file) => {
    if (extensionOf(file) !== "") return `**/*${globOfPath(extensionOf(file))}`;
    return /^[A-Z]/.test(nameOf(file)) ? `**/${globOfPath(nameOf(file))}` : globOfPath(file);
  });
}

/**
 * Lists the presets of `exec` whose programs the project uses. That runs them, so it is done only for `--init`. One that
 * does not run here would fail every run, and is offered in a note.
 */
export async function adoptPrograms(draft: Draft, hooks: readonly Table[]): Promise<void> {
  if (!draft.isRequested) return;
  const { survey, excludes, inputs } = draft;
  const programs: Table = {};
  for (const use of findUses(survey, hooks)) {
    const dispatcher = dispatcherFor(use);
    const files = survey.files.filter(
      (file) => !excludes.has(file) && dispatcher.chainForFile(join(survey.root, file)),
    );
    const foreign = groupBy(files, (file) => whyForeign(draft, use, file));
    const excluded = new Set([...foreign.values()].flat());
    const own = files.filter((file) => !excluded.has(file));
    if (own.length === 0) continue;

    const obstacle = await findObstacle(draft, use, own[0]);
    const uses = `The project uses ${use.preset}, as ${use.evidence} shows`;
    if (obstacle !== undefined) {
      const entry = JSON.stringify({ [use.preset]: entryOf(use) });
      draft.notes.push(
        `${uses}, but that does not run here: ${obstacle}. Once it does, list "exec" with "programs": ${entry}.`,
      );
      continue;
    }
    draft.notes.push(`${uses}, so "exec" runs it.`);
    programs[use.preset] = entryOf(use);
    for (const [reason, members] of foreign) excludes.add(reason, cover(members, [...own, ...excludes.remaining]));
    if (inputs.size > 0) for (const glob of inputsFor(own)) inputs.add(glob);
  }
  if (Object.keys(programs).length === 0) return;
  draft.list("exec");
  draft.set("exec", "programs", programs);
}
