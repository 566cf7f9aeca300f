import type { Node } from "@dotfmt/plugin";
import type { Parser } from "web-tree-sitter";
import { type Parsed, type ParseRules, parseSyntax, type Syntax } from "./syntax.ts";

/** Gives what a node means, or undefined to have it read as it stands. */
export type Rule = (node: Syntax, reader: Reader, parent: Syntax | undefined) => Node[] | undefined;

/** What a formatter may change in a language without changing its meaning. All else has to stay. */
export interface Language extends ParseRules {
  /** By the type of the node. */
  readonly rules: Readonly<Record<string, Rule>>;
  /** Whether the tokens alone carry the meaning, so that only a rule groups them. */
  readonly isFlat?: boolean;
  commentsOf(comments: readonly Syntax[], source: string): Node[];
}

export interface ReaderSettings {
  readonly isRegion?: boolean;
  /** Whether the formatter is set to rewrite the examples in docstrings. */
  readonly formatsExamples?: boolean;
  /** Whether `use ::a` is `use a`, as in the first edition of Rust. */
  readonly importsFromRoot?: boolean;
}

export const leaf = (type: string, value: string, offset: number): Node => ({ type, value, offset });

export const group = (type: string, { offset }: Syntax, children: readonly Node[]): Node[] => [
  { type, children, offset },
];

export const nothing: Rule = () => [];

export const forTypes = (types: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(types.split(" ").map((type) => [type, rule]));

/** A text that is the same for nodes of the same meaning. */
export const keyOf = (nodes: readonly Node[]): string =>
  nodes.map(({ type, value, children }) => `${type}${JSON.stringify(value ?? "")}(${keyOf(children ?? [])})`).join("");

export function sorted(nodes: readonly Node[]): Node[] {
  const keyed = nodes.map((node) => ({ node, key: keyOf([node]) }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ node }) => node);
}

export const withoutRepeats = (nodes: readonly Node[]): Node[] => [
  ...new Map(nodes.map((node) => [keyOf([node]), node])).values(),
];

/** Turns the syntax of one text into its meaning, by the rules of its language. */
export class Reader {
  readonly settings: ReaderSettings;
  private readonly parser: Parser;
  private readonly language: Language;

  constructor(parser: Parser, language: Language, settings: ReaderSettings) {
    this.parser = parser;
    this.language = language;
    this.settings = settings;
  }

  parse(source: string, shift: number = 0): Parsed {
    return parseSyntax(this.parser, source, this.language, shift);
  }

  /** Where the grammar cannot follow a text, the tree holds its tokens in `ERROR` nodes, which are compared as well. */
  readText(source: string): Node[] {
    return this.readParsed(this.parse(source));
  }

  readParsed({ root, comments }: Parsed): Node[] {
    return [...this.read(root), ...this.language.commentsOf(comments, root.text)];
  }

  read(node: Syntax, parent?: Syntax): Node[] {
    const { rules } = this.language;
    return (Object.hasOwn(rules, node.type) && rules[node.type](node, this, parent)) || this.readAsIs(node);
  }

  readAll(nodes: readonly Syntax[], parent?: Syntax): Node[] {
    return nodes.flatMap((node) => this.read(node, parent));
  }

  /** Reads a node by no rule of its own, with these of its children. */
  readAsIs(node: Syntax, children: readonly Syntax[] = node.children): Node[] {
    const { isFlat } = this.language;
    if (node.children.length === 0)
      return [leaf(isFlat || !node.isNamed ? "token" : node.type, node.text, node.offset)];
    return isFlat ? this.readAll(children, node) : group(node.type, node, this.readAll(children, node));
  }
}
