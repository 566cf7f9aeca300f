import django from "@dotfmt/plugin-django";
import eex from "@dotfmt/plugin-eex";
import ejs from "@dotfmt/plugin-ejs";
import ep from "@dotfmt/plugin-ep";
import erb from "@dotfmt/plugin-erb";
import gotemplate from "@dotfmt/plugin-gotemplate";
import handlebars from "@dotfmt/plugin-handlebars";
import html from "@dotfmt/plugin-html";
import jinja from "@dotfmt/plugin-jinja";
import liquid from "@dotfmt/plugin-liquid";
import mako from "@dotfmt/plugin-mako";
import twig from "@dotfmt/plugin-twig";
import { templateRunner } from "../../../test/support/template-runner.ts";

export const PLUGINS = { html, django, jinja, erb, ep, handlebars, eex, ejs, gotemplate, mako, liquid, twig };
const FILES = {
  html: "a.html",
  django: "a.html",
  jinja: "a.html.jinja",
  erb: "a.html.erb",
  ep: "a.html.ep",
  handlebars: "a.hbs",
  gotemplate: "a.html.tmpl",
  mako: "a.html.mako",
  eex: "a.html.eex",
  ejs: "a.html.ejs",
  liquid: "a.html.liquid",
  twig: "a.html.twig",
};

export const DIALECTS = ["django", "jinja", "erb", "ep", "handlebars"];

/** Those for which templates can be generated. */
export const GENERATED_DIALECTS = [...DIALECTS, "eex", "ejs", "gotemplate", "mako", "liquid", "twig"];

export const templatePlugin = (name) => templateRunner(PLUGINS[name], FILES[name]);
