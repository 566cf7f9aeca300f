import { offsetAt, positionAt, type Region } from "@dotfmt/plugin";
import type { FileChain, Member } from "./dispatcher.ts";

/** A text with the plugins that take it: the file itself, or a region at any depth. */
export interface Subject {
  readonly text: string;
  readonly members: readonly Member[];
  readonly extension?: string;
  readonly region?: Region;
  readonly parent?: Subject;
  readonly depth: number;
  /** The text as typed, where a migration or an earlier plugin of the chain has made `text` from it. */
  readonly typed?: string;
}

export const subjectOf = (text: string, chain: FileChain): Subject => ({
  text,
  members: chain.members,
  extension: chain.extension,
  depth: 0,
});

/** The regions from the outermost down to the subject's own. */
export const regionsAround = ({ parent, region }: Subject): Region[] =>
  parent && region ? [...regionsAround(parent), region] : [];

export const isOwn = ({ members }: Subject): boolean => members.every((member) => member.settings.isOwn);

export const describePlugins = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(", ");

export const describeChain = ({ members }: Subject): string =>
  describePlugins(members.map(({ plugin }) => plugin.name));

export function rewritten(subject: Subject, text: string): Subject {
  return text === subject.text ? subject : { ...subject, text, typed: subject.typed ?? subject.text };
}

const SPACE = 0x20;

/** The place in `typed` with as many visible characters before it. Exact where only whitespace has changed. */
function offsetAsTyped(text: string, offset: number, typed: string): number {
  let visible = 0;
  for (let at = 0; at < offset && at < text.length; at++) if (text.charCodeAt(at) > SPACE) visible++;
  for (let at = 0; at < typed.length; at++) if (typed.charCodeAt(at) > SPACE && visible-- === 0) return at;
  return typed.length;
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
  const isAtEnd = line > 1 && outerLine.endsWith(content);
  const found = content === "" ? -1 : isAtEnd ? outerLine.length - content.length : outerLine.indexOf(content);
  const contentStart = found === -1 ? outerLine.length - outerLine.trimStart().length : found;
  const shifted = contentStart + column - 1 - (innerLine.length - content.length);
  return outerStart + Math.max(0, Math.min(shifted, outerLine.length));
}

/** Maps an index into the subject's text to one into the file. Without one, a region gives its own start. */
export function offsetInFile(subject: Subject, offset?: number): number | undefined {
  const { parent, region, text, typed } = subject;
  const own = typed === undefined || offset === undefined ? offset : offsetAsTyped(text, offset, typed);
  if (!parent || !region) return own;
  return offsetInFile(parent, offsetInParent(typed ?? text, own ?? 0, parent.text, region.offset));
}
