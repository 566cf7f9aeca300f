import { Char, type Codes, codesOf } from "@dotfmt/text";
import type { Tag } from "../dialect.ts";
import { Finder } from "../finder.ts";
import { emptyList } from "../lists.ts";
import { isSpace } from "../whitespace.ts";
import { type Kind, makeToken, NO_TAGS, type Token } from "./token.ts";

export const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

export const isQuote = (code: number): boolean => code === Char.DoubleQuote || code === Char.SingleQuote;

export const endsName = (code: number): boolean => isSpace(code) || code === Char.Greater || code === Char.Slash;

/** A cursor over HTML in which the engine's tags are already known, and so are never looked into. */
export class Scanner {
  readonly source: string;
  readonly codes: Codes;
  readonly tokens: Token[] = emptyList();
  at = 0;
  /** Where the next template tag starts, or the end of the source. */
  limit: number;
  /** Whether the source ended inside something, which would take in a final line break too. */
  ranOut = false;
  readonly tags: readonly Tag[];
  readonly hasComponents: boolean;
  protected nextTag = 0;
  private emittedTags = 0;
  private emittedTo = 0;
  /** The line breaks skipped since the last token. */
  private lineFeeds = 0;
  private finder: Finder | undefined = undefined;

  constructor(source: string, tags: readonly Tag[], hasComponents: boolean = false) {
    this.hasComponents = hasComponents;
    this.source = source;
    this.codes = codesOf(source);
    this.tags = tags;
    this.limit = tags.length > 0 ? tags[0].start : source.length;
  }

  get isDone(): boolean {
    return this.at >= this.source.length;
  }

  /** The template tag that starts at the cursor. */
  get tag(): Tag | undefined {
    return this.at === this.limit && this.nextTag < this.tags.length ? this.tags[this.nextTag] : undefined;
  }

  /** The template tag that starts `distance` characters ahead. */
  tagAhead(distance: number): Tag | undefined {
    return this.at + distance === this.limit ? this.tags[this.nextTag] : undefined;
  }

  /** The character `distance` ahead, or -1 where a template tag or the end comes first. */
  peek(distance: number = 0): number {
    return this.at + distance < this.limit ? this.codes[this.at + distance] : -1;
  }

  /** Moves past the gap before the next token. */
  skipSpace(): void {
    const { codes, limit } = this;
    let { at } = this;
    for (; at < limit; at++) {
      const code = codes[at];
      if (code === Char.Space) continue;
      if (code === Char.LineFeed) this.lineFeeds++;
      else if (code > Char.Space || !isSpace(code)) break;
    }
    this.at = at;
  }

  /** Moves past the next template tag, or to the end. */
  passTag(): void {
    this.at = this.nextTag < this.tags.length ? this.tags[this.nextTag++].end : this.source.length;
    this.limit = this.nextTag < this.tags.length ? this.tags[this.nextTag].start : this.source.length;
  }

  /** Moves to the next `needle` before the next template tag. Stays, and returns false, if there is none. */
  seekInText(needle: string): boolean {
    const index = (this.finder ??= new Finder(this.source)).next(needle, this.at);
    if (index + needle.length > this.limit) return false;
    this.at = index;
    return true;
  }

  /** As `seekInText`, for a character that is mostly near. */
  seekCodeInText(code: number): boolean {
    const { codes, limit } = this;
    let { at } = this;
    while (at < limit && codes[at] !== code) at++;
    if (at < limit) this.at = at;
    return at < limit;
  }

  /** Moves to the next `needle` outside template tags, or to the end. */
  seek(needle: string): boolean {
    while (!this.seekInText(needle)) {
      this.passTag();
      this.ranOut = this.isDone;
      if (this.ranOut) return false;
    }
    return true;
  }

  seekPast(needle: string): void {
    if (this.seek(needle)) this.at += needle.length;
  }

  /** Whether the tag name `name` stands `distance` ahead, in any case. */
  hasName(distance: number, name: string): boolean {
    const from = this.at + distance;
    if (
      from + name.length > this.limit ||
      this.source.slice(from, from + name.length).toLowerCase() !== name.toLowerCase()
    )
      return false;
    const next = this.peek(distance + name.length);
    return next === -1 || endsName(next);
  }

  /** Makes a token of all from `start` to the cursor. */
  emit(kind: Kind, start: number): Token {
    const count = this.nextTag - this.emittedTags;
    const tags =
      count === 0
        ? NO_TAGS
        : count === 1
          ? [this.tags[this.emittedTags]]
          : this.tags.slice(this.emittedTags, this.nextTag);
    const token = makeToken(kind, this.emittedTo, this.lineFeeds, start, this.at, tags);
    this.lineFeeds = 0;
    this.emittedTags = this.nextTag;
    this.emittedTo = this.at;
    this.tokens.push(token);
    return token;
  }
}
