import { findMergeConflict } from "./conflict-markers.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { FileChain } from "./dispatcher.ts";
import { judge, type Verdict, witness } from "./equivalence.ts";
import { detectLineEndings, toLineFeeds, withLineEnding } from "./line-endings.ts";
import { PluginFailure } from "./plugin-failure.ts";
import { formatAndJudge } from "./proved-format.ts";
import { type FormatRequest, resolveLayout, Session } from "./session.ts";
import { describeChain, describePlugins, rewritten, subjectOf } from "./subject.ts";
import { firstDifferingIndex } from "./tree-difference.ts";

/** Why a file failed: it or a plugin is at fault (`input`), or the result was not shown to be safe. */
export type FailureKind = "input" | "equivalence";

export type Outcome = { readonly diagnostics: readonly Diagnostic[] } & (
  | { readonly status: "skipped" | "unchanged" }
  | { readonly status: "changed"; readonly output: string; readonly proved: boolean }
  | { readonly status: "failed"; readonly failure: FailureKind }
);

const BYTE_ORDER_MARK = "\ufeff";

function failed(
  session: Session,
  failure: FailureKind,
  message: string,
  offset?: number,
  sharedCause?: string,
): Outcome {
  return {
    status: "failed",
    failure,
    diagnostics: [session.diagnose("error", message, offset, sharedCause), ...session.diagnostics],
  };
}

/** Says how a second pass would change `output`, if it would. */
async function findInstability(output: string, chain: FileChain, request: FormatRequest): Promise<string | undefined> {
  try {
    const { output: again } = await formatAndJudge(new Session(request, output), subjectOf(output, chain));
    if (again === output) return undefined;
    const line = output.slice(0, firstDifferingIndex(output, again)).split("\n").length;
    return `a second pass would change line ${line} of the result again`;
  } catch (error) {
    if (error instanceof PluginFailure) return `a second pass would fail: ${error.message}`;
    throw error;
  }
}

/** Migrates, formats and proves a text that has no byte-order mark. */
async function formatBody(source: string, chain: FileChain, request: FormatRequest): Promise<Outcome> {
  const session = new Session(request, source);
  const { diagnostics } = session;
  const conflict = findMergeConflict(source);
  if (conflict !== undefined)
    return failed(session, "input", "the file has merge-conflict markers; resolve the conflict first", conflict);

  try {
    const migrating = request.migrate || chain.members.some((member) => member.migrates);
    const typed = subjectOf(source, chain);
    const baseline = migrating ? rewritten(typed, await session.run("migrate", typed)) : typed;
    const witnessed = request.strict ? await witness(session, baseline) : undefined;
    const { output, verdict } = await formatAndJudge(session, baseline, witnessed);
    if (output === source) return { status: "unchanged", diagnostics };

    if (verdict.kind === "different") {
      const message = `not equivalent after formatting with ${describeChain(typed)}, so the file is left alone: ${verdict.detail}`;
      const advice = chain.members.flatMap(({ settings }) => settings.advice ?? []);
      return failed(session, "equivalence", [message, ...advice].join("\n"), verdict.offset);
    }
    if (request.strict && verdict.kind === "unproved") {
      return failed(
        session,
        "equivalence",
        `the change is unproved: no structure to check it with in ${describePlugins(verdict.plugins)}`,
      );
    }
    const instability = request.strict ? await findInstability(output, chain, request) : undefined;
    if (instability) return failed(session, "equivalence", `formatting is unstable: ${instability}`);
    return { status: "changed", output, proved: verdict.kind !== "unproved", diagnostics };
  } catch (error) {
    if (error instanceof PluginFailure) return failed(session, "input", error.message, error.offset, error.sharedCause);
    throw error;
  }
}

async function changesLiteral(mixed: string, uniform: string, request: FormatRequest): Promise<boolean> {
  try {
    return (await compareTexts(mixed, uniform, request)) === "different";
  } catch (error) {
    // Formatting reports the syntax error.
    if (error instanceof PluginFailure) return false;
    throw error;
  }
}

/** Judges two texts of a claimed file against each other, as the guard would. Throws if `before` does not parse. */
export async function compareTexts(before: string, after: string, request: FormatRequest): Promise<Verdict["kind"]> {
  const chain = request.dispatcher.chainForFile(request.file) ?? { members: [] };
  return (await judge(new Session(request, before), subjectOf(before, chain), after)).kind;
}

/** The one way of a text, from its byte-order mark and line endings to the proof. Bad input is an outcome, not thrown. */
export async function formatText(source: string, request: FormatRequest): Promise<Outcome> {
  const chain = request.dispatcher.chainForFile(request.file);
  if (!chain) return { status: "skipped", diagnostics: [] };

  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const typed = source.slice(mark.length);
  const found = detectLineEndings(typed);
  const { endOfLine } = resolveLayout(chain.members[0], request.editorLayout, "");
  let ending = endOfLine === "auto" ? found.commonest : endOfLine;
  let body = found.commonest === "lf" && !found.mixed ? typed : toLineFeeds(typed);
  const keepsReturns = body !== typed && endOfLine !== "crlf" && chain.members[0].plugin.keepsReturnsInLiterals;
  if (
    (found.mixed || keepsReturns) &&
    (await changesLiteral(typed, found.mixed ? withLineEnding(body, ending) : body, request))
  ) {
    body = typed;
    ending = "lf";
  }

  const outcome = await formatBody(body, chain, ending === "crlf" ? { ...request, hasReturns: true } : request);
  if (outcome.status === "failed") return outcome;
  const { diagnostics } = outcome;
  const output = mark + withLineEnding(outcome.status === "changed" ? outcome.output : body, ending);
  if (output === source) return { status: "unchanged", diagnostics };
  return { status: "changed", output, proved: outcome.status !== "changed" || outcome.proved, diagnostics };
}
