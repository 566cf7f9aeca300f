/** A small unformatted piece of each language, which stays valid when repeated. */
export interface Sample {
  readonly plugin: string;
  readonly file: string;
  readonly piece: (n: number) => string;
  readonly wrap?: (pieces: string) => string;
}

const card = (open: string, value: string, close: string): string =>
  `${open}\n<div class="card">\n<h2>${value}</h2>\n<p>Some <b>text</b>,\nand <a href="/more">a link</a>.</p>\n<ul>\n<li>One</li></ul>\n<hr>\n</div>\n${close}\n`;

export const SAMPLES: readonly Sample[] = [
  { plugin: "django", file: "a.html", piece: (n) => card(`{% if a${n} %}`, "{{title|upper}}", "{% endif %}") },
  {
    plugin: "elixir",
    file: "a.ex",
    piece: (n) =>
      `# Part ${n}.\ndef total${n}(items,rate) do\nitems\n|> Enum.map(fn %{price: price} -> price*rate end)\n|> case do\n[] -> {:error,:empty}\nlist -> {:ok,Enum.sum(list)}\nend\nend\n\n`,
    wrap: (pieces) => `defmodule A do\n${pieces}end\n`,
  },
  { plugin: "jinja", file: "a.jinja", piece: (n) => card(`{% if a${n} %}`, "{{title}}", "{% endif %}") },
  { plugin: "erb", file: "a.html.erb", piece: (n) => card(`<% if a${n} %>`, "<%=title%>", "<% end %>") },
  { plugin: "ep", file: "a.html.ep", piece: (n) => card(`% if ($a${n}) {`, "<%=$title%>", "% }") },
  { plugin: "handlebars", file: "a.hbs", piece: (n) => card(`{{#if a${n}}}`, "{{ title }}", "{{/if}}") },
  { plugin: "liquid", file: "a.liquid", piece: (n) => card(`{% if a${n} %}`, "{{title|upcase}}", "{% endif %}") },
  { plugin: "twig", file: "a.html.twig", piece: (n) => card(`{% if a${n} %}`, "{{title | upper}}", "{% endif %}") },
  { plugin: "gotemplate", file: "a.gohtml", piece: (n) => card(`{{ if .A${n} }}`, "{{.Title}}", "{{ end }}") },
  { plugin: "mako", file: "a.html.mako", piece: (n) => card(`% if a${n}:`, "${ title }", "% endif") },
  { plugin: "eex", file: "a.html.eex", piece: (n) => card(`<%= if @a${n} do %>`, "<%=@title%>", "<% end %>") },
  { plugin: "ejs", file: "a.ejs", piece: (n) => card(`<% if (a${n}) { %>`, "<%=title%>", "<% } %>") },
  { plugin: "html", file: "a.html", piece: (n) => card(`<section id="a${n}">`, "Title", "</section>") },
  { plugin: "heex", file: "a.heex", piece: (n) => card(`<%= if @a${n} do %>`, "{@title}", "<% end %>") },
  { plugin: "surface", file: "a.sface", piece: (n) => card(`{#if @a${n}}`, "{@title}", "{/if}") },
  {
    plugin: "erlang",
    file: "a.erl",
    piece: (n) =>
      `%% Part ${n}.\ntotal${n}(Items,Rate)->\ncase [P*Rate||#{price:=P}<-Items] of\n[]->{error,empty};\nList->{ok,lists:sum(List)}\nend.\n\n`,
  },
  {
    plugin: "javascript",
    file: "a.ts",
    piece: (n) =>
      `// Part ${n}.\nexport function total${n}(items:Item[],rate:number){\nreturn items.map(item=>item.price*rate)\n}\n`,
  },
  { plugin: "css", file: "a.css", piece: (n) => `.card-${n}>a:hover{color:red;margin:0 ${n}px}\n` },
  {
    plugin: "json",
    file: "a.json",
    piece: (n) => `{"id":${n},"tags":["a","b"],"price":1.5},\n`,
    wrap: (pieces) => `[${pieces}null]`,
  },
  { plugin: "graphql", file: "a.graphql", piece: (n) => `query Part${n}($id:ID){item(id:$id){name price}}\n` },
  { plugin: "yaml", file: "a.yaml", piece: (n) => `part${n}:\n    name:   'a'\n    tags: [b,c]\n` },
  { plugin: "toml", file: "a.toml", piece: (n) => `[part${n}]\nname='a'\ntags=[1,2]\n` },
  {
    plugin: "vue",
    file: "a.vue",
    piece: (n) => `<p :id="a+${n}"><b>{{item.name}}</b></p>\n`,
    wrap: (pieces) => `<template>${pieces}</template>`,
  },
  { plugin: "svelte", file: "a.svelte", piece: (n) => `<p id={a+${n}}><b>{ item.name }</b></p>\n` },
  {
    plugin: "markdown",
    file: "a.md",
    piece: (n) => `#  Part ${n}\n\nSome *text*, and [a link](/more).\n\n* one\n* two\n\n`,
  },
];

export function textOf({ piece, wrap = (pieces) => pieces }: Sample, pieces: number): Buffer {
  return Buffer.from(wrap(Array.from({ length: pieces }, (_, n) => piece(n)).join("")));
}
