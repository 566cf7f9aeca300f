import type { Readers } from "../readers.ts";
import { readAsMkDocs } from "../readings.ts";
import { findTags } from "../tags/find-tags.ts";
import { parseRemembered, sameAs } from "./compare.ts";
import { applyThoseThatHold, editsToward } from "./edits.ts";
import type { Mask } from "./mask.ts";
import { respell } from "./respell.ts";

/** Parts a masked text into what precedes its first block, and then each top-level block and the gap below it. */
function piecesOf(masked: string, mask: Mask): string[] {
  const { starts } = parseRemembered(masked);
  const pieces = [masked.slice(0, starts[0])];
  for (const [index, start] of starts.entries()) {
    const text = masked.slice(start, starts[index + 1]);
    const end = text.indexOf("\n", text.trimEnd().length) + 1;
    pieces.push(end === 0 ? `${text}\n` : text.slice(0, end), end === 0 ? "" : text.slice(end));
  }
  return pieces.map(mask.restore);
}

/** How many characters may be parsed for one section. One that needs more stays as typed. */
const MOST_WORK = 1_500_000;

const isBlock = (index: number): boolean => index % 2 === 1;

// A list, an indented line, a definition or a tag may go on with what stands above it.
const STANDS_ALONE = /^(?![\s{:>]|[-+*][ \t]|\d+[.)]\s)/;

/** The indexes of the blocks at which every reader starts afresh, so that each section can be judged by itself. */
function findSections(pieces: readonly string[], { mkdocs }: Readers): number[] {
  const text = pieces.join("");
  const mkdocsStarts =
    mkdocs && new Set(readAsMkDocs(parseRemembered(text), mkdocs).blocks.map(({ offset }) => offset));
  const tagEnds = new Set(findTags(text).map(({ end }) => end));
  const sections = [0];
  let offset = 0;
  for (const [index, piece] of pieces.entries()) {
    if (isBlock(index) && index > 1 && pieces[index - 1] !== "" && STANDS_ALONE.test(piece)) {
      const above = pieces[index - 2] + pieces[index - 1];
      const isBelowTag = tagEnds.has(offset - above.length + above.trimEnd().length);
      if (!isBelowTag && (mkdocsStarts?.has(offset) ?? true)) sections.push(index);
    }
    offset += piece.length;
  }
  return sections;
}

/** Gives each piece the first of its `layouts` that holds. */
function chooseLayouts(
  typed: readonly string[],
  layouts: readonly (readonly string[])[],
  holds: (text: string) => boolean,
  isSpent: () => boolean,
): string {
  let pieces = typed;
  const isOpen = typed.map(() => true);
  for (const layout of layouts) {
    const wanted = pieces.map((piece, index) => (isOpen[index] ? layout[index] : piece));
    // Blocks first and together: a list and its sibling swap their bullets, and most refusals are of a gap.
    const blocks = pieces.map((piece, index) => (/\S/.test(piece) ? wanted[index] : piece));
    if (holds(wanted.join(""))) return wanted.join("");
    pieces = applyThoseThatHold(pieces, editsToward(pieces, blocks), holds);
    pieces = applyThoseThatHold(pieces, editsToward(pieces, wanted), holds);
    for (const [index, piece] of pieces.entries()) isOpen[index] &&= piece !== layout[index];
  }
  const chosen = [...pieces];
  for (const [index, piece] of chosen.entries()) {
    if (isSpent() || !isOpen[index] || !/\S/.test(piece)) continue;
    const formatted = layouts[layouts.length - 1][index];
    chosen[index] = respell(piece, formatted, (block) => holds(chosen.with(index, block).join("")));
  }
  return chosen.join("");
}

/**
 * Makes of the masked text, and of `layouts` of it that CommonMark reads alike, the best page that means the same to
 * all of its readers. The layouts come in the order of preference, and the last keeps the line breaks of paragraphs.
 */
export function keepReadings(mask: Mask, layouts: readonly string[], readers: Readers): string {
  const typed = piecesOf(mask.text, mask);
  const formatted = layouts.map((layout) => piecesOf(layout, mask));
  const starts = findSections(typed, readers);
  const sections = starts.map((start, index) => typed.slice(start, starts[index + 1]));
  const chosen = sections.map((section, index) => {
    // Only the first section can start with front matter.
    const lead = index === 0 ? "" : "\n";
    const tail = index === sections.length - 1 ? "" : "More.\n";
    const isSame = sameAs(lead + section.join("") + tail, readers);
    const own = formatted.map((pieces) => pieces.slice(starts[index], starts[index + 1]));
    let work = 0;
    const holds = (text: string): boolean => (work += text.length) <= MOST_WORK && isSame(lead + text + tail);
    const best = chooseLayouts(section, own, holds, () => work > MOST_WORK);
    return work > MOST_WORK ? section.join("") : best;
  });
  // A section may still lean on another, as a link does on its definition.
  const pieces = sections.map((section) => section.join(""));
  const source = mask.restore(mask.text);
  const isSame = sameAs(source, readers);
  const result = applyThoseThatHold(pieces, editsToward(pieces, chosen), isSame).join("");
  return isSame(result) ? result : source;
}
