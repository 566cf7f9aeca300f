import { graphemeCount } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import { withRoom } from "../bytes.ts";
import type { Tokens } from "../syntax/tokens.ts";
import type { Edge } from "../syntax/tree.ts";
import { Field, PLACEHOLDER, Step } from "./steps.ts";

const isOrdinary = (code: number): boolean => code !== PLACEHOLDER && code < 0x80;

/**
 * A form with its line breaks left open: its text as if all were on one line, and the steps that may break it.
 * It stands for a document of `@dotfmt/plugin`, without an object for each part. A method that opens something returns
 * the step to hand to the one that ends it.
 */
export class Draft {
  text = new Uint8Array(1 << 20);
  length = 0;
  steps = new Int32Array(Field.Count << 19);
  size = 0;
  /** What the placeholders in `text` stand for, in order. Cut from a list of strings, so that its kind never changes. */
  readonly setAside: string[] = [""].slice(1);

  // The latest steps of their kind, or -1.
  private lastForce = -1;
  /** What keeps a group from being a `PlainGroup`. */
  private lastBarrier = -1;
  /** Of those that no `Rigid` hides. */
  private lastHug = -1;

  clear(): void {
    this.length = this.size = 0;
    this.lastForce = this.lastBarrier = this.lastHug = -1;
    if (this.setAside.length > 0) this.setAside.length = 0;
  }

  /** Takes an ASCII character. */
  put(code: number): void {
    if (this.length === this.text.length) this.makeRoom(1);
    this.text[this.length++] = code;
  }

  write(piece: string): void {
    const text = this.textWithRoom(piece.length);
    const { length } = this;
    for (let index = 0; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      if (!isOrdinary(code)) return this.writeAside(piece);
      text[length + index] = code;
    }
    this.length = length + piece.length;
  }

  /** Writes a token as it was typed. */
  copy(tokens: Tokens, token: Edge): void {
    const { codes, offsets } = tokens;
    const start = offsets[token];
    const end = offsets[token + 1];
    const text = this.textWithRoom(end - start);
    let { length } = this;
    for (let at = start; at < end; at++) {
      const code = codes[at];
      if (!isOrdinary(code)) return this.writeAside(tokens.textAt(token));
      text[length++] = code;
    }
    this.length = length;
  }

  /** For a caller that writes from `length` on, and then may call `keepSpelled`. */
  textWithRoom(count: number): Uint8Array {
    if (this.length + count > this.text.length) this.makeRoom(count);
    return this.text;
  }

  keepSpelled(length: number): void {
    this.length = length;
    this.add(Step.Spelled, 0);
  }

  private makeRoom(count: number): void {
    this.text = withRoom(this.text, this.length + count);
  }

  private writeAside(piece: string): void {
    this.setAside.push(piece);
    this.put(PLACEHOLDER);
    this.lastBarrier = this.add(Step.Widen, graphemeCount(piece) - 1);
  }

  /** Makes the groups that have just ended leave room for so many columns after them. */
  reserve(columns: number): void {
    const { steps, length } = this;
    for (let last = this.size - Field.Count; last >= 0; last -= Field.Count) {
      if (steps[last + Field.At] !== length) return;
      if (steps[last] === Step.Spelled) steps[last + Field.Amount] = columns;
      if (steps[last] !== Step.End) return;
      const opener = steps[last + Field.Partner];
      if (steps[opener] <= Step.PlainGroup) steps[opener + Field.Amount] = columns;
    }
  }

  /** Puts a character for which the groups before it leave room, such as a comma. */
  mark(code: number): void {
    this.reserve(1);
    this.put(code);
  }

  line(): void {
    this.add(Step.Line, 0);
    this.put(Char.Space);
  }

  softLine(): void {
    this.add(Step.SoftLine, 0);
  }

  flexLine(): void {
    this.add(Step.FlexLine, 0);
    this.put(Char.Space);
  }

  hardLine(): void {
    this.lastBarrier = this.add(Step.HardLine, 0);
  }

  /** Ends the line, and with `isBlank` the next one too. */
  gap(isBlank: boolean): void {
    this.hardLine();
    if (isBlank) this.hardLine();
  }

  force(): void {
    this.lastBarrier = this.lastForce = this.add(Step.Force, 0);
  }

  nest(columns: number): number {
    return this.add(Step.Nest, columns);
  }

  nestWhenBroken(columns: number): number {
    return this.add(Step.NestWhenBroken, columns);
  }

  hug(): number {
    return (this.lastHug = this.add(Step.Hug, 0));
  }

  /** Whether a hug has just been opened. */
  isAtHug(): boolean {
    return this.lastHug === this.size - Field.Count;
  }

  /** Ends a nest or a hug. */
  end(opener: number): void {
    const end = this.add(Step.End, 0);
    this.steps[end + Field.Partner] = opener;
    this.steps[opener + Field.Partner] = end;
  }

  rigid(): number {
    return this.add(Step.Rigid, this.lastHug);
  }

  endRigid(rigid: number): void {
    this.lastHug = this.steps[rigid + Field.Amount];
    this.end(rigid);
  }

  group(): number {
    return this.add(Step.Group, 0);
  }

  /** Whether what the group holds so far forces it. Then the author's line breaks need not be asked about. */
  mustBreak(group: number): boolean {
    return this.lastForce > group && this.lastHug < group;
  }

  endGroup(group: number, isForced: boolean): void {
    if (isForced || this.mustBreak(group)) {
      this.steps[group] = Step.BrokenGroup;
      this.lastBarrier = this.lastForce = this.size;
    } else if (this.lastBarrier < group) {
      this.steps[group] = Step.PlainGroup;
    }
    this.end(group);
  }

  finish(): void {
    this.add(Step.Finish, 0);
  }

  private add(step: Step, amount: number): number {
    const { size } = this;
    if (size === this.steps.length) this.steps = withRoom(this.steps, size + Field.Count);
    const { steps } = this;
    steps[size] = step;
    steps[size + Field.At] = this.length;
    steps[size + Field.Amount] = amount;
    this.size = size + Field.Count;
    return size;
  }
}
