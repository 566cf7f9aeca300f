/** Where a tag stands, and its three parts as typed. Together they are the source from `start` to `end`. */
export interface TagText {
  readonly start: number;
  readonly end: number;
  /** The opening delimiter with its marks, such as `{%-`. */
  readonly opener: string;
  readonly code: string;
  readonly closer: string;
}

/** What a tag puts on the page by itself. One that `jumps` prints nothing, but may leave the loop or the template. */
export type Role = "prints" | "silent" | "comment" | "jumps";

/**
 * How the body of a block reaches the page.
 * - `choice`: at most one of its branches is printed.
 * - `loop`: as a choice, any number of times.
 * - `helper`: a loop that may print a little around the body.
 * - `slot`: anything may stand at either side of each of its tags, as with a block to override.
 * - `apart`: it prints nothing here, and its body is printed elsewhere, as a macro's is.
 */
export type Flow = "choice" | "loop" | "helper" | "slot" | "apart";

export interface BlockRule {
  readonly flow: Flow;
  /** With `lines`, the body's lines may be indented and no more. With `everything`, it stays as typed. */
  readonly keeps?: "lines" | "everything";
  /** Whether one of its branches is always printed, even with no `else`. */
  readonly exhaustive?: boolean;
  /** Whether printed text before its first branch is a syntax error, as between `case` and `when` in Ruby. */
  readonly startsWithBranch?: boolean;
}

export interface BranchRule {
  /** Whether it takes all that the earlier branches leave, as `else` does. */
  readonly catchesAll?: boolean;
  /** For a branch whose body reaches the page in a way of its own, as a loop after `else` does. */
  readonly flow?: Flow;
}

/** One thing that a tag does to blocks. A block is closed by the name under which it was opened. */
export type Step =
  | (BlockRule & { readonly opens: string })
  | (BranchRule & { readonly continues: true })
  | { readonly closes: string };

/** A tag as a dialect describes it. Most tags need no more than a `role`, and a `name` or `steps`. */
export interface FoundTag<Data = unknown> extends TagText {
  /**
   * By default, a tag that opens, continues or closes a block is silent, and any other prints. After a tag that
   * `extends`, only the bodies of slots reach the page.
   */
  readonly role?: Role | "extends";
  /** What a dialect with `namedBlocks` pairs its tags by. */
  readonly name?: string;
  /** In order, since `<% end; if x %>` does two things. Not read in a dialect with `namedBlocks`. */
  readonly steps?: readonly Step[];
  /** The language of its code, where that is whole by itself and so can go to another plugin. */
  readonly sigil?: string;
  /** Its lines may not move, as when a string spans them. */
  readonly isLiteral?: boolean;
  /** The line breaks beside it are part of its syntax, so none may be added or taken away. */
  readonly holdsLine?: boolean;
  /** Printed text just before it would be a syntax error, so none may appear or vanish. */
  readonly isRigid?: boolean;
  /** All from this tag to this offset stays as typed, since the tag's effect reaches that far. */
  readonly holdsUntil?: number;
  /** Whatever the dialect wants to have back with the tag. */
  readonly data?: Data;
}

/** A tag as a dialect gets it back, with its blocks paired. */
export interface Tag<Data = unknown> extends TagText {
  readonly role: Role;
  readonly name: string;
  readonly isLiteral: boolean;
  readonly data: Data | undefined;
  readonly closes: readonly Block<Data>[];
  readonly continues: Block<Data> | undefined;
  readonly opens: readonly Block<Data>[];
  /** Whether it closes, continues or opens a block. */
  readonly isStructural: boolean;
}

export interface Block<Data = unknown> {
  readonly name: string;
  readonly flow: Flow;
  readonly open: Tag<Data>;
  readonly branches: readonly Tag<Data>[];
  /** Absent only in a template that the engine would reject. */
  readonly close: Tag<Data> | undefined;
}
