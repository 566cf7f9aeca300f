import { Char, writeCodes } from "@dotfmt/text";
import { BEYOND_LATIN1, withRoom } from "../bytes.ts";
import { SPELLINGS } from "./automaton.ts";
import type { Token } from "./token-kinds.ts";
import { type Edge, Kind, type Syntax } from "./tree.ts";

/** The tokens of one text, in flat arrays, which cost the garbage collector nothing. */
export class Tokens {
  source = "";
  /** The source as bytes, and a line break after it. */
  codes: Uint8Array;
  /** At a token's start its `Token`, and at its end its index in `SPELLINGS`. */
  kinds: Uint8Array;
  offsets: Int32Array;
  lines: Int32Array;
  /** Where the next token goes. */
  size: Edge = 0;

  /** Starts with room for a text of `length` characters. */
  constructor(length: number) {
    const edges = 2 * ((length >> 1) + 8);
    this.codes = new Uint8Array(length + 1);
    this.kinds = new Uint8Array(edges);
    this.offsets = new Int32Array(edges);
    this.lines = new Int32Array(edges);
  }

  /** Forgets the text before, and with it the meaning of every edge. */
  load(source: string): void {
    this.source = source;
    this.size = 0;
    this.codes = withRoom(this.codes, source.length + 1);
    writeCodes(source, this.codes, 0xff, BEYOND_LATIN1);
    this.codes[source.length] = Char.LineFeed;
  }

  add(token: Token, spelling: number, offset: number, end: number, line: number, endLine: number): void {
    if (this.isFull()) this.grow();
    const { kinds, offsets, lines, size } = this;
    kinds[size] = token;
    kinds[size + 1] = spelling;
    offsets[size] = offset;
    offsets[size + 1] = end;
    lines[size] = line;
    lines[size + 1] = endLine;
    this.size = size + 2;
  }

  isFull(): boolean {
    return this.size === this.kinds.length;
  }

  grow(): void {
    this.kinds = withRoom(this.kinds, this.size + 2);
    this.offsets = withRoom(this.offsets, this.size + 2);
    this.lines = withRoom(this.lines, this.size + 2);
  }

  textOf({ kind, text, from }: Syntax): string {
    return kind <= Kind.Word && text === "" ? this.textAt(from) : text;
  }

  textAt(start: Edge): string {
    const spelling = this.kinds[start + 1];
    return spelling === 0 ? this.source.slice(this.offsets[start], this.offsets[start + 1]) : SPELLINGS[spelling];
  }
}
