import type { Parser, TreeCursor } from "web-tree-sitter";

/** A node of a grammar's tree. Text that no node covers is a child of the type `text`, unless it is blank. */
export interface Syntax {
  readonly type: string;
  readonly isNamed: boolean;
  readonly field: string | undefined;
  readonly text: string;
  readonly offset: number;
  readonly children: Syntax[];
}

export interface Parsed {
  readonly root: Syntax;
  /** They are not in the tree, since their place there is a parser's whim. */
  readonly comments: readonly Syntax[];
  readonly hasError: boolean;
}

export interface ParseRules {
  /** Gives the text that the grammar gets, of the same length. It steps around a gap in the grammar. */
  mask?(source: string): string;
  /** A further mask, for a text that the grammar cannot read. It may blank out `#` comments. */
  repair?(source: string): string;
  /** Whether a comment carries meaning where it stands, and so stays in the tree. */
  keepsInPlace?(comment: string): boolean;
}

const NOT_BLANK = /(?!\\\r?\n)\S/;

function copyTree(cursor: TreeCursor, source: string, shift: number, rules: ParseRules): Omit<Parsed, "hasError"> {
  const comments: Syntax[] = [];
  const root: Syntax = {
    type: cursor.nodeType,
    isNamed: true,
    field: undefined,
    text: source,
    offset: shift,
    children: [],
  };
  const open = [root];
  let covered = 0;
  const coverUpTo = (end: number): void => {
    const gap = end > covered ? source.slice(covered, end) : "";
    const start = gap.search(NOT_BLANK);
    if (start !== -1) {
      const [text, offset] = [gap.slice(start).trimEnd(), shift + covered + start];
      const { type, children } = open[open.length - 1];
      const isBlankedComment = rules.repair && text.startsWith("#") && !/string|format/.test(type);
      (isBlankedComment ? comments : children).push({
        type: "text",
        isNamed: false,
        field: undefined,
        text,
        offset,
        children: [],
      });
    }
    covered = Math.max(covered, end);
  };

  for (let isAtNode = cursor.gotoFirstChild(); isAtNode;) {
    const { nodeType: type, nodeIsNamed: isNamed, startIndex, endIndex } = cursor;
    coverUpTo(startIndex);
    const text = source.slice(startIndex, endIndex);
    const node = {
      type,
      isNamed,
      field: cursor.currentFieldName ?? undefined,
      text,
      offset: shift + startIndex,
      children: [],
    };
    const isComment = type.endsWith("comment");
    if (isComment && !rules.keepsInPlace?.(text)) comments.push(node);
    else if (text !== "") open[open.length - 1].children.push(node);
    if (!isComment && cursor.gotoFirstChild()) {
      open.push(node);
      continue;
    }
    covered = Math.max(covered, endIndex);
    while (!(isAtNode = cursor.gotoNextSibling()) && open.length > 1) {
      cursor.gotoParent();
      coverUpTo(cursor.endIndex);
      open.pop();
    }
  }
  coverUpTo(source.length);
  return { root, comments };
}

/** `shift` is added to each offset, for a text that is part of a larger one. */
export function parseSyntax(parser: Parser, source: string, rules: ParseRules, shift: number = 0): Parsed {
  const masked = rules.mask?.(source) ?? source;
  let tree = parser.parse(masked);
  if (tree?.rootNode.hasError && rules.repair) {
    tree.delete();
    tree = parser.parse(rules.repair(masked));
  }
  if (!tree) throw new Error("the grammar gave no tree");
  const cursor = tree.walk();
  try {
    return { ...copyTree(cursor, source, shift, rules), hasError: tree.rootNode.hasError };
  } finally {
    cursor.delete();
    tree.delete();
  }
}

export const namedIn = ({ children }: Syntax): Syntax[] => children.filter(({ isNamed }) => isNamed);

export const childOf = ({ children }: Syntax, wanted: string): Syntax | undefined =>
  children.find(({ field, type }) => field === wanted || type === wanted);

export const without = ({ children }: Syntax, ...types: string[]): Syntax[] =>
  children.filter(({ type }) => !types.includes(type));

export const endOf = ({ offset, text }: Syntax): number => offset + text.length;

/** The text of a node between two offsets of the file. */
export const textWithin = ({ text, offset }: Syntax, start: number, end: number): string =>
  text.slice(start - offset, end - offset);
