import { isValid, type Snippet } from "./snippet.ts";
import { type Expr, Kind } from "./syntax/ast.ts";
import { parse } from "./syntax/parse-statements.ts";

/** Whether other text may be joined to each end of a string. */
interface Ends {
  readonly followsCode: boolean;
  readonly precedesCode: boolean;
}

export type ClassString = Snippet & Ends;

const OPEN_ENDS: Ends = { followsCode: false, precedesCode: false };
const CHOICES = new Set(["if", "unless", "case", "cond"]);

/** Finds the strings that the value of an expression is made of. Those that it tests or passes on are not among them. */
class StringFinder {
  readonly found: ClassString[] = [];
  private readonly snippet: Snippet;

  constructor(snippet: Snippet) {
    this.snippet = snippet;
  }

  /** `ends` is absent where the value is not joined into a string, so that a list is one of classes. */
  visit(expr: Expr | undefined, ends?: Ends): void {
    if (!expr) return;
    const { kind, text, items } = expr;
    if (kind === Kind.String && expr.delimiter === '"') this.visitString(expr, ends ?? OPEN_ENDS);
    else if (kind === Kind.List && !ends) for (const item of items) this.visit(item);
    else if (kind === Kind.Block) this.visit(items.at(-1), ends);
    else if (kind === Kind.Clauses) for (const clause of items) this.visit(clause.items[1], ends);
    else if (kind === Kind.Binary) this.visitOperator(expr, ends);
    else if (kind === Kind.LocalCall && CHOICES.has(text)) this.visitBranches(items.at(-1), ends);
  }

  private visitOperator({ text, items: [left, right] }: Expr, ends: Ends | undefined): void {
    if (text === "<>") {
      const { followsCode, precedesCode } = ends ?? OPEN_ENDS;
      this.visit(left, { followsCode, precedesCode: true });
      this.visit(right, { followsCode: true, precedesCode });
      return;
    }
    if (text === "||") this.visit(left, ends);
    if (text === "||" || text === "&&" || text === "and" || text === "or") this.visit(right, ends);
  }

  private visitBranches(branches: Expr | undefined, ends: Ends | undefined): void {
    if (branches?.kind === Kind.DoBlock) for (const { head } of branches.items) this.visit(head, ends);
    if (branches?.kind === Kind.Keywords) for (const { items } of branches.items) this.visit(items[1], ends);
  }

  private visitString({ text, items, offset }: Expr, ends: Ends): void {
    if (items.length === 0) this.add(text, offset + 1, ends);
    for (const [index, part] of items.entries()) {
      const [previous, next] = [index > 0 ? items[index - 1] : undefined, items.at(index + 1)];
      const followsCode = previous ? previous.kind !== Kind.Text || !previous.text.endsWith(" ") : ends.followsCode;
      const precedesCode = next ? next.kind !== Kind.Text || !next.text.startsWith(" ") : ends.precedesCode;
      if (part.kind === Kind.Text) this.add(part.text, part.offset, { followsCode, precedesCode });
      else this.visit(part.head, { followsCode, precedesCode });
    }
  }

  private add(text: string, offset: number, ends: Ends): void {
    // An escape may stand for whitespace, or join two lines.
    if (!text.includes("\\") && this.snippet.text.startsWith(text, offset))
      this.found.push({ text, offset: this.snippet.offset + offset, ...ends });
  }
}

/** The texts of classes in the code of a `class` attribute, in source order. It parses anew, for the guard's sake. */
export function classStringsIn(snippet: Snippet): ClassString[] {
  if (!snippet.text.includes('"') || !isValid(snippet)) return [];
  const finder = new StringFinder(snippet);
  finder.visit(parse(snippet.text).body);
  return finder.found;
}
