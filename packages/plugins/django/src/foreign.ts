import { ForeignSyntax } from "@dotfmt/markup";
import type { DjangoTag } from "./lexer.ts";
import { has, Note } from "./notes.ts";

// `{{-1}}` is a number.
const TRIM_MARK = /^[-+~](?![\d.])|[-+~]$/;
/** A call of anything but `_`, which marks a translation. */
const CALL = /^\s*(?!_\()[\w.|]+\(/;
/** Handlebars' blocks and partials, and Go's fields. */
const OTHER_SIGN = /^\s*(?:[#/>^]|\.[A-Z])/;

/** Tags, from their opener on, that only one cousin has. Its trim marks and calls would pass for Jinja's. */
const SIGNS: readonly (readonly [string, RegExp])[] = [
  ["liquid", /^\{%-?\s*(?:assign|elsif|endunless|endcapture|liquid)\b|^\{\{[^"'([{]*\|\s*\w+:\s/],
  ["twig", /^\{%(?:~|-?\s*(?:endapply|endembed|elseif)\b|[^"']*["'][^"']+\.twig["'])/],
  ["gotemplate", /^\{\{-?\s*(?:\.[A-Z]|\/\*|(?:range|if|with)\s+[.$(]|(?:define|template|partial)\s+")/],
];

const pluginShownBy = (tags: readonly DjangoTag[]): string | undefined =>
  SIGNS.find(([, sign]) => tags.some(({ opener, code }) => sign.test(opener + code)))?.[0];

/** Throws at the first tag that Django rejects and a cousin accepts. The cousin pairs, trims and spells otherwise. */
export function assertDjango(tags: readonly DjangoTag[]): void {
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    if (tag.role === "comment") continue;
    if (!has(tag, Note.WellSpaced) && TRIM_MARK.test(tag.code))
      throw ForeignSyntax.at(tag, "Django", pluginShownBy(tags) ?? "jinja");
    if (tag.opener !== "{{") continue;
    if (CALL.test(tag.code)) throw ForeignSyntax.at(tag, "Django", pluginShownBy(tags) ?? "jinja");
    if (OTHER_SIGN.test(tag.code)) throw ForeignSyntax.at(tag, "Django", pluginShownBy(tags));
  }
}
