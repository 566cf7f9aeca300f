const ERLANG = `-module(stock).
-export([price/1,total/1]).

price(apple)->3;
price(watermelon)->12.

total(Items)->
Prices=[price(Item)||Item<-Items],
Sum=lists:sum(Prices),
{ok,Sum}.
`;

/** What each language starts with, by the name of its plugin. */
export const SAMPLES: Readonly<Record<string, string>> = {
  django: `{% extends "base.html" %}
{% block content %}
<section class="orders">
<h1>Orders of {{user.name|title}}</h1>
{% if orders %}
<ul>
{%for order in orders%}
<li id="o{{order.pk}}">{{order}}</li>
{%endfor%}
</ul>
{% else %}
<p>Nothing <b>yet</b>.</p>
{% endif %}
<pre>
  This   stays as typed.
</pre>
</section>
{% endblock %}
`,
  jinja: "<nav>\n{% for page in pages %}\n<p>{{page.title}}</p>\n{% endfor %}\n</nav>\n",
  html: "<main><h1>Welcome</h1>\n<ul><li>One <b>bold</b> item<li>Another</ul></main>\n",
  erb: "<ul>\n<% @posts.each do |post| %>\n<li><%= link_to post.title, post %></li>\n<% end %>\n</ul>\n",
  ep: "<ul>\n% for my $post (@$posts) {\n<li><%= $post->{title} %></li>\n% }\n</ul>\n",
  handlebars: "<ul>\n{{#each people}}\n<li>{{name}}</li>\n{{else}}\n<li>Nobody</li>\n{{/each}}\n</ul>\n",
  liquid: `<ul>
{%for product in collection.products limit:4%}
<li>{{product.title|truncate:40}}</li>
{%else%}
<li>Sold out</li>
{%endfor%}
</ul>
`,
  twig: `<ul>
    {%for book in books | sort%}
    <li><a href="{{path( 'book',{ id:book.id } )}}">{{book.title | title}}</a></li>
    {%endfor%}
</ul>
`,
  gotemplate: `<ul>
{{range $n,$page:=.Pages|first 5}}
<li><a href="{{$page.Permalink}}">{{$page.Title}}</a></li>
{{end}}
</ul>
`,
  mako: "<ul>\n% for row in rows:\n<li>${ row.name|h }</li>\n% endfor\n</ul>\n",
  ejs: "<ul>\n<% for (const task of tasks) { %>\n<li><%=task.title%></li>\n<% } %>\n</ul>\n",
  eex: "<ul>\n<%= for song <- @songs do %>\n<li><%=link song.title,to: song.url%></li>\n<% end %>\n</ul>\n",
  heex: '<ul class="users">\n<li :for={user<-@users}><.link href={"/users/"<>user.id}>{user.name}</.link></li>\n</ul>\n',
  surface: "<ul>\n{#for user<-@users}\n<li><Avatar user={user} round={true}/></li>\n{/for}\n</ul>\n",
  elixir: `defmodule Cart do
def total(items,opts \\\\ []) do
discount=Keyword.get opts,:discount,0
items
|>Enum.map(& &1.price*&1.count)
|>Enum.sum()
|>Kernel.-(discount)
end
end
`,
  erlang: ERLANG,
  align: ERLANG,
};
