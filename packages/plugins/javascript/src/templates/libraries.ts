import type { Script } from "../parse.ts";

/** What the function behind a markup tag may do to whitespace before a browser reads it. */
export interface TagReadings {
  /** htm reads whitespace as JSX does. */
  readonly mayBeHtm: boolean;
  /** As common-tags does: it takes the margin off, and indents a value's lines as its hole is indented. */
  readonly dedents: boolean;
}

const LIKE_JSX = /(?:^|[/:])(?:htm|preact|solid-js)(?:$|[/@.?-])/;
const LIKE_HTML =
  /(?:^|[/:])(?:@?lit|lit-(?:html|element|labs)|@lit-labs|@open-wc|@polymer|fast-element|haunted|hono|u?html|common-tags)(?:$|[/@?])/;
const LIT_BINDING = /\s[.?@][\w-]+=["']?\$\{/;

/** Which `html` a script uses, by its imports and its bindings. With no evidence, it may be htm's as well as Lit's. */
export function readingsOfTags({ text, program }: Script): TagReadings {
  const imported = program.body.flatMap((node) => (node.type === "ImportDeclaration" ? [node.source.value] : []));
  const required = Array.from(text.matchAll(/\b(?:require|import)\(\s*["']([^"'\n]*)/g), ([, name]) => name);
  const modules = [...imported, ...required];
  const isHtm = /\bhtm\s*\.bind\b/.test(text) || modules.some((name) => LIKE_JSX.test(name));
  const isHtml = LIT_BINDING.test(text) || modules.some((name) => LIKE_HTML.test(name));
  return { mayBeHtm: isHtm || !isHtml, dedents: modules.some((name) => name.includes("common-tags")) };
}
