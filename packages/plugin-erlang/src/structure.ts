import type { Node } from "@dotfmt/plugin";
import type { Form, ParsedFile } from "./syntax/file.ts";
import { hasEscapedNewline, readTripleQuoted } from "./syntax/literals.ts";
import { Scanner } from "./syntax/scanner.ts";
import { Token } from "./syntax/token-kinds.ts";
import { Kind, operationsOf, type Syntax } from "./syntax/tree.ts";

const TYPES: Readonly<Record<Kind, string>> = {
  [Kind.Atom]: "atom",
  [Kind.Variable]: "variable",
  [Kind.Integer]: "integer",
  [Kind.Float]: "float",
  [Kind.Character]: "character",
  [Kind.String]: "string",
  [Kind.Sigil]: "sigil",
  [Kind.Macro]: "macro",
  [Kind.Word]: "word",
  [Kind.Strings]: "strings",
  [Kind.Joined]: "path",
  [Kind.Arities]: "arities",
  [Kind.Prefixed]: "prefix",
  [Kind.Segment]: "segment",
  [Kind.Unary]: "prefix operator",
  [Kind.Binary]: "operator",
  [Kind.Field]: "field",
  [Kind.Generator]: "generator",
  [Kind.Cons]: "cons",
  [Kind.Union]: "union",
  [Kind.Tuple]: "tuple",
  [Kind.List]: "list",
  [Kind.Bits]: "bitstring",
  [Kind.Map]: "map",
  [Kind.Record]: "record",
  [Kind.Call]: "call",
  [Kind.MacroCall]: "macro call",
  [Kind.Arguments]: "arguments",
  [Kind.Comprehension]: "comprehension",
  [Kind.Clause]: "clause",
  [Kind.Guards]: "guard",
  [Kind.Guarded]: "guarded pattern",
  [Kind.Fun]: "fun",
  [Kind.FunType]: "fun type",
  [Kind.Block]: "block",
  [Kind.Body]: "body",
  [Kind.Clauses]: "clauses",
  [Kind.Timeout]: "timeout",
  [Kind.Function]: "function",
  [Kind.Terms]: "terms",
  [Kind.Attribute]: "attribute",
  [Kind.Spec]: "spec",
  [Kind.Signature]: "signature",
};

const node = (type: string, value: string | undefined, offset: number, children?: Node[]): Node => ({ type, value, offset, children });

/** A line break in a string means the same as `\n` at the end of one string and the start of the next. */
function stringsOf(string: Syntax): Node[] {
  const { text, offset } = string;
  if (string.line === string.endLine || hasEscapedNewline(text)) return [node("string", text, offset)];
  const lines = text.replaceAll("\n", '\\n"\n"').split("\n");
  return lines.filter((line) => line !== '""').map((line) => node("string", line, offset));
}

function describeBare(syntax: Syntax): Node {
  const { kind, text, offset, head, guard, items } = syntax;
  switch (kind) {
    case Kind.Character:
      return node("character", text === "$ " ? "$\\s" : text, offset);
    case Kind.Sigil: {
      const triple = readTripleQuoted(text);
      return node("sigil", triple ? [triple.opener, ...triple.lines, triple.closer].join("\n") : text, offset);
    }
    case Kind.String: {
      const strings = stringsOf(syntax);
      return strings.length === 1 ? strings[0] : node("strings", undefined, offset, strings);
    }
    case Kind.Strings:
      return node("strings", undefined, offset, items.flatMap((item) => (item.kind === Kind.String ? stringsOf(item) : describe(item))));
    case Kind.Binary: {
      const operations = operationsOf(syntax);
      let left = describe(operations[0].items[0]);
      for (const operation of operations) left = node("operator", operation.text, offset, [left, describe(operation.items[1])]);
      return left;
    }
  }
  if (kind <= Kind.Word) return node(TYPES[kind], text, offset);
  const children: Node[] = [];
  if (head) children.push(node("head", undefined, head.offset, [describe(head)]));
  if (guard) children.push(describe(guard));
  for (const item of items) children.push(describe(item));
  return node(TYPES[kind], text || undefined, offset, children);
}

function describe(syntax: Syntax): Node {
  const bare = describeBare(syntax);
  return syntax.parenthesized ? node("parentheses", undefined, syntax.offset, [bare]) : bare;
}

function tokensOf(form: Form, source: string): Node[] {
  const tokens: Node[] = [];
  const scanner = new Scanner(source);
  for (scanner.seek(form.codeOffset, form.codeLine); scanner.token !== Token.EndOfText && scanner.offset < form.end; scanner.advance()) {
    tokens.push(node("token", scanner.text, scanner.offset));
  }
  return tokens;
}

function describeForm(form: Form, source: string): Node {
  const children = form.tree ? [describe(form.tree)] : tokensOf(form, source);
  if (form.hasStop) children.push(node("full stop", undefined, form.codeOffset));
  for (const comment of form.comments) {
    for (const line of comment.lines) children.push(node("comment", line, comment.offset));
  }
  return node("form", undefined, form.offset, children);
}

/** The comments that count only on the first lines: the encoding, and an escript's flags for the emulator. */
function describeFirstLines({ source, shebang }: ParsedFile): Node[] {
  const lines = source.split("\n", 3);
  const encoding = lines.slice(0, 2).find((line) => line.includes("%") && /coding\s?[:=]\s?latin-?1/i.test(line));
  const flags = shebang && lines.find((line) => line.startsWith("%%!"));
  return [
    node("encoding", encoding ? "Latin-1" : "UTF-8", 0),
    node("interpreter", shebang?.trimEnd(), 0),
    node("emulator flags", flags?.trimEnd(), 0),
  ];
}

export function structureOf(file: ParsedFile): Node {
  return node("file", undefined, 0, describeFirstLines(file).concat(file.forms.map((form) => describeForm(form, file.source))));
}
