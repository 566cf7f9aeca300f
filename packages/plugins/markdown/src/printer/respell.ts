import { applyThoseThatHold, type Edit, editsToward } from "./edits.ts";

// A line is its margin (indentation, quote marks and list markers), its text, and the blank lines below it.
const LINE = /^((?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*)(.*)(\n(?:[ \t>]*\n)*)/gm;
const BULLET = /[-+*]/g;

const split = (block: string): string[] => Array.from(block.matchAll(LINE), (found) => found.slice(1)).flat();

/**
 * The last resort for a block that cannot be laid out: its lines stay where they are, and take from the `formatted`
 * block what `holds` of its bullets and of each line's text.
 */
export function respell(typed: string, formatted: string, holds: (block: string) => boolean): string {
  const [pieces, wanted] = [split(typed), split(formatted)];
  if (pieces.length !== wanted.length || pieces.join("") !== typed) return typed;
  const bullets = new Map<number, string>();
  for (let index = 0; index < pieces.length; index += 3) {
    const marks = wanted[index].match(BULLET) ?? [];
    const margin = pieces[index].replaceAll(BULLET, (mark) => marks.shift() ?? mark);
    if (margin !== pieces[index]) bullets.set(index, margin);
  }
  // The rows of a table are aligned together or not at all.
  const texts = pieces.map((piece, index) =>
    index % 3 === 1 && !wanted[index].startsWith("|") ? wanted[index] : piece,
  );
  const edits: Edit[] = [...(bullets.size > 0 ? [bullets] : []), ...editsToward(pieces, texts)];
  return applyThoseThatHold(pieces, edits, holds).join("");
}
