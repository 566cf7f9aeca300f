let segmenter: Intl.Segmenter | undefined;

// Below the combining diacritical marks, every code unit is one character of one column.
const NOT_NARROW = /[\u0300-\uffff]/;

// Nor do Greek, Cyrillic, punctuation, symbols, kana and ideographs join their neighbours. The segmenter is slow to start.
const MAY_JOIN =
  /[^\t -\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u20a0-\u20bf\u2100-\u2bff\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff]/;

// Each of these counts as one, beside any of the above: a letter with accents, a picture, or a half-width symbol.
const USUAL_CLUSTER =
  /[A-Za-z\u00c0-\u02af][\u0300-\u036f]+|(?:[\u2100-\u2bff]|\ud83d[\udc00-\udfff])\ufe0f?|[\uffe8-\uffee\ufffd]/g;

// The segmenter copies its input for every segment, so a long text is fed to it in pieces.
const SEGMENTER_CHUNK = 256;

const isNarrow = (text: string): boolean => !NOT_NARROW.test(text);

function sumOverGraphemes(text: string, measure: (grapheme: string) => number): number {
  segmenter ??= new Intl.Segmenter();
  let total = 0;
  for (let start = 0; start < text.length;) {
    const end = start + SEGMENTER_CHUNK;
    const graphemes = Array.from(segmenter.segment(text.slice(start, end)), (piece) => piece.segment);
    // The last two may be halves of one that the cut went through.
    if (end < text.length && graphemes.length > 2) graphemes.length -= 2;
    for (const grapheme of graphemes) {
      total += measure(grapheme);
      start += grapheme.length;
    }
  }
  return total;
}

/** The number of characters as a reader counts them, which is how Elixir and erlfmt measure a line. */
export function graphemeCount(text: string): number {
  if (isNarrow(text) || !MAY_JOIN.test(text)) return text.length;
  const simplified = text.replace(USUAL_CLUSTER, "a");
  return MAY_JOIN.test(simplified) ? sumOverGraphemes(text, () => 1) : simplified.length;
}

const FIRST_WIDE_SYMBOL = 0x231a;
const WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|\ufe0f/u;

/** The columns that a text takes in a terminal: two for East Asian characters and emoji, none for combining marks. */
export function columnCount(text: string): number {
  if (isNarrow(text)) return text.length;
  if (MAY_JOIN.test(text)) return sumOverGraphemes(text, (grapheme) => (WIDE.test(grapheme) ? 2 : 1));
  let columns = text.length;
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) >= FIRST_WIDE_SYMBOL && WIDE.test(text[index])) columns++;
  return columns;
}
