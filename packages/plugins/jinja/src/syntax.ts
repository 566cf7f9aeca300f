import { isPadded } from "@dotfmt/markup";
import { padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";
import { BLOCKS, MACROS } from "./blocks.ts";
import { findTags } from "./lexer.ts";
import type { JinjaOptions } from "./options.ts";
import { trimmingFor } from "./trimming.ts";

function spell(tag: Tag, code: string): string {
  // A rule such as {######}, and the `{#jinja2:` header that Ansible reads, stay as typed.
  const isAsTyped = tag.role === "comment" && /^(?:#|jinja2:|def\s|css\s|js\s|$)/.test(code);
  return isAsTyped ? tag.opener + code + tag.closer : padTag(tag, code);
}

export const syntax = ({ options }: Context<JinjaOptions>): Syntax => ({
  findTags,
  namedBlocks: BLOCKS,
  trimming: trimmingFor(options),
  spell,
  isSpelled: isPadded,
  macros: MACROS,
});
