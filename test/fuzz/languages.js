const template = (name, pattern, file, comment) => ({
  plugins: [name],
  pattern,
  file,
  comment,
  generated: ["packages/markup/test/generated", "-t", `^${name} `],
});
const own = (plugins, pattern, file, comment) => ({
  plugins,
  pattern,
  file,
  comment,
  generated: [`packages/plugins/${plugins.at(-1)}/test/generated`],
});

/** Each parser of ours: its plugins, the files that it is fed, a comment to put into them, and its generated tests. */
export const LANGUAGES = {
  html: template("html", /\.html$/, "a.html", "<!-- c -->"),
  django: template("django", /\.html$/, "a.html", "{# c #}"),
  jinja: template("jinja", /\.(?:html|jinja|j2|njk)$/, "a.jinja", "{#- c #}"),
  erb: template("erb", /\.html\.erb$/, "a.html.erb", "<%# c %>"),
  ep: template("ep", /\.html\.ep$/, "a.html.ep", "\n%# c\n"),
  handlebars: template("handlebars", /\.hbs$/, "a.hbs", "{{! c }}"),
  gotemplate: template("gotemplate", /\.(?:tmpl|gohtml|html)$/, "a.gohtml", "{{- /* c */}}"),
  mako: template("mako", /\.(?:mako|html)$/, "a.html.mako", "\n## c\n"),
  eex: template("eex", /\.eex$/, "a.html.eex", "<%!-- c --%>"),
  ejs: template("ejs", /\.ejs$/, "a.ejs", "<%# c -%>"),
  liquid: template("liquid", /\.(?:liquid|html)$/, "a.html.liquid", "{% comment %}c{% endcomment -%}"),
  twig: template("twig", /\.twig$/, "a.html.twig", "{#~ c #}"),
  tailwind: own(["handlebars", "tailwind"], /\.hbs$/, "a.hbs", "{{! c }}"),
  elixir: own(["elixir"], /\.exs?$/, "a.ex", " # c\n"),
  heex: own(["elixir", "heex"], /\.heex$/, "a.heex", "<%!-- c --%>"),
  surface: own(["elixir", "surface"], /\.sface$/, "a.sface", "{!-- c --}"),
  erlang: own(["erlang"], /\.[eh]rl$/, "a.erl", " % c\n"),
  align: own(["erlang", "align"], /\.[eh]rl$/, "a.erl", " % c\n"),
  yaml: own(["yaml"], /\.ya?ml$/, "a.yml", " # c\n"),
  vue: own(["javascript", "css", "vue"], /\.vue$/, "a.vue", "<!-- c -->"),
  svelte: own(["javascript", "css", "svelte"], /\.svelte$/, "a.svelte", "<!-- c -->"),
  toml: own(["toml"], /\.toml$/, "a.toml", " # c\n"),
};
