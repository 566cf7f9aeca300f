const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\$\{|[^])/gi;
const NEEDED = new Set(["\\\\", "\\`", "\\${"]);
const FIRST_NON_ASCII = 0x80;

/** Raw template text for plain text, with no more escapes than it needs. */
export const escape = (text: string): string => text.replaceAll(/[\\`]|\$\{/g, "\\$&");

/** Whether an escape stands for a character that is no whitespace or delimiter in any language. */
const isInert = (raw: string): boolean =>
  raw === "\\$" || Number.parseInt(raw.replace(/^\\[ux]\{?/, ""), 16) >= FIRST_NON_ASCII;

/**
 * Reads raw template text as plain pieces, with the escapes between them that `escape` would not write back.
 * Undefined if one of those hides something that the region's own parser would have to see, as `\n` or `\"` does.
 */
export function unescape(raw: string): { readonly pieces: string[]; readonly escapes: string[] } | undefined {
  const pieces = [""];
  const escapes: string[] = [];
  let end = 0;
  for (const { 0: found, index } of raw.matchAll(ESCAPE)) {
    pieces[pieces.length - 1] += raw.slice(end, index) + (NEEDED.has(found) ? found.slice(1) : "");
    end = index + found.length;
    if (NEEDED.has(found)) continue;
    if (!isInert(found)) return undefined;
    escapes.push(found);
    pieces.push("");
  }
  pieces[pieces.length - 1] += raw.slice(end);
  return { pieces, escapes };
}

/** The escapes of a raw text, in order. */
export const escapesIn = (raw: string): string[] => raw.match(ESCAPE) ?? [];
