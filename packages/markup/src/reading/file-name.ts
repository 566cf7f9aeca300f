import { words } from "@dotfmt/text";
import type { CodeLanguage } from "../code/code-lines.ts";

/** What a template prints. */
export type Content = "markup" | CodeLanguage | "text";

/** One thing that a template may print, and why. */
export interface Finding {
  readonly content: Content;
  readonly evidence: string;
}

/** `.html` is what Django's templates are called whatever they print, so it says less than `.html.erb` does. */
export interface NameFinding extends Finding {
  readonly isHabit?: boolean;
}

const PAGES = words("html htm djhtml gohtml");
const MARKUP = words("html htm xhtml svg turbo_stream rhtml");
const SCRIPTS = words("js mjs cjs ts");
const STYLES = words("css scss less");
/** Only for names that also hold `html`, as `page.html.md.erb` does. Elsewhere any unknown extension is text. */
const OTHER_LANGUAGES = words("txt text md markdown rst json xml yml yaml csv haml slim pug textile php");
/** These name the engine, and say nothing of what it prints. */
const ENGINES = words(
  "j2 jinja jinja2 njk nunjucks twig liquid dj django erb ep hbs handlebars mustache tmpl tpl template",
);

const PAGE: NameFinding = { content: "markup", evidence: "its name ends in .html", isHabit: true };
const RAILS_PAGE: NameFinding = { content: "markup", evidence: "its name says .html" };

export function findingOfExtension(extension: string): Finding {
  if (MARKUP.has(extension)) return { content: "markup", evidence: `its name says .${extension}` };
  const content = SCRIPTS.has(extension) ? "script" : STYLES.has(extension) ? "style" : "text";
  return { content, evidence: `its name says .${extension}, which is not known to be HTML` };
}

const namesLanguage = (extension: string): boolean =>
  OTHER_LANGUAGES.has(extension) || SCRIPTS.has(extension) || STYLES.has(extension);

function namesEngine(extension: string | undefined, claimed: readonly string[]): boolean {
  if (extension === undefined || MARKUP.has(extension) || namesLanguage(extension)) return false;
  return ENGINES.has(extension) || claimed.some((suffix) => suffix.toLowerCase().endsWith(`.${extension}`));
}

/** Undefined where the name does not say, as `config.j2` does not, or says two things. `claimed` are the dialect's own. */
export function findingOfName(file: string, claimed: readonly string[]): NameFinding | undefined {
  if (file.endsWith(".html.erb")) return RAILS_PAGE;
  const name = file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
  if (name.endsWith(".html") && name.indexOf(".") === name.length - ".html".length) return PAGE;

  // Rails puts a variant after the format: `show.html+phone.erb`.
  const [stem, ...extensions] = name
    .toLowerCase()
    .replaceAll(/\+[^.]*/g, "")
    .split(".");
  const isPage = PAGES.has(extensions.at(-1) ?? "");
  if (isPage) return namesLanguage(extensions.at(-2) ?? "") ? undefined : PAGE;
  while (namesEngine(extensions.at(-1), claimed)) extensions.pop();
  const own = extensions.pop();
  if (own === undefined)
    return stem === "dockerfile" || stem === "makefile" ? { content: "text", evidence: "its name says so" } : undefined;
  const isQualifier = extensions.includes("html") && !MARKUP.has(own) && !namesLanguage(own);
  return isQualifier ? undefined : findingOfExtension(own);
}

/** A region that is called `html` is that. One that is called `jinja` could print anything. */
export const findingOfSigil = (sigil: string): NameFinding | undefined =>
  /html|^svg$/i.test(sigil) ? { content: "markup", evidence: `it is marked as ${sigil}` } : undefined;
