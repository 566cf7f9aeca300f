// What Handlebars' lexer makes of a tag's code. The proof compares this, so it shares nothing with the speller.

const TOKENS = [
  /"(?:\\"|[^"])*"|'(?:\\'|[^'])*'/,
  // These are values only before a space or a closing bracket. The space that is added tells them from names.
  /(?<value>(?:true|false|null|undefined|-?\d+(?:\.\d+)?)(?=[\s)]|$))/,
  /as\s+\||[()=|]/,
  // A whole path, so that no space within it can come or go.
  /(?:\[(?:\\\]|[^\]])*\]|[^\s"'()=|[])+(?=[\s)=|]|$)/,
];
const TOKEN = new RegExp(String.raw`[ \t\r\n]*(${TOKENS.map(({ source }) => source).join("|")}|$)`, "y");

/** The tokens of a tag's code, with a space between each two. Undefined if Handlebars would not find them. */
export function tokensOf(code: string): string | undefined {
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    const [, token, value] = match;
    if (token === "") return tokens.join(" ");
    tokens.push(value ? `${token} ` : /^as\s/.test(token) ? "as|" : token);
  }
  return undefined;
}
