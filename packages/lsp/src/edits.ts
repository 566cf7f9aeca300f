import { diffArrays } from "diff";

/** Replaces the text from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const SPACE = 0x20;
const TOKEN = /\w+|\S/gu;
// The search for the shortest diff takes time in the square of this.
const MOST_TOKEN_EDITS = 1500;

/** Editors have no position between the halves of a CRLF or of a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return (text[offset - 1] === "\r" && text[offset] === "\n") || (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** The edit that turns `old`, found at `offset`, into `fresh`, less what the two have in common at their ends. */
function trimmedEdit(old: string, fresh: string, offset: number): Edit {
  const shorter = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shorter && old[head] === fresh[head]) head++;
  if (splitsPair(old, head) || splitsPair(fresh, head)) head--;
  let tail = 0;
  while (tail < shorter - head && old[old.length - 1 - tail] === fresh[fresh.length - 1 - tail]) tail++;
  if (tail > 0 && (splitsPair(old, old.length - tail) || splitsPair(fresh, fresh.length - tail))) tail--;
  return { start: offset + head, end: offset + old.length - tail, text: fresh.slice(head, fresh.length - tail) };
}

function tokenize(text: string): { tokens: string[]; offsets: number[] } {
  const tokens = text.match(TOKEN) ?? [];
  let end = 0;
  const offsets = tokens.map((token) => {
    const start = text.indexOf(token, end);
    end = start + token.length;
    return start;
  });
  return { tokens, offsets };
}

/** Matches up the tokens of two texts that start at `offset`. Each gap between matches that differs is one edit. */
function editsByTokens(before: string, after: string, offset: number): Edit[] {
  const [old, fresh] = [tokenize(before), tokenize(after)];
  const edits: Edit[] = [];
  let [oldIndex, freshIndex, oldEnd, freshEnd] = [0, 0, 0, 0];
  const compareGaps = (oldStart: number, freshStart: number): void => {
    const [oldGap, freshGap] = [before.slice(oldEnd, oldStart), after.slice(freshEnd, freshStart)];
    if (oldGap !== freshGap) edits.push(trimmedEdit(oldGap, freshGap, offset + oldEnd));
  };

  for (const { added, removed, count } of diffArrays(old.tokens, fresh.tokens, { maxEditLength: MOST_TOKEN_EDITS }) ??
    []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [oldStart, freshStart] = [old.offsets[oldIndex + step], fresh.offsets[freshIndex + step]];
      compareGaps(oldStart, freshStart);
      const { length } = old.tokens[oldIndex + step];
      oldEnd = oldStart + length;
      freshEnd = freshStart + length;
    }
    if (!added) oldIndex += count;
    if (!removed) freshIndex += count;
  }
  compareGaps(before.length, after.length);
  return edits;
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= SPACE) at++;
  return at;
}

function countSame(before: string, oldAt: number, after: string, freshAt: number): number {
  const most = Math.min(before.length - oldAt, after.length - freshAt);
  let count = 0;
  while (count < most && before.charCodeAt(oldAt + count) === after.charCodeAt(freshAt + count)) count++;
  return count;
}

/**
 * Small edits, in order, so that an editor keeps its cursor, marks and folds. A formatter mostly changes only
 * whitespace, so the texts are walked side by side for as long as all else agrees.
 */
export function findEdits(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  for (let oldAt = 0, freshAt = 0; ;) {
    let same = countSame(before, oldAt, after, freshAt);
    const [oldStop, freshStop] = [oldAt + same, freshAt + same];
    if (oldStop === before.length && freshStop === after.length) return edits;
    const isInGap = before.charCodeAt(oldStop) <= SPACE || after.charCodeAt(freshStop) <= SPACE;
    // Back to the start of the gap or the word in which they part.
    while (same > 0 && before.charCodeAt(oldAt + same - 1) <= SPACE === isInGap) same--;
    const [oldStart, freshStart] = [oldAt + same, freshAt + same];
    if (!isInGap) return edits.concat(editsByTokens(before.slice(oldStart), after.slice(freshStart), oldStart));
    oldAt = skipSpace(before, oldStop);
    freshAt = skipSpace(after, freshStop);
    edits.push(trimmedEdit(before.slice(oldStart, oldAt), after.slice(freshStart, freshAt), oldStart));
  }
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
