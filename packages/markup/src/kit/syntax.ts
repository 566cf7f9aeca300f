import type { Context } from "@dotfmt/plugin";
import type { Outline } from "../code/outline.ts";
import type { Dialect } from "../dialect.ts";
import type { Block, BlockRule, BranchRule, FoundTag, Tag } from "./tags.ts";

/** The blocks of an engine that reads `{% name %}…{% endname %}`. Other tags are paired where their end tag follows. */
export interface NamedBlocks {
  /** A function decides for a tag that opens a block only sometimes, or in several ways. */
  readonly openers: Readonly<Record<string, BlockRule | ((tag: Tag) => BlockRule | undefined)>>;
  readonly branches: Readonly<Record<string, BranchRule>>;
  /** The names of end tags that are not `end` and the opener's name, by that name. */
  readonly ends?: Readonly<Record<string, string>>;
  /** @internal For a block such as a switch, the names of the tags that start its cases, which stand one level in. */
  readonly cases?: Readonly<Record<string, readonly string[]>>;
}

/** A run of whitespace, possibly empty, with the template tags that touch it. */
export interface Gap<Data = unknown> {
  readonly text: string;
  readonly before: Tag<Data> | undefined;
  readonly after: Tag<Data> | undefined;
  /** Whether only whitespace precedes `before` on its line, and follows `after` on its own. */
  readonly beforeStartsLine: boolean;
  readonly afterEndsLine: boolean;
  /** Whether the gap starts the file, and whether it ends it. */
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

export interface Trimming<Data = unknown> {
  /** What the engine prints of a gap: one function for each way to set it up, and four at most. A layout suits all. */
  readonly settings: readonly ((gap: Gap<Data>) => string)[];
  /** Set this if they read `beforeStartsLine` or `afterEndsLine`. */
  readonly readsWholeLines?: boolean;
  /** Whether a tag on the last line counts as ending it when no line break follows. */
  readonly endOfFileEndsLine?: boolean;
  /** Whether a line break between these two characters of text would be read as the engine's syntax. */
  forbidsBreak?(before: string, after: string): boolean;
  /** @internal Those of `settings` under which a file or a slot may gain whitespace at its edges. */
  readonly ignoredAtEdges?: readonly ((gap: Gap<Data>) => string)[];
}

/** How a template names a body, so as to print it in another place. One that is printed in a script stays as typed. */
export interface Macros<Data = unknown> {
  definedBy(block: Block<Data>): string | undefined;
  /** All the names that a tag may print by. */
  calledIn(tag: Tag<Data>): readonly string[];
}

/** How a template engine reads its files. */
export interface Syntax<Data = unknown> {
  /** The tags in order, found exactly as the engine finds them. Throws a `SourceError` for one that is never closed. */
  findTags(source: string): readonly FoundTag<Data>[];
  /** A second way to read a file whose tags the first cannot find or pair. If both fail, the first one's error stands. */
  findTagsOtherwise?(source: string): readonly FoundTag<Data>[];
  readonly namedBlocks?: NamedBlocks;
  /** Without it, the engine prints all whitespace. */
  readonly trimming?: Trimming<Data>;
  /**
   * How to print a tag. `code` is its own, or what another plugin has made of that. `spansLines` tells a closing tag
   * whether its block does. By default, a tag stays as typed.
   */
  spell?(tag: Tag<Data>, code: string, spansLines: boolean): string;
  /**
   * Equal for two tags exactly when the engine treats them alike. The proof compares these, so it must not call `spell`.
   * By default, all counts but the whitespace around the code and around each of its lines.
   */
  meaning?(tag: Tag<Data>, source: string): string;
  /** What it takes to indent the later lines of a tag by its code; see `outlineBy`. Without one, they move together. */
  outline?(tag: Tag<Data>): Outline | undefined;
  /** Whether another plugin's result can stand in a tag. By default it can, unless it holds the tag's closer. */
  acceptsCode?(tag: Tag<Data>, code: string): boolean;
  readonly macros?: Macros<Data>;
  /** Why the file is read as text, whatever markup it holds, as when its output goes through Markdown. */
  printsText?(tags: readonly Tag<Data>[]): string | undefined;
  /** Whether an element in capitals throughout, such as `<H1>`, may be a component. One like `<Menu>` always may. */
  readonly hasComponents?: boolean;
  /**
   * Rewrites outdated tags, for a dialect with an option marked `migration`. It gets the tags that no ignore comment
   * protects, and returns the whole text.
   */
  upgrade?(source: string, tags: readonly Tag<Data>[]): string;
  /** @internal A quick look that spares most tags `spell`: whether it would surely give the tag back as typed. */
  isSpelled?(tag: Tag<Data>): boolean;
  /** @internal What Django needs to follow djade, which changes the text between tags and takes fragments. */
  readonly houseRules?: Pick<Dialect, "regroup" | "text"> & { readonly takesFragments: boolean };
}

/** A syntax, or a function that gives one where it depends on the options or the file. */
export type SyntaxFor<Options, Data = unknown> = Syntax<Data> | ((context: Context<Options>) => Syntax<Data>);
