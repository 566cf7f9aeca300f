import type { Outline } from "./code/outline.ts";
import { emptyList } from "./lists.ts";

// The parser's own view of a dialect. `kit` has the author's view, which says what each of these means.

export const enum Role {
  Prints = "prints",
  Silent = "silent",
  Comment = "comment",
  Jumps = "jumps",
}

export const enum Flow {
  Choice = "choice",
  Loop = "loop",
  Helper = "helper",
  Slot = "slot",
  Apart = "apart",
}

/** How much of a block's body the printer may touch. */
export const enum Keeps {
  Nothing,
  /** Lines may be indented and no more, as in a trimmed translation. */
  Lines,
  Everything,
}

export interface Block {
  readonly name: string;
  flow: Flow;
  readonly keeps: Keeps;
  readonly open: Tag;
  readonly branches: Tag[];
  /** Absent only in a template that the engine would reject. */
  close: Tag | undefined;
  exhaustive: boolean;
  readonly startsWithBranch: boolean;
  /** Neither the engine nor the config knows its tag, so nothing says what becomes of its body. */
  isUnknown: boolean;
  /** For a block that keeps its lines: the tags after its first, up to and with its last. */
  inner: readonly Tag[] | undefined;
}

const NO_BLOCKS: readonly Block[] = emptyList();

/** One tag of the engine. The text between two tags is the source between them. */
export class Tag {
  readonly start: number;
  readonly end: number;
  readonly opener: string;
  readonly code: string;
  readonly closer: string;
  role: Role = Role.Prints;
  name = "";
  closes: readonly Block[] = NO_BLOCKS;
  continues: Block | undefined = undefined;
  opens: readonly Block[] = NO_BLOCKS;
  isLiteral = false;
  holdsLine = false;
  holdsUntil = 0;
  isRigid = false;
  /** From here on, only the bodies of slots reach the page, as after `extends`. */
  mutes = false;
  wantsBlankLine = false;
  sigil: string | undefined = undefined;
  data: unknown = undefined;

  constructor(start: number, end: number, opener: string, code: string, closer: string) {
    this.start = start;
    this.end = end;
    this.opener = opener;
    this.code = code;
    this.closer = closer;
  }

  get isStructural(): boolean {
    return this.opens.length > 0 || this.closes.length > 0 || this.continues !== undefined;
  }
}

export interface Gap {
  readonly text: string;
  readonly before: Tag | undefined;
  readonly after: Tag | undefined;
  readonly beforeStartsLine: boolean;
  readonly afterEndsLine: boolean;
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

/** What an engine strips. An engine with settings is modelled under each of them at once, one bit for each. */
export interface Trimming {
  /** The mask of all settings; at most four. */
  readonly settings: number;
  /** Settings under which whitespace at the edge of a file or slot is not held on to. */
  readonly ignoredAtEdges?: number;
  readonly readsWholeLines?: boolean;
  readonly endOfFileEndsLine?: boolean;
  /** The settings under which some of the gap reaches the page. */
  reach(gap: Gap): number;
  forbidsBreak?(before: string, after: string): boolean;
}

export interface Macros {
  definedBy(block: Block): string | undefined;
  calledIn(tag: Tag): readonly string[];
}

export interface Dialect {
  /** Those that the plugin claims by default. */
  readonly extensions: readonly string[];
  /**
   * The tags in order, with their blocks paired. Throws a `SourceError` for what the engine would reject, and a
   * `ForeignSyntax` for what shows that the file is another engine's.
   */
  lex(source: string): Tag[];
  /** Merges or marks tags in ways that change whitespace. Called only for a template that prints HTML. */
  regroup?(source: string, tags: readonly Tag[]): readonly Tag[];
  readonly macros?: Macros;
  printsText?(tags: readonly Tag[]): string | undefined;
  readonly hasComponents?: boolean;
  spell(tag: Tag, code: string, spansLines: boolean): string;
  isSpelled?(tag: Tag): boolean;
  meaning(tag: Tag, source: string): string;
  outline?(tag: Tag): Outline | undefined;
  acceptsCode(tag: Tag, code: string): boolean;
  upgrade?(source: string, tags: readonly Tag[]): string;
  readonly trimming?: Trimming;
  /** For HTML in `tags` mode, where text is otherwise exact: the text before tag `index` (or the last text), tidied. */
  readonly text?: {
    tidy(text: string, tags: readonly Tag[], index: number): string;
    meaning(text: string, tags: readonly Tag[], index: number): string;
  };
}
