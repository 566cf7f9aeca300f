import { type Node, SourceError } from "@dotfmt/plugin";
import { treeOf } from "./syntax/forms.ts";
import { hasEscapedNewline, readTripleQuoted } from "./syntax/literals.ts";
import { type Form, Scanner, shebangOf } from "./syntax/scanner.ts";
import { Tokens } from "./syntax/tokens.ts";
import { Kind, operationsOf, type Syntax } from "./syntax/tree.ts";

const OPENERS: Readonly<Record<number, string>> = {
  [Kind.Strings]: "(strings",
  [Kind.Joined]: "(path",
  [Kind.Prefixed]: "(prefix",
  [Kind.Segment]: "(segment",
  [Kind.Unary]: "(prefix-operator",
  [Kind.Binary]: "(operator",
  [Kind.Field]: "(field",
  [Kind.Generator]: "(generator",
  [Kind.Cons]: "(cons",
  [Kind.Union]: "(union",
  [Kind.Tuple]: "(tuple",
  [Kind.List]: "(list",
  [Kind.Bits]: "(bitstring",
  [Kind.Map]: "(map",
  [Kind.Record]: "(record",
  [Kind.Call]: "(call",
  [Kind.MacroCall]: "(macro-call",
  [Kind.Arguments]: "(arguments",
  [Kind.Comprehension]: "(comprehension",
  [Kind.Clause]: "(clause",
  [Kind.Guards]: "(guard",
  [Kind.Guarded]: "(guarded-pattern",
  [Kind.Fun]: "(fun",
  [Kind.FunType]: "(fun-type",
  [Kind.Block]: "(block",
  [Kind.Body]: "(body",
  [Kind.Clauses]: "(clauses",
  [Kind.Timeout]: "(timeout",
  [Kind.Function]: "(function",
  [Kind.Terms]: "(terms",
  [Kind.Attribute]: "(attribute",
  [Kind.Spec]: "(spec",
  [Kind.Signature]: "(signature",
};

/** A line break in a string means the same as `\n` at the end of one string and the start of the next. */
function stringsOf(text: string): string[] {
  if (!text.includes("\n") || hasEscapedNewline(text)) return [text];
  return text
    .replaceAll("\n", '\\n"\n"')
    .split("\n")
    .filter((string) => string !== '""');
}

/** What counts only on the first lines: the encoding, and an escript's interpreter and its flags. */
function describeFirstLines(source: string): Node[] {
  const lines = source.split("\n", 3);
  const isLatin1 = lines.slice(0, 2).some((line) => line.includes("%") && /coding\s?[:=]\s?latin-?1/i.test(line));
  const shebang = shebangOf(source);
  const flags = shebang && lines.find((line) => line.startsWith("%%!"));
  return [
    { type: "encoding", value: isLatin1 ? "Latin-1" : "UTF-8", offset: 0 },
    { type: "interpreter", value: shebang?.trimEnd(), offset: 0 },
    { type: "emulator flags", value: flags?.trimEnd(), offset: 0 },
  ];
}

/** Past the parser's limits there is no tree, as for a form with a mistake, so every token counts. */
function treeWithinLimits(form: Form): Syntax | undefined {
  try {
    return treeOf(form);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

/**
 * Writes trees out as bracketed lists, such as `(call lists (tuple a B ) )`. The text is cut into a node at each
 * clause and each expression of a body, which places a difference and takes far less memory than a node a token.
 */
class Outline {
  private readonly tokens: Tokens;
  private readonly nodes: Node[] = [];
  private words: string[] = [];
  private offset = 0;
  /** Where the text of the tokens starts in the file. */
  private readonly origin: number;

  constructor(tokens: Tokens, origin: number) {
    this.tokens = tokens;
    this.origin = origin;
  }

  describe(form: Form): Node[] {
    this.offset = this.tokens.offsets[form.from];
    const tree = treeWithinLimits(form);
    if (tree) this.write(tree);
    else for (let edge = form.from; edge < form.to - 1; edge += 2) this.words.push(this.tokens.textAt(edge));
    if (form.hasStop) this.words.push(".");
    this.cutAt(form.end);
    for (const { lines, offset } of form.comments) {
      for (const value of lines) this.nodes.push({ type: "comment", value, offset: this.origin + offset });
    }
    return this.nodes;
  }

  private cutAt(offset: number): void {
    if (this.words.length > 0)
      this.nodes.push({ type: "code", value: this.words.join(" "), offset: this.origin + this.offset });
    this.words = [];
    this.offset = offset;
  }

  private write(node: Syntax): void {
    if (node.parenthesized) this.words.push("(parentheses");
    if (node.kind <= Kind.Word) this.writeLeaf(node);
    else if (node.kind === Kind.Binary) this.writeOperations(node);
    else this.writeBranch(node);
    if (node.parenthesized) this.words.push(")");
  }

  private writeLeaf(node: Syntax): void {
    const text = this.tokens.textOf(node);
    if (!text.includes("\n")) {
      this.words.push(text === "$ " ? "$\\s" : text);
    } else if (node.kind === Kind.String) {
      const strings = stringsOf(text);
      this.words.push(strings.length === 1 ? strings[0] : `${OPENERS[Kind.Strings]} ${strings.join(" ")} )`);
    } else {
      const triple = readTripleQuoted(text);
      this.words.push(triple ? [triple.opener, ...triple.lines, triple.closer].join("\n") : text);
    }
  }

  private writeOperations(binary: Syntax): void {
    const operations = operationsOf(binary);
    this.words.push(OPENERS[Kind.Binary]);
    this.write(operations[0].items[0]);
    for (const operation of operations) {
      this.words.push(operation.text);
      this.write(operation.items[1]);
    }
    this.words.push(")");
  }

  private writeBranch({ kind, text, head, guard, items }: Syntax): void {
    this.words.push(OPENERS[kind]);
    if (text !== "") this.words.push(text);
    if (head) this.write(head);
    if (guard) this.write(guard);
    // Only a map has a head that is optional, and could pass for an item.
    if (kind === Kind.Map) this.words.push("{");
    const isSeries = kind === Kind.Function || kind === Kind.Clause || kind === Kind.Clauses || kind === Kind.Body;
    for (const item of items) {
      if (isSeries) this.cutAt(this.tokens.offsets[item.from]);
      if (kind === Kind.Strings && item.kind === Kind.String)
        this.words.push(stringsOf(this.tokens.textOf(item)).join(" "));
      else this.write(item);
    }
    this.words.push(")");
  }
}

/** A form that is read again, parsed and written out only if someone looks inside. */
export class FormNode implements Node {
  readonly type = "form";
  readonly offset: number;
  readonly #text: string;
  #children: Node[] | undefined;

  constructor(text: string, offset: number) {
    this.offset = offset;
    this.#text = text;
    // So that the host need not copy it, which would parse every form.
    Object.freeze(this);
  }

  get children(): Node[] {
    if (this.#children) return this.#children;
    const tokens = new Tokens(this.#text.length);
    tokens.load(this.#text);
    const scanner = new Scanner(tokens, 0);
    const outline = new Outline(tokens, this.offset);
    for (let form = scanner.nextForm(); form; form = scanner.nextForm()) this.#children = outline.describe(form);
    return (this.#children ??= []);
  }
}

export const describeFile = (source: string, forms: readonly Node[]): Node => ({
  type: "file",
  children: describeFirstLines(source).concat(forms),
});
