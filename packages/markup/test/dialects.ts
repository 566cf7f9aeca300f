import django from "@dotfmt/plugin-django";
import ep from "@dotfmt/plugin-ep";
import erb from "@dotfmt/plugin-erb";
import handlebars from "@dotfmt/plugin-handlebars";
import html from "@dotfmt/plugin-html";
import jinja from "@dotfmt/plugin-jinja";
import { templateRunner } from "../../../test/support/template-runner.ts";

export const PLUGINS = { html, django, jinja, erb, ep, handlebars };
const FILES = {
  html: "a.html",
  django: "a.html",
  jinja: "a.html.jinja",
  erb: "a.html.erb",
  ep: "a.html.ep",
  handlebars: "a.hbs",
};

export const DIALECTS = ["django", "jinja", "erb", "ep", "handlebars"];

export const templatePlugin = (name) => templateRunner(PLUGINS[name], FILES[name]);
