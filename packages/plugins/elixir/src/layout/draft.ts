import { graphemeCount } from "@dotfmt/plugin";
import { type Mark, newMark, type Sheet, Sign } from "@dotfmt/plugin/layout";
import { Char, type Codes, isAt } from "@dotfmt/text";

/** Marks that were drafted apart, to be put in place later. */
export interface Passage {
  readonly first: Mark;
  readonly last: Mark;
}

/** The same whitespace may be searched for many writes in a row, so the search has to be short. */
const MOST_SKIPPED = 100;

/**
 * Text with its choices of layout left open, written from start to end.
 * Where the source has the same characters, they are kept as a range of it, which makes no string.
 */
export class Draft implements Sheet {
  readonly source: string;
  readonly codes: Codes;
  readonly shortcutMargin = 0;
  readonly first: Mark;
  last: Mark;

  // The text since the last mark is `text`, and then the source from `start` to `end`.
  private text = "";
  private textWidth = 0;
  private start = 0;
  private end = 0;
  /** The start of the latest group, while a comma may still join it. */
  private lastGroup: Mark | undefined = undefined;

  constructor(source: string, codes: Codes) {
    this.source = source;
    this.codes = codes;
    this.first = this.last = newMark(Sign.None);
  }

  /** The width of the text since the last mark. */
  get width(): number {
    return this.textWidth + this.end - this.start;
  }

  /** Writes a piece of the source that is ASCII. */
  copy(start: number, end: number): void {
    if (start !== this.end) this.moveTo(start);
    this.end = end;
  }

  /** As `write`, and quicker. */
  writeChar(code: Char): void {
    if (this.codes[this.end] === code) this.end++;
    else this.write(String.fromCharCode(code));
  }

  /** Writes fixed ASCII, such as a bracket or an operator. */
  write(literal: string): void {
    const { codes, end } = this;
    const { length } = literal;
    if (isAt(codes, end, literal)) {
      this.end = end + length;
      return;
    }
    const next = this.nextInSource();
    if (isAt(codes, next, literal)) this.copy(next, next + length);
    else this.add(literal, length);
  }

  /** Writes any text without a line break. */
  writeText(text: string): void {
    this.add(text, graphemeCount(text));
  }

  /** As `writeText`, where an accent at its start or a prefix at its end would join the ASCII beside it. */
  writeBetweenDelimiters(text: string): void {
    this.add(text, graphemeCount(`"${text}"`) - 2);
  }

  /** Writes whole lines, the first of them after a line break. */
  writeLines(lines: string): void {
    this.mark(Sign.HardLine);
    this.text = lines;
    this.mark(Sign.Lines);
  }

  private add(text: string, width: number): void {
    this.moveTo(this.end);
    this.text += text;
    this.textWidth += width;
  }

  private nextInSource(): number {
    const { codes, end } = this;
    let at = end;
    while (at < end + MOST_SKIPPED && (codes[at] === Char.Space || codes[at] === Char.LineFeed)) at++;
    return at;
  }

  private moveTo(offset: number): void {
    const { start, end } = this;
    if (start < end) {
      this.text += this.source.slice(start, end);
      this.textWidth += end - start;
    }
    this.start = offset;
  }

  mark(sign: Sign, size: number = 0): Mark {
    const { start, end } = this;
    const width = this.textWidth + end - start;
    const mark = {
      sign,
      size,
      text: this.text,
      start,
      end,
      width,
      next: undefined,
      link: undefined,
      expand: undefined,
    };
    this.last.next = mark;
    this.last = mark;
    this.text = "";
    this.start = end;
    this.textWidth = 0;
    return mark;
  }

  /** Ends the text so far, so that what follows can be discarded or made a shortcut. */
  flush(): void {
    if (this.start < this.end || this.textWidth > 0) this.mark(Sign.None);
  }

  /** Takes back the text since the last mark. */
  discard(): void {
    this.text = "";
    this.end = this.start;
    this.textWidth = 0;
  }

  /** Makes the text since the last mark stand for the group that `expand` drafts. */
  shortcut(expand: (shortcut: Mark) => void): Mark {
    const mark = this.mark(Sign.Shortcut);
    mark.expand = expand;
    return mark;
  }

  endGroup(group: Mark): void {
    if (group === this.last) {
      // Text alone has no choice to make.
      group.sign = Sign.None;
    } else {
      group.link = this.mark(Sign.GroupEnd);
      this.lastGroup = group;
    }
  }

  endNest(nest: Mark): void {
    nest.link = this.mark(Sign.NestEnd);
  }

  endUnlimited(unlimited: Mark): void {
    unlimited.link = this.mark(Sign.UnlimitedEnd);
  }

  /** Lets the breaks of a group that has ended go with those of the group around it. */
  ungroup(group: Mark): void {
    group.sign = Sign.None;
    if (group.link !== undefined) group.link.sign = Sign.None;
  }

  /** Whether all that has been drafted since `mark` is signs. */
  hasNoTextSince(mark: Mark | undefined): boolean {
    let at = mark;
    while (at !== undefined && at !== this.last && at.next?.width === 0) at = at.next;
    return at === this.last && this.width === 0;
  }

  /** The group that has just ended, unless anything has followed it. */
  finalGroup(): Mark | undefined {
    const { lastGroup } = this;
    return this.width === 0 && lastGroup !== undefined && lastGroup.link === this.last ? lastGroup : undefined;
  }

  /** Writes a comma into the final group, so that the group makes room for it. */
  writeComma(): void {
    const group = this.finalGroup();
    if (group !== undefined) this.last.sign = Sign.None;
    this.writeChar(Char.Comma);
    if (group !== undefined) this.endGroup(group);
  }

  /** Keeps a comma out of the final group. */
  seal(): void {
    this.lastGroup = undefined;
  }

  /** Makes the groups break that enclose what has been drafted since `mark`. */
  forceBreakAfter(mark: Mark): void {
    const force = newMark(Sign.ForceBreak);
    force.next = mark.next;
    mark.next = force;
    if (mark === this.last) this.last = force;
    this.lastGroup = undefined;
  }

  /** Starts a passage, and gives what `endPassage` needs. */
  startPassage(): Mark {
    this.flush();
    return this.last;
  }

  /** Takes out what has been drafted since `before`. */
  endPassage(before: Mark): Passage {
    this.flush();
    const first = newMark(Sign.None);
    first.next = before.next;
    const last = this.last === before ? first : this.last;
    before.next = undefined;
    this.last = before;
    return { first, last };
  }

  paste({ first, last }: Passage): void {
    this.flush();
    this.last.next = first;
    this.last = last;
  }

  expansionOf(shortcut: Mark): Mark {
    if (shortcut.link !== undefined) return shortcut.link;
    const first = (shortcut.link = this.last = newMark(Sign.None));
    this.start = this.end = shortcut.start;
    shortcut.expand?.(shortcut);
    this.flush();
    this.last.next = shortcut.next;
    return first;
  }

  textOf(mark: Mark): string {
    return mark.text + this.source.slice(mark.start, mark.end);
  }
}
