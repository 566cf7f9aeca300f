import { below, parentOf, within } from "../project-paths.ts";
import type { Survey } from "../survey.ts";

// What tells one template engine from another: its file names, its own syntax, and the project around it.

/** It also tells the engine of a name such as `page.twig.html`. */
export const ENGINE_OF_EXTENSION: Readonly<Record<string, string | undefined>> = {
  ".liquid": "Liquid",
  ".twig": "Twig",
  ".gohtml": "Go",
  ".gotmpl": "Go",
  ".mako": "Mako",
  ".mak": "Mako",
  ".ejs": "EJS",
  ".eex": "EEx",
  ".tera": "Tera",
  ".cshtml": "Razor",
  ".haml": "Haml",
  ".slim": "Slim",
  ".pug": "Pug",
  ".webc": "WebC",
};

export const HAS_TAGS: RegExp = /\{[%{#]|<%|<\?(?:php|=)|^[ \t]*% *(?:if|for)\b.*:\s*$/m;
export const DJANGO_TAGS: RegExp = /\{% *(?:load|csrf_token|url|blocktrans(?:late)?|static|empty)\b/g;
export const DJANGO_FILTERS: RegExp = /\{[{%][^{}]{0,200}\w\|\w+:["'\w]/g;
export const JINJA_SYNTAX: RegExp = /\{%[-+]|-%\}|\{% *(?:macro|set|import|from|call)\b|\{\{[^{}"']{0,200}\w\(/g;

const SYNTAX: readonly (readonly [string, RegExp])[] = [
  [
    "Liquid",
    /\{%-? *(?:assign \w+ *=|unless |elsif |endcapture|endunless|liquid\b|include [\w/-]+\.html)|\{\{[^{}"']{0,200}\| *\w+: +["'\w]/,
  ],
  ["Twig", /\{%-? *(?:extends|include|embed|import|from|use) +["'][^"']+\.twig["']|\{%-? *endapply/],
  ["Go", /\{\{-? *(?:(?:define|template|block|partial) +"|(?:range|if|with) +[.$(]|\.[A-Z]\w*)/],
  ["Mako", /<%(?:inherit|def|block|namespace|page|include)\b|^[ \t]*% *end(?:if|for)\s*$/m],
  ["EJS", /<%- *include\(|<%_\s/],
  ["Tornado", /\{% *end *%\}/],
  ["Nunjucks", /\{%-? *(?:extends|include|import|from) +["'][^"']+\.njk["']/],
  ["PHP", /<\?(?:php\b|=)/],
];

/** These also stand in the pages of other engines, for the browser to fill in. */
const CLIENT_SYNTAX: readonly (readonly [string, RegExp])[] = [
  ["Handlebars", /\{\{~?[#>] *[\w@]/],
  ["EJS", /<%[-=_]? *(?:include\(|(?:if|for) *\(|\}|\w[\w.]*\.forEach)/],
  ["Angular", /\*ng(?:If|For)\b|^\s*@(?:if|for|switch) \(.*\{\s*$/m],
];

/** Something that only Go's actions hold, or that no browser's would. */
export const GO_ACTION: RegExp =
  /\{\{-? *(?:\/\*|[.$]|(?:end|else) *-?\}\}|(?:define|template|block|include) +")|\{\{[^{}]{0,200}[ (]\$?\.\w/;
export const MAKO_TAG: RegExp = /\$\{|<%[\s!a-z]|^[ \t]*% *(?:if|for)\b.*:\s*$/m;
export const FRONT_MATTER: RegExp = /^---\r?\n/;
const NOT_LIQUID = /\{%-? *(?:macro|set|import|from|call|extends|elif)\b/;

/** Whether a page bears out a guess at its engine. `{{ a }}` alone does not, since a script may fill that in. */
export function bearsOut(engine: string, text: string): boolean {
  switch (engine) {
    case "Liquid":
      return (text.includes("{%") || FRONT_MATTER.test(text)) && !NOT_LIQUID.test(text);
    case "Twig":
      return /\{[%#]/.test(text);
    case "Go":
      return GO_ACTION.test(text);
    case "EJS":
      return text.includes("<%");
    case "Mako":
      return MAKO_TAG.test(text);
    default:
      return true;
  }
}

export const engineBySyntax = (text: string): string | undefined => SYNTAX.find(([, sign]) => sign.test(text))?.[0];

export const engineByClientSyntax = (text: string): string | undefined =>
  CLIENT_SYNTAX.find(([, sign]) => sign.test(text))?.[0];

/** A folder whose `.html` files are for one engine. */
export interface Site {
  readonly folder: string;
  readonly engine: string;
  /** The generator that reads its layouts, so that one with no tags is a template too. */
  readonly generator?: string;
}

/** Whether a site's generator runs a page through its engine. Jekyll and Hugo copy the others as they are. */
export function isRendered({ folder, generator }: Site, file: string, text: string): boolean {
  const path = below(folder, file);
  if (generator === "Hugo") return /(?:^|\/)layouts\//.test(path);
  return generator !== "Jekyll" || /(?:^|\/)_[^/]*\//.test(path) || FRONT_MATTER.test(text) || text.includes("{%");
}

/** The names of a file, what it has to hold, the engine that this shows, and the generator. */
const MARKS: readonly (readonly [string[], RegExp, string, string?])[] = [
  [["Gemfile"], /["'](?:jekyll|github-pages)["']/, "Liquid", "Jekyll"],
  [["hugo.toml", "hugo.yaml", "hugo.yml", "hugo.json"], /(?:)/, "Go", "Hugo"],
  [["config.toml", "config.yaml", "config.yml"], /^baseurl\b/im, "Go", "Hugo"],
  [["config.toml"], /^base_url\b/m, "Tera", "Zola"],
  [["angular.json"], /(?:)/, "Angular", "Angular"],
  [["package.json"], /"(?:express-)?nunjucks"\s*:|"(?:gulp|grunt)-nunjucks[\w-]*"\s*:/, "Nunjucks"],
  [["package.json"], /"liquidjs"\s*:/, "Liquid"],
  [["package.json"], /"(?:twig|twing)"\s*:/, "Twig"],
  [["package.json"], /"ejs"\s*:/, "EJS"],
  [["composer.json"], /twig|craftcms|timber/, "Twig"],
  [["Cargo.toml"], /^tera\b/m, "Tera"],
  [["Cargo.toml"], /^askama\b/m, "Askama"],
  [["go.mod"], /pongo2/, "Pongo2"],
  [["go.mod"], /(?:)/, "Go"],
];
const ELEVENTY = [".eleventy.js", ".eleventy.cjs", "eleventy.config.js", "eleventy.config.cjs", "eleventy.config.mjs"];

/** Hugo's config may lie in `config/_default`. */
const folderOfMark = (file: string): string => parentOf(file).replace(/(?:^|\/)config\/(?:_default|production)$/, "");

/** The deepest come first. */
export function findSites(survey: Survey): Site[] {
  const foldersWith = (mark: string, ...neighbours: string[]): string[] =>
    survey
      .named(mark)
      .map(parentOf)
      .filter((folder) => neighbours.some((name) => survey.has(within(folder, name))));
  const sites: Site[] = [
    ...foldersWith("_config.yml", "_layouts", "_includes", "_posts").map((folder) => ({
      folder,
      engine: "Liquid",
      generator: "Jekyll",
    })),
    ...foldersWith("theme.toml", "layouts").map((folder) => ({ folder, engine: "Go", generator: "Hugo" })),
    ...survey.named(...ELEVENTY).map((file) => ({
      folder: parentOf(file),
      engine: /htmlTemplateEngine\W+njk/.test(survey.read(file)) ? "Nunjucks" : "Liquid",
    })),
    ...MARKS.flatMap(([names, sign, engine, generator]) =>
      survey
        .named(...names)
        .filter((file) => sign.test(survey.read(file)))
        .map((file) => ({ folder: folderOfMark(file), engine, generator })),
    ),
  ];
  return sites.sort((a, b) => b.folder.length - a.folder.length);
}
