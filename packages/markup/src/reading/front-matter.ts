import { type Finding, findingOfExtension } from "./file-name.ts";

// YAML, TOML and JSON. Eleventy names other languages after the dashes, as in `---js`.
const OPENER = /^\s*(---|\+\+\+|;;;)[ \t]*\w*[ \t]*\r?\n/;
const CLOSERS: Readonly<Record<string, RegExp>> = {
  "---": /^(?:---|\.\.\.)[ \t]*\r?$/m,
  "+++": /^\+\+\+[ \t]*\r?$/m,
  ";;;": /^;;;[ \t]*\r?$/m,
};

/** What a site generator cuts off before the engine runs, with the blank lines below it. Empty where there is none. */
export function frontMatterOf(source: string): string {
  const opener = OPENER.exec(source);
  const closer = opener && CLOSERS[opener[1]].exec(source.slice(opener[0].length));
  if (!opener || !closer) return "";
  const end = opener[0].length + closer.index + closer[0].length;
  const blank = /^\s*/.exec(source.slice(end))?.[0] ?? "";
  return source.slice(0, end + blank.lastIndexOf("\n") + 1);
}

/** For a text with no front matter: whether a layout could give it some, by moving these dashes to lines of their own. */
export function isNearlyFrontMatter(source: string): boolean {
  const [start, dashes] = /^\s*(---|\+\+\+|;;;)/.exec(source) ?? [];
  return start !== undefined && (source.includes(dashes, start.length) || source.includes("...", start.length));
}

const PERMALINK = /^[ \t"']*permalink["']? *[:=].*\.([a-z]+)["',]* *\r?$/m;
const THROUGH_MARKDOWN = /^[ \t"']*templateEngineOverride\b.*\bmd\b/m;

/** Front matter can name the file that is written, or send the output through Markdown, which reads indentation. */
export function findingOfFrontMatter(frontMatter: string): Finding | undefined {
  if (THROUGH_MARKDOWN.test(frontMatter))
    return { content: "text", evidence: "its front matter sends it through Markdown" };
  const extension = PERMALINK.exec(frontMatter)?.[1];
  return extension === undefined || findingOfExtension(extension).content === "markup"
    ? undefined
    : { content: "text", evidence: `its permalink ends in .${extension}` };
}
