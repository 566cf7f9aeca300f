import {
  type Context,
  type Layout,
  type Node,
  positionAt,
  type ProjectFile,
  type Reading,
  type Region,
} from "@dotfmt/plugin";
import { type Diagnostic, fileDiagnostic, messageOf } from "./diagnostic.ts";
import type { Dispatcher, Member } from "./dispatcher.ts";
import { detectIndentation } from "./indentation.ts";
import { PluginFailure, RegionCycle, toFailure } from "./plugin-failure.ts";
import { DEFAULT_LAYOUT, type LayoutSettings } from "./settings.ts";
import { isOwn, offsetInFile, regionsAround, rewritten, type Subject } from "./subject.ts";
import { isRecord } from "./validate.ts";

export interface FormatRequest {
  readonly dispatcher: Dispatcher;
  readonly file: string;
  /** The folder of the config that owns the file. */
  readonly directory?: string;
  readonly migrate?: boolean;
  /** An unproved change or an unstable second pass fails too. */
  readonly strict?: boolean;
  /** What `.editorconfig` says: weaker than the config, stronger than a plugin's defaults. */
  readonly editorLayout?: LayoutSettings;
  /** Whether the line feeds of the result will be written as CRLF. */
  readonly hasReturns?: boolean;
  /** Answers a plugin's `projectFiles`. Without it, the project has none. */
  readonly findProjectFiles?: (names: readonly string[]) => readonly ProjectFile[];
  /** Hears of a further file that a plugin's output depends on. */
  readonly onDependency?: (path: string) => void;
  /** Told before each call into a plugin, so that a hang or a crash can be blamed on it. */
  readonly onPluginCall?: (name: string) => void;
}

/** Why a region stays as typed. `offset` is into the file. */
export interface Doubt {
  readonly message: string;
  readonly offset: number | undefined;
  readonly sharedCause?: string;
}

type Phase = "migrate" | "format";
/** In `look`, a plugin only reads its text: it gets no region formatted, and its warnings are dropped. */
type Purpose = Phase | "look";

const MOST_REGION_DEPTH = 16;
const MOST_DIAGNOSTICS = 100;

const isReading = (value: unknown): boolean =>
  isRecord(value) && typeof value.reading === "string" && typeof value.evidence === "string";

/** The layout keys for one plugin and one text. */
export function resolveLayout(member: Member, editorLayout: LayoutSettings | undefined, text: string): Layout {
  const own = member.settings.layout;
  const usual = member.plugin.layout;
  const usualWidth = usual?.indentWidth ?? DEFAULT_LAYOUT.indentWidth;
  const width = own?.indentWidth ?? editorLayout?.indentWidth ?? usualWidth;
  const layout = {
    lineLength: own?.lineLength ?? editorLayout?.lineLength ?? usual?.lineLength ?? DEFAULT_LAYOUT.lineLength,
    indentWidth: width === "auto" ? usualWidth : width,
    useTabs: own?.useTabs ?? editorLayout?.useTabs ?? usual?.useTabs ?? DEFAULT_LAYOUT.useTabs,
    endOfLine: own?.endOfLine ?? editorLayout?.endOfLine ?? usual?.endOfLine ?? DEFAULT_LAYOUT.endOfLine,
  };
  return width === "auto" ? { ...layout, ...detectIndentation(text) } : layout;
}

/** Makes the calls into plugins for one text, regions included, and collects what they report. */
export class Session {
  readonly diagnostics: Diagnostic[] = [];
  /** Whether one of our own languages has formatted a region. */
  hasOwnRegions = false;
  /** Is asked about each such region, once the file has failed its proof. */
  doubts: { about(region: Subject, output: string): Promise<Doubt | undefined> } | undefined = undefined;
  /** The outermost region around each diagnostic. */
  private readonly origins = new Map<Diagnostic, Region | undefined>();
  private readonly request: FormatRequest;
  private readonly source: string;

  constructor(request: FormatRequest, source: string) {
    this.request = request;
    this.source = source;
  }

  diagnose(
    severity: Diagnostic["severity"],
    message: string,
    offset: number | undefined,
    sharedCause?: string,
  ): Diagnostic {
    const diagnostic = { severity, message, ...positionAt(this.source, offset ?? 0), located: offset !== undefined };
    return sharedCause === undefined ? diagnostic : { ...diagnostic, sharedCause };
  }

  /** Passes the subject's text through its chain. Throws a `PluginFailure`. */
  async run(phase: Phase, subject: Subject): Promise<string> {
    let text = subject.text;
    for (const member of subject.members) {
      const { plugin } = member;
      if (phase === "migrate" && !(plugin.migrate && (this.request.migrate || member.migrates))) continue;
      const current = rewritten(subject, text);
      const result = await this.call(member, current, phase, (context) => plugin[phase]?.(current.text, context));
      if (typeof result !== "string")
        throw this.wrongResult(
          member,
          current,
          `${phase} returned ${result === null ? "null" : typeof result}, not a string`,
        );
      text = result;
    }
    return text;
  }

  hasStructure(member: Member, subject: Subject): boolean {
    const { plugin } = member;
    try {
      return (
        plugin.structure !== undefined && (plugin.hasStructure?.(this.contextFor(member, subject, "look")) ?? true)
      );
    } catch (error) {
      throw this.wrongResult(member, subject, messageOf(error));
    }
  }

  /** Throws a `PluginFailure`. */
  async structure(member: Member, subject: Subject): Promise<Node> {
    const tree = await this.call(member, subject, "look", (context) =>
      member.plugin.structure?.(subject.text, context),
    );
    if (isRecord(tree) && typeof tree.type === "string") return tree;
    throw this.wrongResult(member, subject, "structure did not return a node with a type");
  }

  /** What a plugin adds to the message of a refusal, if anything. */
  adviceOf(member: Member, subject: Subject): string {
    const advice = member.plugin.refusalAdvice?.(this.contextFor(member, subject, "look"));
    return advice ? `\n${advice}` : "";
  }

  /** Throws a `PluginFailure`. */
  async explain(member: Member, subject: Subject): Promise<readonly Reading[]> {
    const { plugin } = member;
    if (!plugin.explain) return [];
    const readings = await this.call(member, subject, "look", (context) => plugin.explain?.(subject.text, context));
    if (Array.isArray(readings) && readings.every(isReading)) return readings;
    throw this.wrongResult(member, subject, "explain did not return a list of { reading, evidence }");
  }

  /** The region as a subject, or undefined where no plugin claims it. */
  enter(parent: Subject, region: Region): Subject | undefined {
    const members = this.request.dispatcher.chainForSigil(region.sigil);
    if (!members) return undefined;
    if (parent.depth >= MOST_REGION_DEPTH) {
      const message = `regions nest more than ${MOST_REGION_DEPTH} deep; does the sigil "${region.sigil}" embed itself?`;
      throw new RegionCycle(message, offsetInFile(parent, region.offset));
    }
    return { text: region.text, members, region, parent, depth: parent.depth + 1 };
  }

  private async call<Result>(
    member: Member,
    subject: Subject,
    purpose: Purpose,
    invoke: (context: Context) => Result | Promise<Result>,
  ): Promise<Result> {
    this.request.onPluginCall?.(member.plugin.name);
    try {
      return await invoke(this.contextFor(member, subject, purpose));
    } catch (error) {
      throw toFailure(error, member.plugin.name, subject.text, (offset) => offsetInFile(subject, offset));
    }
  }

  private wrongResult(member: Member, subject: Subject, problem: string): PluginFailure {
    return new PluginFailure(`plugin "${member.plugin.name}" failed: ${problem}`, offsetInFile(subject));
  }

  /** `subject` is the text that holds the problem, and `offset` is into the file. */
  private report(
    severity: Diagnostic["severity"],
    message: string,
    subject: Subject,
    offset: number | undefined,
    sharedCause?: string,
  ): void {
    const { length } = this.diagnostics;
    if (length === MOST_DIAGNOSTICS) this.diagnostics.push(fileDiagnostic(severity, "further problems are not shown"));
    if (length >= MOST_DIAGNOSTICS) return;
    if (sharedCause !== undefined && this.diagnostics.some((known) => known.sharedCause === sharedCause)) return;
    const diagnostic = this.diagnose(severity, message, offset, sharedCause);
    const origin = regionsAround(subject).at(0);
    // A plugin that repeats until its text settles meets the same problem on every round. Where it embeds a region
    // again, the problem may have moved to another line.
    const isRepeat = (known: Diagnostic): boolean => {
      const earlier = this.origins.get(known);
      const isEmbeddedAgain = earlier !== origin && earlier?.offset === origin?.offset;
      return known.message === message && (known.line === diagnostic.line || isEmbeddedAgain);
    };
    if (this.diagnostics.some(isRepeat)) return;
    this.diagnostics.push(diagnostic);
    this.origins.set(diagnostic, origin);
  }

  private async embed(phase: Phase, parent: Subject, region: Region): Promise<string | undefined> {
    const subject = this.enter(parent, region);
    if (!subject) return undefined;
    try {
      const output = await this.run(phase, subject);
      if (phase !== "format" || !isOwn(subject)) return output;
      this.hasOwnRegions = true;
      const doubt = this.doubts && (await this.doubts.about(subject, output));
      if (!doubt) return output;
      this.reportLeft(parent, region, doubt);
    } catch (error) {
      if (region.onError === "fail" || !(error instanceof PluginFailure) || error instanceof RegionCycle) throw error;
      if (phase === "format") this.reportLeft(parent, region, error);
    }
    return undefined;
  }

  /** A region is no louder than those that hold it, unless the fault is not in its text. */
  private reportLeft(parent: Subject, region: Region, { message, offset, sharedCause }: Doubt): void {
    const isQuiet = [...regionsAround(parent), region].some(({ onError }) => onError === "note");
    this.report(
      isQuiet && sharedCause === undefined ? "note" : "warning",
      `${message} (this ${region.sigil} region is left as typed)`,
      parent,
      offset,
      sharedCause,
    );
  }

  private contextFor(member: Member, subject: Subject, purpose: Purpose): Context {
    const { dispatcher, editorLayout, file, directory = ".", migrate = false } = this.request;
    const { region } = subject;
    const getsCopies = purpose !== "look" && !member.settings.isOwn;
    const wanted = member.plugin.projectFiles;
    const layout = resolveLayout(member, editorLayout, subject.text);
    const room = member.settings.ownsLineLength ? undefined : region?.lineLength;
    return {
      lineLength: room ?? layout.lineLength,
      indentWidth: layout.indentWidth,
      useTabs: layout.useTabs,
      endOfLine: this.request.hasReturns ? "crlf" : layout.endOfLine,
      options: getsCopies ? dispatcher.copiedOptionsOf(member.plugin.name) : member.options,
      file,
      directory,
      extension: subject.extension,
      sigil: region?.sigil,
      modifiers: region?.modifiers,
      delimiter: region?.delimiter,
      line: region?.line,
      chain: subject.members.map(({ plugin }) => plugin.name),
      migrate,
      projectFiles: wanted && (this.request.findProjectFiles?.(wanted) ?? []),
      dependsOn: this.request.onDependency,
      optionsOf: (name) => (getsCopies ? dispatcher.copiedOptionsOf(name) : dispatcher.optionsOf(name)),
      canEmbed: (sigil) => dispatcher.chainForSigil(sigil) !== undefined,
      embed: async (inner) => (purpose === "look" ? undefined : this.embed(purpose, subject, inner)),
      warn: (message, offset) => {
        if (purpose !== "look") this.report("warning", message, subject, offsetInFile(subject, offset));
      },
    };
  }
}
