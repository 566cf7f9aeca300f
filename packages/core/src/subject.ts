import { offsetAt, positionAt, type Region } from "@dotfmt/plugin";
import type { Member } from "./dispatcher.ts";

/** A text with the plugins that take it: the file itself, or a region at any depth. */
export interface Subject {
  readonly text: string;
  readonly members: readonly Member[];
  readonly extension?: string;
  readonly region?: Region;
  readonly parent?: Subject;
  readonly depth: number;
}

function lineFrom(text: string, start: number): string {
  const end = text.indexOf("\n", start);
  return text.slice(start, end === -1 ? text.length : end);
}

/** A region's lines have lost their indentation or quote marks, so each is looked for in its outer line. */
function offsetInParent(inner: string, offset: number, outer: string, regionStart: number): number {
  const { line, column } = positionAt(inner, offset);
  const outerStart = regionStart + offsetAt(outer.slice(regionStart), { line, column: 1 });
  const outerLine = lineFrom(outer, outerStart);
  const innerLine = lineFrom(inner, Math.min(offset, inner.length) - column + 1);
  const content = innerLine.trimStart();
  const found = content === "" ? -1 : outerLine.indexOf(content);
  const contentStart = found === -1 ? outerLine.length - outerLine.trimStart().length : found;
  const shifted = contentStart + column - 1 - (innerLine.length - content.length);
  return outerStart + Math.max(0, Math.min(shifted, outerLine.length));
}

/** Maps an index into the subject's text to one into the file. Without one, a region gives its own start. */
export function offsetInFile(subject: Subject, offset?: number): number | undefined {
  const { parent, region } = subject;
  if (!parent || !region) return offset;
  return offsetInFile(parent, offsetInParent(subject.text, offset ?? 0, parent.text, region.offset));
}
