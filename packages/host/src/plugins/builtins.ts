import type { Plugin } from "@dotfmt/plugin";
import align from "@dotfmt/plugin-align";
import css from "@dotfmt/plugin-css";
import django from "@dotfmt/plugin-django";
import eex from "@dotfmt/plugin-eex";
import ejs from "@dotfmt/plugin-ejs";
import elixir from "@dotfmt/plugin-elixir";
import ep from "@dotfmt/plugin-ep";
import erb from "@dotfmt/plugin-erb";
import erlang from "@dotfmt/plugin-erlang";
import exec from "@dotfmt/plugin-exec";
import gotemplate from "@dotfmt/plugin-gotemplate";
import graphql from "@dotfmt/plugin-graphql";
import handlebars from "@dotfmt/plugin-handlebars";
import heex from "@dotfmt/plugin-heex";
import html from "@dotfmt/plugin-html";
import javascript from "@dotfmt/plugin-javascript";
import jinja from "@dotfmt/plugin-jinja";
import json from "@dotfmt/plugin-json";
import liquid from "@dotfmt/plugin-liquid";
import mako from "@dotfmt/plugin-mako";
import markdown from "@dotfmt/plugin-markdown";
import mixAdapter from "@dotfmt/plugin-mix";
import prettier from "@dotfmt/plugin-prettier";
import surface from "@dotfmt/plugin-surface";
import tailwind from "@dotfmt/plugin-tailwind";
import twig from "@dotfmt/plugin-twig";
import toml from "@dotfmt/plugin-toml";
import svelte from "@dotfmt/plugin-svelte";
import vue from "@dotfmt/plugin-vue";
import yaml from "@dotfmt/plugin-yaml";
import { withBorrowedStructure } from "./borrowed-structure.ts";

const mix = withBorrowedStructure(mixAdapter, () => BUILTINS.filter(isOwnLanguage));

/** Each of these is a small descriptor that imports its parser and printer when a file first needs them. */
export const BUILTINS: readonly Plugin[] = [
  elixir,
  heex,
  surface,
  html,
  django,
  jinja,
  erb,
  ep,
  handlebars,
  liquid,
  twig,
  eex,
  ejs,
  gotemplate,
  mako,
  erlang,
  align,
  javascript,
  css,
  json,
  graphql,
  yaml,
  toml,
  vue,
  svelte,
  markdown,
  tailwind,
  exec,
  mix,
  prettier,
];

const ADAPTERS: readonly Plugin[] = [tailwind, exec, mix, prettier];

/** Whether a plugin is one of our own languages, rather than a user's module or a way to an outside program. */
export const isOwnLanguage = (plugin: Plugin): boolean => BUILTINS.includes(plugin) && !ADAPTERS.includes(plugin);
