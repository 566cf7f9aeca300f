const HEADING = /^(={2,4}) /;

/** What a `{@macro argument}` becomes, or undefined for one that Markdown has nothing for. */
function convertMacro(name: string, argument: string, module: string | undefined): string | undefined {
  if (name === "module" && argument === "") return module;
  if (name !== "link" && name !== "type") return undefined;
  const stop = name === "link" ? argument.indexOf(". ") : -1;
  if (stop === -1) return `\`${argument}\``;
  return `[${argument.slice(stop + 2).trim()}](\`${argument.slice(0, stop)}\`)`;
}

const INLINE = new RegExp(
  [
    "`'",
    "``(?<doubled>[^`]{1,500}?)''",
    "`(?<quoted>[^`']{1,500})'",
    "`[^`\\n]{1,500}`",
    "<(?:code|tt)>(?<tagged>[^<`]{1,500})</(?:code|tt)>",
    "\\{@(?<macro>[a-z]{1,20})(?<argument>[^{}]{0,500})\\}",
    "\\[(?<address>(?:https?|ftp)://[^\\s\\]]{1,500})\\]",
    "@(?<escaped>[@{}])",
  ].join("|"),
  "g",
);

const decodeEntities = (html: string): string =>
  html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

function convertInline(match: RegExpMatchArray, module: string | undefined): string {
  const { doubled, quoted, tagged, macro, argument, address, escaped } = match.groups ?? {};
  if (match[0] === "`'") return "\\`";
  if (doubled ?? quoted) return `\`${(doubled ?? quoted).trim()}\``;
  if (tagged) return `\`${decodeEntities(tagged)}\``;
  if (macro) return convertMacro(macro, argument.trim(), module) ?? match[0];
  return address ? `<${address}>` : (escaped ?? match[0]);
}

function convertHeading(line: string): string {
  const marks = HEADING.exec(line)?.[1];
  if (!marks || !line.endsWith(` ${marks}`)) return line;
  return `${"#".repeat(marks.length)} ${line.slice(marks.length, -marks.length).trim()}`;
}

function convertProse(prose: string, module: string | undefined): string {
  let converted = "";
  let done = 0;
  for (const match of prose.matchAll(INLINE)) {
    converted += prose.slice(done, match.index) + convertInline(match, module);
    done = match.index + match[0].length;
  }
  return (converted + prose.slice(done)).split("\n").map(convertHeading).join("\n");
}

/** The lines of a verbatim block, which EDoc lets share a line with its quotes. */
function fence(code: string): string {
  const lines = code.split("\n");
  if (lines[0].trim() === "") lines.shift();
  else if (lines.length > 1) lines[0] = `   ${lines[0]}`;
  if (lines.at(-1)?.trim() === "") lines.pop();
  return ["```", ...dedent(lines), "```"].join("\n");
}

export function dedent(lines: readonly string[]): string[] {
  let margin = Infinity;
  for (const line of lines) {
    if (line.trim() !== "") margin = Math.min(margin, line.length - line.trimStart().length);
  }
  return lines.map((line) => line.slice(margin).trimEnd());
}

/** Rewrites EDoc's quotes, headings and links. Other markup is HTML, which Markdown takes as it is. */
export function toMarkdown(edoc: string, module: string | undefined): string {
  const parts: string[] = [];
  let done = 0;
  for (let open = edoc.indexOf("```"); open !== -1; open = edoc.indexOf("```", done)) {
    const close = edoc.indexOf("'''", open + 3);
    if (close === -1) break;
    parts.push(convertProse(edoc.slice(done, open), module), fence(edoc.slice(open + 3, close)));
    done = close + 3;
  }
  parts.push(convertProse(edoc.slice(done), module));
  return parts
    .map((part) => part.trim())
    .filter((part) => part !== "")
    .join("\n\n");
}
