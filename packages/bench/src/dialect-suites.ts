import type { Source } from "./corpora.ts";
import { Race } from "./race.ts";
import { ourTool, peer, prettierWith, runnerOnFormatted, type Suite } from "./suite.ts";

interface Dialect {
  readonly title: string;
  readonly extensions: readonly string[];
  readonly sources: readonly Source[];
  readonly comment: (text: string) => string;
  /** djLint's name for the engine. It reads one that it has no name for as HTML, and then there is no target. */
  readonly profile?: string;
  readonly prettier?: readonly [plugin: string, parser: string];
}

const COPIES = 10;
const TARGET = { asFast: 10 };

const DIALECTS: Readonly<Record<string, Dialect>> = {
  liquid: {
    title: "Liquid",
    extensions: [".liquid", ".html"],
    sources: [
      { repository: "Shopify/dawn", commit: "9ccdacf81f", files: /\.liquid$/ },
      { repository: "kitian616/jekyll-TeXt-theme", commit: "9f199804b5", files: /^_(?:includes|layouts)\/.*\.html$/ },
    ],
    comment: (text) => `{% comment %} ${text} {% endcomment %}`,
    profile: "liquid",
    prettier: ["@shopify/prettier-plugin-liquid", "liquid-html"],
  },
  twig: {
    title: "Twig",
    extensions: [".twig"],
    sources: [
      { repository: "wallabag/wallabag", commit: "5afc37df93", files: /^templates\/.*\.html\.twig$/ },
      { repository: "EasyCorp/EasyAdminBundle", commit: "bfcad0419a", files: /^src\/.*\.html\.twig$/ },
    ],
    comment: (text) => `{# ${text} #}`,
    profile: "nunjucks",
    prettier: ["@zackad/prettier-plugin-twig", "twig"],
  },
  gotemplate: {
    title: "Go templates",
    extensions: [".tmpl", ".html"],
    sources: [
      { repository: "gogs/gogs", commit: "eb1054e543", files: /^templates\/.*\.tmpl$/ },
      { repository: "google/docsy", commit: "83c5cc14ee", files: /^theme\/layouts\/.*\.html$/ },
    ],
    comment: (text) => `{{/* ${text} */}}`,
    profile: "golang",
    prettier: ["prettier-plugin-go-template", "go-template"],
  },
  mako: {
    title: "Mako",
    extensions: [".mako", ".html"],
    sources: [
      { repository: "Tautulli/Tautulli", commit: "c7153deb6e", files: /^data\/interfaces\/.*\.html$/ },
      { repository: "clld/clld", commit: "bbbf89cdc6", files: /^src\/clld\/web\/templates\/.*\.mako$/ },
    ],
    comment: (text) => `## ${text}`,
    profile: "mako",
  },
  eex: {
    title: "EEx",
    extensions: [".eex"],
    sources: [{ repository: "thechangelog/changelog.com", commit: "9c26349b4a", files: /^lib\/.*\.html\.eex$/ }],
    comment: (text) => `<%# ${text} %>`,
  },
  ejs: {
    title: "EJS",
    extensions: [".ejs"],
    sources: [
      { repository: "volantis-x/hexo-theme-volantis", commit: "f66b6ccc99", files: /^layout\/.*\.ejs$/ },
      { repository: "cityssm/sunrise-cms", commit: "3086b0293d", files: /^views\/.*\.ejs$/ },
    ],
    comment: (text) => `<%# ${text} %>`,
    prettier: ["prettier-plugin-ejs", "html"],
  },
};

function suiteOf(plugin: string, { title, extensions, sources, comment, profile, prettier }: Dialect): Suite {
  return (setting) => {
    const corpus = new Map(
      sources.flatMap((source, index) =>
        [...setting.corpora.of(source)].map(([path, bytes]) => [`project${index}/${path}`, bytes] as const),
      ),
    );
    const tools = [
      ourTool([plugin], { options: { [plugin]: { extensions } } }),
      // In a folder it looks for one extension only.
      ...peer(setting, "djlint", (paths) => [...paths, "--reformat", "--quiet", `--profile=${profile ?? "html"}`]),
      ...(prettier ? prettierWith(setting, ...prettier) : []),
    ];
    const runners = tools.map((tool) => runnerOnFormatted(setting, tool, corpus, COPIES, comment));
    const race = new Race(setting.bench, runners, setting.rounds);
    const work = `${title}, ${corpus.size * COPIES} files, formatted`;
    return [
      ...race.compare(work, "dotfmt", "djlint", profile ? TARGET : {}),
      ...race.compare(work, "dotfmt", "prettier", TARGET),
    ];
  };
}

/** One suite for each of these plugins, under its name. */
export const DIALECT_SUITES: Readonly<Record<string, Suite>> = Object.fromEntries(
  Object.entries(DIALECTS).map(([plugin, dialect]) => [plugin, suiteOf(plugin, dialect)]),
);
