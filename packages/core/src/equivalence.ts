import type { Node } from "@dotfmt/plugin";
import { PluginFailure } from "./plugin-failure.ts";
import type { Session } from "./session.ts";
import { offsetInFile, type Subject } from "./subject.ts";
import { compareTrees, describeChange } from "./tree-difference.ts";

export type Verdict =
  | { readonly kind: "equivalent" }
  /** Some change was seen by no `structure`; `plugins` made it. */
  | { readonly kind: "unproved"; readonly plugins: readonly string[] }
  /** `offset` points into the file as it was: rejected output is never written, so nobody can open it. */
  | { readonly kind: "different"; readonly detail: string; readonly offset: number | undefined };

const EQUIVALENT: Verdict = { kind: "equivalent" };

async function judgeRegion(session: Session, outer: Subject, before: Node, after: Node): Promise<Verdict> {
  const offset = before.offset ?? 0;
  const subject = session.enter(outer, { sigil: before.sigil ?? "", text: before.value ?? "", offset });
  try {
    if (subject) return await judge(session, subject, after.value ?? "");
  } catch (error) {
    // A region that never parsed has to stay exactly as typed.
    if (!(error instanceof PluginFailure)) throw error;
  }
  return { kind: "different", detail: describeChange(before, after), offset: offsetInFile(outer, offset) };
}

/** Tells whether `output` means the same as the subject's text. Throws a `PluginFailure` if that text does not parse. */
export async function judge(session: Session, subject: Subject, output: string): Promise<Verdict> {
  const judges = subject.members.filter((member) => session.hasStructure(member, subject));
  if (judges.length === 0) return { kind: "unproved", plugins: subject.members.map((member) => member.plugin.name) };

  let verdict = EQUIVALENT;
  for (const member of judges) {
    const before = await session.structure(member, subject);
    let after: Node;
    try {
      after = await session.structure(member, { ...subject, text: output });
    } catch (error) {
      if (!(error instanceof PluginFailure)) throw error;
      return {
        kind: "different",
        detail: `the result does not parse: ${error.message}`,
        offset: offsetInFile(subject),
      };
    }

    const { difference, regions } = compareTrees(before, after);
    for (const [regionBefore, regionAfter] of regions) {
      const inner = await judgeRegion(session, subject, regionBefore, regionAfter);
      if (inner.kind === "different") return inner;
      if (inner.kind === "unproved") verdict = inner;
    }
    if (difference)
      return { kind: "different", detail: difference.detail, offset: offsetInFile(subject, difference.offset) };
  }
  return verdict;
}
