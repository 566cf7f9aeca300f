import css from "@dotfmt/plugin-css";
import graphql from "@dotfmt/plugin-graphql";
import html from "@dotfmt/plugin-html";
import markdown from "@dotfmt/plugin-markdown";
import javascript from "../src/index.ts";

/** JavaScript, and the languages that its templates hold. */
export const EMBEDDING = [javascript, html, css, graphql, markdown];

/** A toy for the sigil `sql`, to which case and whitespace mean nothing. */
export const sqlThat = (format) => ({
  name: "sql",
  features: () => ({ sigils: ["sql"] }),
  format,
  structure: (source) => ({ type: "query", value: source.toLowerCase().replaceAll(/\s+/g, " ").trim() }),
});

export const capitalSql = sqlThat((source) => source.replaceAll("select", "SELECT"));

/** A toy that changes the marks around a word, which it may not do around a hole. */
export const requotingSql = {
  ...sqlThat((source) => source.replaceAll("'", '"').replaceAll(/\((\w+)\)/g, "$1")),
  structure: (source) => ({ type: "query", value: source.replaceAll(/['"()]/g, "") }),
};
