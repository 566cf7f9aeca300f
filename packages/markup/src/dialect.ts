import { emptyList } from "./lists.ts";

/** What a template tag puts on the page by itself. */
export const enum Role {
  Prints,
  Silent,
  Comment,
  /** Prints nothing, but may leave the loop or the template: `break`, `next`, `return`. */
  Jumps,
}

/** How the body of a block reaches the page. */
export const enum Flow {
  /** At most one of its branches is printed; exactly one if the block is exhaustive. */
  Choice,
  /** As a choice, any number of times. */
  Loop,
  /** A loop whose helper may print a little around the body, so that no block-level edge is seen through it. */
  Helper,
  /** Anything may stand at either side of each of its tags: a block to override, or a tag that wraps its body. */
  Slot,
  /** It prints nothing here. Its body is spliced in elsewhere, as a macro's is. */
  Apart,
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
  /** The delimiters with their marks, and what stands between them, all as typed. */
  readonly opener: string;
  readonly code: string;
  readonly closer: string;
  role: Role = Role.Prints;
  /** The first word, in dialects whose tags have names. */
  name = "";
  /** One tag can end blocks and start others, as `<% end; if x %>` does. */
  closes: readonly Block[] = NO_BLOCKS;
  continues: Block | undefined = undefined;
  opens: readonly Block[] = NO_BLOCKS;
  /** Its lines may not move, since a string or a comment block spans them. */
  isLiteral = false;
  /** The line breaks beside it are part of its syntax: none may be added or taken away. */
  holdsLine = false;
  /** All from here to this offset has to stay as typed, since the tag's effect reaches that far. */
  holdsUntil = 0;
  /** Text just before it would be a syntax error, as between `case` and `when`, so none may appear or vanish. */
  isRigid = false;
  /** From here on, only the bodies of slots reach the page, as after `extends`. */
  mutes = false;
  wantsBlankLine = false;
  /** Its code is whole by itself, and so can be offered as a region. */
  isRegion = false;
  /** Bits for the dialect's own use. */
  notes = 0;

  constructor(start: number, end: number, opener: string, code: string, closer: string) {
    this.start = start;
    this.end = end;
    this.opener = opener;
    this.code = code;
    this.closer = closer;
  }

  /** The tag whose code is `source` from `codeStart` to `codeEnd`. */
  static cut(source: string, start: number, codeStart: number, codeEnd: number, end: number): Tag {
    return new Tag(
      start,
      end,
      source.slice(start, codeStart),
      source.slice(codeStart, codeEnd),
      source.slice(codeEnd, end),
    );
  }

  get isStructural(): boolean {
    return this.opens.length > 0 || this.closes.length > 0 || this.continues !== undefined;
  }
}

/** A run of whitespace, possibly empty, with the template tags that touch it. */
export interface Gap {
  readonly text: string;
  readonly before: Tag | undefined;
  readonly after: Tag | undefined;
  /** Whether only whitespace precedes `before` on its line, and follows `after` on its own. */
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
  /** Whether a tag is trimmed on one side because of what stands on its other side. */
  readonly readsWholeLines?: boolean;
  /** Whether a tag on the last line counts as ending it when no line break follows. */
  readonly endOfFileEndsLine?: boolean;
  /** The settings under which some of the gap reaches the page. */
  reach(gap: Gap): number;
  /** Whether a line break between these two characters would be read as the engine's syntax. */
  forbidsBreak?(before: string, after: string): boolean;
}

/** How a template names a body, so as to print it in another place. */
export interface Macros {
  definedBy(block: Block): string | undefined;
  /** All the names that a tag may print by. */
  calledIn(tag: Tag): readonly string[];
}

/** All that `markup` needs to know of a template language. */
export interface Dialect {
  /**
   * The tags in order, with their blocks paired. Throws a `SourceError` for what the engine would reject, and a
   * `ForeignSyntax` for what shows that the file is another engine's.
   */
  lex(source: string): Tag[];
  /** Merges or marks tags in ways that change whitespace. Called only for a template that prints HTML. */
  regroup?(source: string, tags: readonly Tag[]): readonly Tag[];
  readonly macros?: Macros;
  /** Whether a tag in capitals throughout, such as `<H1>`, may be a component. One like `<Menu>` always may. */
  readonly hasComponents?: boolean;
  /** How to print a tag, given its code. `spansLines` tells a closing tag whether its block does. */
  spell(tag: Tag, code: string, spansLines: boolean): string;
  /** A quick look that spares most tags `spell`: whether it would surely give the tag back as typed. */
  isSpelled?(tag: Tag): boolean;
  /** Equal for two tags exactly when the engine treats them alike. */
  meaning(tag: Tag, source: string): string;
  /** Lays out the lines of a spelled tag as for one at the margin. Without it, or a result, they move as a block. */
  indentCode?(tag: Tag, spelled: string, level: string): string | undefined;
  readonly trimming?: Trimming;
  /** The sigil under which the code in tags is offered, and whether a plugin's result can stand in a tag. */
  readonly regions?: { readonly sigil: string; accepts(tag: Tag, code: string): boolean };
  /** For HTML in `tags` mode, where text is otherwise exact: the text before tag `index` (or the last text), tidied. */
  readonly text?: {
    tidy(text: string, tags: readonly Tag[], index: number): string;
    meaning(text: string, tags: readonly Tag[], index: number): string;
  };
}
