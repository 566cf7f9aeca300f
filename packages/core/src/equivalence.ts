import type { Node } from "@dotfmt/plugin";
import type { Member } from "./dispatcher.ts";
import { PluginFailure } from "./plugin-failure.ts";
import type { Session } from "./session.ts";
import { isOwn, offsetInFile, type Subject } from "./subject.ts";
import { compareTrees, copyTree, describeChange } from "./tree-difference.ts";

export interface Difference {
  readonly kind: "different";
  readonly detail: string;
  /** Points into the file as it was: rejected output is never written, so nobody can open it. */
  readonly offset: number | undefined;
  /** Whether only our own languages had the text, from the subject that was judged down to the difference. */
  readonly isOwn: boolean;
  /** The outermost region that holds it, with its start in the file. */
  readonly region?: { readonly sigil: string; readonly start: number };
}

export type Verdict =
  | { readonly kind: "equivalent" }
  /** Some change was seen by no `structure`; `plugins` made it. */
  | { readonly kind: "unproved"; readonly plugins: readonly string[] }
  | Difference;

/** The trees of a text, taken before any printer had it. */
export type Witnessed = ReadonlyMap<Member, Node>;

export const EQUIVALENT: Verdict = { kind: "equivalent" };

function differenceIn(subject: Subject, detail: string, offset?: number): Difference {
  return { kind: "different", detail, offset: offsetInFile(subject, offset), isOwn: isOwn(subject) };
}

async function judgeRegion(session: Session, outer: Subject, before: Node, after: Node): Promise<Verdict> {
  const { sigil = "", value: text = "", offset = 0 } = before;
  const subject = session.enter(outer, { sigil, text, offset });
  let verdict: Verdict | undefined;
  try {
    if (subject) verdict = await judge(session, subject, after.value ?? "");
  } catch (error) {
    // A region that never parsed has to stay exactly as typed.
    if (!(error instanceof PluginFailure)) throw error;
  }
  verdict ??= { ...differenceIn(outer, describeChange(before, after), offset), isOwn: isOwn(subject ?? outer) };
  if (verdict.kind !== "different") return verdict;
  const region = { sigil, start: offsetInFile(outer, offset) ?? 0 };
  return { ...verdict, isOwn: verdict.isOwn && isOwn(outer), region };
}

/** An outside plugin may hand the guard a remembered parse that its printer has altered. Asking it first shows that. */
export async function witness(session: Session, subject: Subject): Promise<Witnessed> {
  const trees = new Map<Member, Node>();
  for (const member of subject.members) {
    try {
      if (!member.settings.isOwn && session.hasStructure(member, subject))
        trees.set(member, copyTree(await session.structure(member, subject)));
    } catch (error) {
      // Formatting or judging reports it, where it matters.
      if (!(error instanceof PluginFailure)) throw error;
    }
  }
  return trees;
}

/** Tells whether `output` means the same as the subject's text. Throws a `PluginFailure` if that text does not parse. */
export async function judge(
  session: Session,
  subject: Subject,
  output: string,
  witnessed?: Witnessed,
): Promise<Verdict> {
  const judges = subject.members.filter((member) => session.hasStructure(member, subject));
  if (judges.length === 0) return { kind: "unproved", plugins: subject.members.map((member) => member.plugin.name) };

  let verdict = EQUIVALENT;
  for (const member of judges) {
    // A copy, or else a plugin that fills the same nodes again would be compared with itself.
    const before = witnessed?.get(member) ?? copyTree(await session.structure(member, subject), member.settings.isOwn);
    let after: Node;
    try {
      after = await session.structure(member, { ...subject, text: output });
    } catch (error) {
      if (!(error instanceof PluginFailure)) throw error;
      return differenceIn(subject, `the result does not parse: ${error.message}${session.adviceOf(member, subject)}`);
    }

    const { difference, regions } = compareTrees(before, after);
    for (const [regionBefore, regionAfter] of regions) {
      const inner = await judgeRegion(session, subject, regionBefore, regionAfter);
      if (inner.kind === "different") return inner;
      if (inner.kind === "unproved") verdict = inner;
    }
    if (difference)
      return differenceIn(subject, difference.detail + session.adviceOf(member, subject), difference.offset);
  }
  return verdict;
}
