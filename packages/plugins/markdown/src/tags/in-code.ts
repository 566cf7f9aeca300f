import { frontMatterOf } from "../front-matter.ts";
import type { Tag } from "./find-tags.ts";

// Narrower than in prose, since code has braces of its own: `{{1, 2}, 3}`, `{%{a: 1}}`, JSX's `={{ a: 1 }}`.
const TAG =
  /\{\{[<%][^]{0,2000}?[>%]\}\}|(?<!=)\{\{(?![\s-]*[:\d])[^{}]+\}\}|\{%[-+~]?\s*[a-z#][^]{0,2000}?%\}|\{#\s[^]{0,2000}?#\}|=\{\{[\s\w.|]+\}\}/g;

/** The template tags in a fence's code, which a site generator would run before it looks for fences. */
export const tagsInCode = (code: string): string[] => code.match(TAG) ?? [];

/** Whether the page shows that a site generator reads it. */
export const isGenerated = (text: string, tags: readonly Tag[]): boolean =>
  frontMatterOf(text) !== "" || tags.some(({ kind }) => kind !== "extension");
