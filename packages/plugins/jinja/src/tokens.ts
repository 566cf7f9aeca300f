// What the engines' lexers make of a tag's code. The proof compares this, so it shares nothing with the speller.

const TOKENS = [
  // Nunjucks' regular expression; and a name, which there runs on into a quote.
  /r\/(?:(?:[^/\\\n]|\\.)+\/[gimy]*)?/,
  /[A-Za-z_\u00aa-\u167f\u3001-\ud7ff][\w\u00aa-\u167f\u3001-\ud7ff]*(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*')?/,
  /\d[\d_]*(?:\.\d[\d_]*)?[eE][-+]\d+|\d\w*(?:\.\d[\d_]*(?:[eE][-+]\d+)?)?/,
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/,
  // Nunjucks has `===`, and ends a tag at any `}}`.
  /[=!]==|\}\}|\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}=<>.:|,;]/,
];
const TOKEN = new RegExp(String.raw`[ \t\r\n]*(${TOKENS.map(({ source }) => source).join("|")}|$)`, "y");

/** The tokens of a tag's code, with a space between each two. Undefined if it holds one that Jinja does not have. */
export function tokensOf(code: string): string | undefined {
  let tokens = "";
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    if (match[1] === "") return tokens;
    tokens += tokens === "" ? match[1] : ` ${match[1]}`;
  }
  return undefined;
}
