import { parentOf } from "../project-paths.ts";
import type { Survey } from "../survey.ts";

// What tells one template engine from another: its file names, its own syntax, and the project around it.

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

export const engineBySyntax = (text: string): string | undefined => SYNTAX.find(([, sign]) => sign.test(text))?.[0];

export const engineByClientSyntax = (text: string): string | undefined =>
  CLIENT_SYNTAX.find(([, sign]) => sign.test(text))?.[0];

/** A folder whose `.html` files are for one engine. */
export interface Site {
  readonly folder: string;
  readonly engine: string;
  /** Whether a generator reads every page, so that one with no tags is a template too. */
  readonly ownsAll: boolean;
}

/** The names of a file, what it has to hold, the engine that this shows, and whether that owns all pages. */
const MARKS: readonly (readonly [string[], RegExp, string, boolean])[] = [
  [["Gemfile"], /["'](?:jekyll|github-pages)["']/, "Liquid", true],
  [["hugo.toml", "hugo.yaml", "hugo.json"], /(?:)/, "Go", true],
  [["config.toml", "config.yaml"], /^baseurl\b/im, "Go", true],
  [["config.toml"], /^base_url\b/m, "Tera", true],
  [["angular.json"], /(?:)/, "Angular", true],
  [["package.json"], /"(?:express-)?nunjucks"\s*:|"(?:gulp|grunt)-nunjucks[\w-]*"\s*:/, "Nunjucks", false],
  [["package.json"], /"liquidjs"\s*:/, "Liquid", false],
  [["package.json"], /"(?:twig|twing)"\s*:/, "Twig", false],
  [["package.json"], /"ejs"\s*:/, "EJS", false],
  [["composer.json"], /twig|craftcms|timber/, "Twig", false],
  [["Cargo.toml"], /^tera\b/m, "Tera", false],
  [["Cargo.toml"], /^askama\b/m, "Askama", false],
  [["go.mod"], /pongo2/, "Pongo2", false],
  [["go.mod"], /(?:)/, "Go", false],
];
const ELEVENTY = [".eleventy.js", ".eleventy.cjs", "eleventy.config.js", "eleventy.config.cjs", "eleventy.config.mjs"];

/** The deepest come first. */
export function findSites(survey: Survey): Site[] {
  const jekyll = survey
    .named("_config.yml")
    .map(parentOf)
    .filter((folder) => ["_layouts", "_includes", "_posts"].some((name) => survey.has(`./${folder}/${name}`)));
  const sites = [
    ...jekyll.map((folder) => ({ folder, engine: "Liquid", ownsAll: true })),
    ...survey.named(...ELEVENTY).map((file) => ({
      folder: parentOf(file),
      engine: /htmlTemplateEngine\W+njk/.test(survey.read(file)) ? "Nunjucks" : "Liquid",
      ownsAll: false,
    })),
    ...MARKS.flatMap(([names, sign, engine, ownsAll]) =>
      survey
        .named(...names)
        .filter((file) => sign.test(survey.read(file)))
        .map((file) => ({ folder: parentOf(file), engine, ownsAll })),
    ),
  ];
  return sites.sort((a, b) => b.folder.length - a.folder.length);
}
