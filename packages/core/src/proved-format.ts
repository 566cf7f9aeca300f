import { type Difference, EQUIVALENT, judge, type Verdict, type Witnessed } from "./equivalence.ts";
import { PluginFailure } from "./plugin-failure.ts";
import type { Doubt, Session } from "./session.ts";
import { describeChain, offsetInFile, type Subject } from "./subject.ts";

export interface Attempt {
  readonly output: string;
  readonly verdict: Verdict;
}

// Each costs a pass over the whole file.
const MOST_BLAMED_REGIONS = 32;

const doubtOf = (region: Subject, { detail, offset }: Pick<Difference, "detail" | "offset">): Doubt => ({
  message: `not equivalent after formatting with ${describeChain(region)}: ${detail}`,
  offset,
});

/** Says which regions of one file stay as typed. It is asked only about those that our own languages have formatted. */
class RegionDoubts {
  private readonly session: Session;
  /** The sigil of each outermost region that was let through, by its start in the file. */
  private readonly passed = new Map<number, string | undefined>();
  private readonly blamed = new Map<number, Difference>();

  constructor(session: Session) {
    this.session = session;
  }

  async about(region: Subject, output: string): Promise<Doubt | undefined> {
    const start = region.depth === 1 ? offsetInFile(region) : undefined;
    const difference = this.blamed.get(start ?? -1) ?? (await this.differenceIn(region, output));
    if (difference) return doubtOf(region, difference);
    if (start !== undefined) this.passed.set(start, region.region?.sigil);
    return undefined;
  }

  /** For a region that was right by itself, but not once it was put back. Returns false where there is none to blame. */
  blame(difference: Difference): boolean {
    const { region, isOwn } = difference;
    if (!region || !isOwn || this.blamed.size === MOST_BLAMED_REGIONS) return false;
    // A plugin's `format` and its `structure` may place a region a little differently.
    const distance = (start: number): number => Math.abs(start - region.start);
    const starts = [...this.passed].flatMap(([start, sigil]) => (sigil === region.sigil ? start : []));
    const nearest = starts.sort((a, b) => distance(a) - distance(b)).at(0);
    if (nearest === undefined || this.blamed.has(nearest)) return false;
    this.blamed.set(nearest, difference);
    return true;
  }

  private async differenceIn(
    region: Subject,
    output: string,
  ): Promise<Pick<Difference, "detail" | "offset"> | undefined> {
    try {
      const verdict = output === region.text ? EQUIVALENT : await judge(this.session, region, output);
      // What an outside plugin has damaged further in is passed on, for the proof of the file to refuse.
      return verdict.kind === "different" && verdict.isOwn ? verdict : undefined;
    } catch (error) {
      if (!(error instanceof PluginFailure)) throw error;
      return { detail: `there is nothing to compare with: ${error.message}`, offset: error.offset };
    }
  }
}

/**
 * Formats a file's text and judges the result. Where that fails, it formats again and judges each region as it comes, so
 * that a doubtful one stays as typed and costs the rest nothing. Throws a `PluginFailure`.
 */
export async function formatAndJudge(session: Session, subject: Subject, witnessed?: Witnessed): Promise<Attempt> {
  const earlierDiagnostics = session.diagnostics.length;
  let doubts: RegionDoubts | undefined;
  for (;;) {
    const output = await session.run("format", subject);
    const verdict = output === subject.text ? EQUIVALENT : await judge(session, subject, output, witnessed);
    if (verdict.kind !== "different" || !(doubts ? doubts.blame(verdict) : session.hasOwnRegions))
      return { output, verdict };
    session.doubts = doubts ??= new RegionDoubts(session);
    session.diagnostics.length = earlierDiagnostics;
  }
}
