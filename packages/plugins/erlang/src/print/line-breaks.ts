import { withRoom } from "../bytes.ts";
import type { Form } from "../syntax/scanner.ts";
import type { Edge, Span, Syntax } from "../syntax/tree.ts";
import { typed } from "./sheet.ts";

// The layout keeps some of the author's line breaks. It learns of lines through this file alone, which notes each
// question: a form with the same tokens and comments that gives the same answers is sure to print the same.

/** The questions that one printing of a form asked, as a stretch of the notes. */
export interface Questions {
  readonly start: number;
  readonly end: number;
  /** The form's first edge. */
  readonly from: Edge;
}

const enum Note {
  From,
  To,
  Breaks,
  Answer,
  Count,
}

const state = {
  notes: new Int32Array(Note.Count << 17),
  size: 0,
  // A span that is noted to be on one line, which answers every question inside it.
  lineFrom: 0,
  lineTo: -1,
};

/** Makes room for another file's questions. Those so far become invalid. */
export function forgetQuestions(): void {
  state.size = 0;
}

/** Returns where the notes on the next form start. */
export function startQuestions(): number {
  state.lineTo = -1;
  return state.size;
}

export const questionsSince = (start: number, { from }: Form): Questions => ({ start, end: state.size, from });

/** `form` must have the tokens and comments of the form that was asked. */
export function answersAlike({ start, end, from }: Questions, form: Form): boolean {
  const { notes } = state;
  const { lines } = form.tokens;
  const shift = form.from - from;
  for (let note = start; note < end; note += Note.Count) {
    const breaks = lines[notes[note + Note.To] + shift] - lines[notes[note + Note.From] + shift];
    if ((breaks > notes[note + Note.Breaks] ? 1 : 0) !== notes[note + Note.Answer]) return false;
  }
  return true;
}

function ask(from: Edge, to: Edge, breaks: number): boolean {
  const { lines } = typed.tokens;
  const { size } = state;
  if (size === state.notes.length) state.notes = withRoom(state.notes, size + Note.Count);
  const { notes } = state;
  const answer = lines[to] - lines[from] > breaks;
  notes[size + Note.From] = from;
  notes[size + Note.To] = to;
  notes[size + Note.Breaks] = breaks;
  notes[size + Note.Answer] = answer ? 1 : 0;
  state.size = size + Note.Count;
  return answer;
}

/** Whether more than so many line breaks lie between two edges. */
export const hasMoreBreaks = (from: Edge, to: Edge, breaks: number): boolean =>
  (to > state.lineTo || from < state.lineFrom || from > to) && ask(from, to, breaks);

/** Leaves no note, so it may only choose between two ways to the same layout, or look at one token. */
export const mayBeOneLine = ({ from, to }: Span): boolean => typed.tokens.lines[from] === typed.tokens.lines[to];

/** Spares the notes on what is inside the span, where one note on the whole will do. */
export function noteIfOneLine(span: Span): void {
  const { from, to } = span;
  if (to <= state.lineTo || !mayBeOneLine(span)) return;
  ask(from, to, 0);
  state.lineFrom = from;
  state.lineTo = to;
}

/** Whether a literal has several lines. That goes with its text, so it needs no note. */
export const isLongToken = (token: Span): boolean => !mayBeOneLine(token);

export const takesSeveralLines = ({ from, to }: Span): boolean => hasMoreBreaks(from, to, 0);

export const isBrokenBetween = (before: Span, after: Span): boolean => hasMoreBreaks(before.to, after.from, 0);

export const opensWithBreak = (node: Syntax): boolean => hasMoreBreaks(node.from, node.items[0].from, 0);

export const hasBlankLine = (before: Span, after: Span): boolean => hasMoreBreaks(before.to, after.from, 1);

export function isBrokenBetweenAny(items: readonly Syntax[]): boolean {
  const start = state.size;
  for (let index = 1; index < items.length; index++) {
    if (!isBrokenBetween(items[index - 1], items[index])) continue;
    // This break decides, whatever becomes of the gaps before it.
    state.size = start;
    return isBrokenBetween(items[index - 1], items[index]);
  }
  return false;
}

export function isBlankBetween(before: Syntax, after: Syntax): boolean {
  const comments = after.commentsBefore;
  return (comments === undefined || hasBlankLine(before, comments[0])) && hasBlankLine(before, after);
}
