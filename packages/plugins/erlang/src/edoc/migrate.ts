import { replaceSpans } from "@dotfmt/text";
import { Directives, Kept } from "../directives.ts";
import { treeOf, TYPE_ATTRIBUTES } from "../syntax/forms.ts";
import type { Form as ScannedForm } from "../syntax/scanner.ts";
import { type Comment, Kind, type Syntax } from "../syntax/tree.ts";
import { dedent, toMarkdown } from "./markdown.ts";

interface Form extends ScannedForm {
  readonly tree: Syntax | undefined;
}

const PERCENTS = /^%+/;
const TAG = /^\s*@([a-zA-Z]+)(?:\s|:|$)/;
const SEPARATOR = /^%+ ?[-=]{4,}$/;

const textOf = (line: string): string => line.replace(PERCENTS, "");
const tagOf = (line: string): string | undefined => TAG.exec(textOf(line))?.[1];

/** A comment, cut around its `@doc` text. */
interface Documented {
  readonly comment: Comment;
  readonly above: readonly string[];
  readonly text: string;
  readonly below: readonly string[];
}

function cutAroundText(comment: Comment, keepSeparators: boolean): Documented | undefined {
  const { lines } = comment;
  const start = lines.findIndex((line) => tagOf(line) === "doc");
  if (start === -1) return undefined;
  let end = start + 1;
  while (end < lines.length && tagOf(lines[end]) === undefined) end++;
  const rest = lines.slice(end < lines.length && textOf(lines[end]).trim() === "@end" ? end + 1 : end);
  for (; SEPARATOR.test(lines[end - 1]); end--) rest.unshift(lines[end - 1]);

  const first = textOf(lines[start]).trim().slice("@doc".length).trim();
  const text = [first, ...dedent(lines.slice(start + 1, end).map(textOf))].join("\n").trim();
  const tidy = (kept: readonly string[]): string[] => {
    const left = kept.filter((line) => keepSeparators || !SEPARATOR.test(line));
    return left.every((line) => textOf(line) === "") ? [] : left;
  };
  return text === "" ? undefined : { comment, above: tidy(lines.slice(0, start)), text, below: tidy(rest) };
}

function attributeOf({ tree }: Form): string | undefined {
  if (tree?.kind === Kind.Spec) return tree.text;
  return tree?.kind === Kind.Attribute ? tree.head?.text : undefined;
}

function isDefinition(form: Form): boolean {
  const attribute = attributeOf(form) ?? "";
  return form.tree?.kind === Kind.Function || attribute === "callback" || TYPE_ATTRIBUTES.has(attribute);
}

/** Metadata, which is a map, may stand beside a text. Nothing else may. */
const givesText = (form: Form, attribute: string): boolean =>
  attributeOf(form) === attribute && form.tree?.items[0]?.kind !== Kind.Map;

const commentsAbove = (form: Form): Comment[] => form.comments.filter((comment) => comment.line < form.codeLine);

/** The first `@doc` above the forms, unless they are marked as not for publishing. */
function findText(forms: readonly Form[], keepSeparators: boolean): Documented | undefined {
  const comments = forms.flatMap(commentsAbove);
  const isHidden = comments.some(({ lines }) =>
    lines.some((line) => ["private", "hidden"].includes(tagOf(line) ?? "")),
  );
  return isHidden ? undefined : comments.map((comment) => cutAroundText(comment, keepSeparators)).find(Boolean);
}

function writeAttribute(name: string, markdown: string): string {
  let quotes = '"""';
  while (markdown.includes(quotes)) quotes += '"';
  return `-${name} ${quotes}\n${markdown}\n${quotes}.`;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const replace = ({ offset, end }: Comment, lines: readonly string[]): Edit => ({
  start: offset,
  end,
  text: lines.join("\n"),
});

/** Turns each `@doc` into the attribute that OTP 27 has for it. Other tags stay as comments. */
export function convertEdoc(source: string, forms: readonly ScannedForm[], keepSeparators: boolean): string {
  const all = forms.map((form): Form => ({ ...form, tree: treeOf(form) }));
  const directives = new Directives();
  const open = new Set(all.filter((form) => directives.keptOf(form) === Kept.Nothing));
  const header = all.find((form) => attributeOf(form) === "module");
  const name = header?.tree?.items[0];
  const module = name && header.tokens.textOf(name);
  const edits: Edit[] = [];

  const overview = header && open.has(header) ? findText([header], keepSeparators) : undefined;
  if (header && overview && !all.some((form) => givesText(form, "moduledoc"))) {
    edits.push(replace(overview.comment, [...overview.above, ...overview.below]));
    edits.push({
      start: header.end,
      end: header.end,
      text: `\n${writeAttribute("moduledoc", toMarkdown(overview.text, module))}`,
    });
  }

  let leading: Form[] = [];
  for (const form of all) {
    leading.push(form);
    if (!isDefinition(form)) continue;
    const documentable = leading.filter(
      (one) => open.has(one) && (one === form || (attributeOf(one) === "spec" && form.tree?.kind === Kind.Function)),
    );
    const found = leading.some((one) => givesText(one, "doc")) ? undefined : findText(documentable, keepSeparators);
    if (found)
      edits.push(
        replace(found.comment, [...found.above, writeAttribute("doc", toMarkdown(found.text, module)), ...found.below]),
      );
    leading = [];
  }

  edits.sort((one, other) => one.start - other.start);
  return replaceSpans(source, edits, ({ text }) => text);
}
