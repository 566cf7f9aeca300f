import type { Plugin } from "@dotfmt/plugin";
import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import exec from "@dotfmt/plugin-exec";
import graphql from "@dotfmt/plugin-graphql";
import javascript from "@dotfmt/plugin-javascript";
import json from "@dotfmt/plugin-json";
import markdown from "@dotfmt/plugin-markdown";
import prettier from "@dotfmt/plugin-prettier";

/** Each of these is a small descriptor that imports its parser and printer when a file first needs them. */
export const BUILTINS: readonly Plugin[] = [
  elixir,
  javascript,
  css,
  json,
  graphql,
  markdown,
  exec,
  prettier,
];
