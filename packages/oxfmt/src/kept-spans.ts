import { countWhile, replaceSpans } from "@dotfmt/text";
import type { Range, Span } from "./differences.ts";

const inOrder = (left: Range, right: Range): number => left.start - right.start || right.end - left.end;
const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

const join = (first: Span, last: Span): Span => ({
  start: first.start,
  end: last.end,
  printed: { start: first.printed.start, end: last.printed.end },
  parent: undefined,
});

const pointAt = (offset: number, printed: number): Span => ({
  start: offset,
  end: offset,
  printed: { start: printed, end: printed },
  parent: undefined,
});

const columnOf = (text: string, offset: number): number =>
  offset === 0 ? 0 : offset - text.lastIndexOf("\n", offset - 1) - 1;

const moveLines = (text: string, columns: number): string =>
  text.replaceAll(/\n(?=[^\n])( *)/g, (_, { length }: string) => `\n${" ".repeat(Math.max(0, length + columns))}`);

/** The spans of a source that go back into the printer's output as they were typed. */
export class KeptSpans {
  private readonly source: string;
  private readonly output: string;
  private readonly spans: readonly Span[];
  private readonly outermost: readonly Span[];
  /** In order, and apart. */
  private kept: readonly Span[] = [];

  constructor(source: string, output: string, spans: readonly Span[]) {
    this.source = source;
    this.output = output;
    this.spans = spans.toSorted(inOrder);
    this.outermost = this.spans.filter(({ parent }) => !parent);
  }

  get ranges(): readonly Range[] {
    return this.kept;
  }

  /** Keeps the smallest span around each place. Where one is kept already, that was not enough, and it grows. */
  cover(places: readonly Range[]): void {
    const merged: Span[] = [];
    for (const span of [...this.kept, ...places.map((place) => this.spanFor(place))].sort(inOrder)) {
      const last = merged.at(-1);
      if (!last || last.end <= span.start) merged.push(span);
      else if (last.end < span.end) merged[merged.length - 1] = join(last, span);
    }
    this.kept = merged;
  }

  /** With `movesLines`, a span's later lines go as far left or right as its start does. */
  text(movesLines: boolean): string {
    const { source, output, kept } = this;
    const printed = kept.map((span) => span.printed);
    return replaceSpans(output, printed, ({ start: printedStart }, index) => {
      const { start, end } = kept[index];
      const typed = source.slice(start, end);
      return movesLines ? moveLines(typed, columnOf(output, printedStart) - columnOf(source, start)) : typed;
    });
  }

  private spanFor(place: Range): Span {
    const nearest = this.kept[countWhile(this.kept, ({ start }) => start <= place.start) - 1];
    const failed = nearest && contains(nearest, place) ? nearest : undefined;
    const inner = failed ?? place;
    let span: Span | undefined = this.spans[countWhile(this.spans, ({ start }) => start <= inner.start) - 1];
    while (span && (!contains(span, inner) || (failed && contains(failed, span)))) span = span.parent;
    if (span) return span;
    // No span holds it, as with a comment between two statements, so its neighbours stay with it.
    const { outermost, source, output } = this;
    return join(
      outermost[countWhile(outermost, ({ end }) => end <= inner.start) - 1] ?? pointAt(0, 0),
      outermost[countWhile(outermost, ({ start }) => start < inner.end)] ?? pointAt(source.length, output.length),
    );
  }
}
