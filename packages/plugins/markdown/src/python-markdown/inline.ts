// Spells a paragraph so that two are equal only if Python-Markdown, with any usual extension, shows them alike.
// Few things are known not to count: runs of spaces, the quotes of a title, and the marks of the plainest emphasis.

/** Python-Markdown itself looks for no emphasis in these. */
const SEALED = [
  /\\[\\`*_{}[\]]/,
  /(?<!`)(?<ticks>`+)(?!`)[^]*?[^`]\k<ticks>(?!`)/,
  /!\[[^[\]]*(?=\])/,
  /\]\((?:[^()]|\([^()]*\))*\)/,
  /<[A-Za-z/!][^<>]*>/,
];
/** An extension may claim these: math, attributes, keys, labels and bare addresses. */
const CLAIMED = [
  /\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<!\s)\$/,
  /\\\([^]*?\\\)/,
  /\{[^{}]*\}/,
  /\+\+\S[^\n]*?\+\+/,
  /\]\[[^[\]]*(?=\])|\[[^[\]]*(?=\]\[\])/,
  /\b(?:https?:\/\/|www\.)[^\s<>[\]]*/,
];
const either = (patterns: readonly RegExp[]): string => patterns.map(({ source }) => source).join("|");
const SPAN = new RegExp(`(?<claimed>${either(CLAIMED)})|${either(SEALED)}`, "g");
const HELD = "\ufffd";

// A mark inside a word, or one between spaces, is text.
const MARKS = /(?!(?<=[\p{L}\p{N}])_[\p{L}\p{N}]|(?<=\s)[*_]\s)[*_]+/gu;
const MAY_PRECEDE = /[\s(["'“‘/—–-]/;
const MAY_FOLLOW = /[\s)\].,;:!?"'”’/—–\ufffd-]/;
// An underscore would join a mention, or end the marks of another extension.
const FRAGILE = /@|#\d|^[\s^~=+]|[\s^~=+\\]$/;

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]]/g)) if ((depth += bracket === "[" ? 1 : -1) < 0) return false;
  return depth === 0;
}

/** Spells all emphasis with stars, if all of it is whole words inside matching marks. */
function withStars(text: string): string {
  const open: RegExpExecArray[] = [];
  for (const run of text.matchAll(MARKS)) {
    const { 0: marks, index } = run;
    const opener = open.at(-1);
    if (opener?.[0] === marks) {
      const inside = text.slice(opener.index + marks.length, index);
      if (FRAGILE.test(inside) || !isBalanced(inside) || !MAY_FOLLOW.test(text[index + marks.length] ?? " "))
        return text;
      open.pop();
    } else {
      const mayNest = open.length === 0 || (open.length === 1 && opener?.[0].length === 2 && marks.length === 1);
      if (!mayNest || !/^(.)\1?$/.test(marks) || !MAY_PRECEDE.test(text[index - 1] ?? " ")) return text;
      open.push(run);
    }
  }
  return open.length > 0 ? text : text.replaceAll(MARKS, (marks) => "*".repeat(marks.length));
}

const spellSpan = (span: string): string =>
  span.replaceAll(/\n +/g, "\n").replace(/^\]\(\s*([^\s"']+)\s+(["'])([^"']*)\2\s*\)$/, ']($1 "$3")');

export interface InlineRules {
  readonly showsLineBreaks: boolean;
  /** The abbreviations of several words, which a line break would part. */
  readonly phrases: readonly string[];
}

export function spellInline(typed: string, { showsLineBreaks, phrases }: InlineRules): string {
  const held: string[] = [];
  let isContested = false;
  const text = typed.trim().replaceAll(SPAN, (span: string, claimed: string | undefined) => {
    isContested ||= claimed !== undefined && claimed.search(MARKS) >= 0;
    held.push(spellSpan(span));
    return span[0] === "]" ? `]${HELD}` : span[0] === "[" || span[0] === "!" ? `[${HELD}` : HELD;
  });
  const words = (isContested ? text : withStars(text)).replaceAll(/[ \n]+/g, (gap) =>
    gap.includes("  \n") || (showsLineBreaks && gap.includes("\n")) ? "\n" : " ",
  );
  const counts = phrases.map((phrase) => typed.split(phrase).length);
  // One space or line break may part a link's text from its label, but not two.
  const areLinks = Array.from(typed.matchAll(/\](\s+)(?=\[)/g), (found) => found[1].length === 1);
  return [words, ...held, ...counts, ...areLinks].join("\0");
}
