import { type Codes, isAt } from "@dotfmt/text";
import { isLower } from "./characters.ts";

/** How tightly operators bind, loosest first. */
export const enum Precedence {
  None,
  Generator,
  When,
  Type,
  Union,
  Capture,
  Match,
  Or,
  And,
  Equality,
  Relation,
  Arrow,
  In,
  Xor,
  Step,
  Concat,
  Sum,
  Product,
  Power,
  Unary,
  Attribute,
}

export interface Operator {
  readonly text: string;
  /** With a space on each side. */
  readonly spaced: string;
  /** As an infix operator; `None` where it is not one. */
  readonly precedence: Precedence;
  readonly bindsRight: boolean;
  /** As a prefix operator; `None` where it is not one. */
  readonly prefix: Precedence;
}

const INFIX: readonly (readonly [Precedence, "left" | "right", string])[] = [
  [Precedence.Generator, "left", "<- \\\\"],
  [Precedence.When, "right", "when"],
  [Precedence.Type, "right", "::"],
  [Precedence.Union, "right", "|"],
  [Precedence.Match, "right", "="],
  [Precedence.Or, "left", "|| ||| or"],
  [Precedence.And, "left", "&& &&& and"],
  [Precedence.Equality, "left", "== != =~ === !=="],
  [Precedence.Relation, "left", "< > <= >="],
  [Precedence.Arrow, "left", "|> <<< >>> <<~ ~>> <~ ~> <~> <|>"],
  [Precedence.In, "left", "in"],
  [Precedence.Xor, "left", "^^^"],
  [Precedence.Step, "right", "//"],
  [Precedence.Concat, "right", "++ -- +++ --- .. <>"],
  [Precedence.Sum, "left", "+ -"],
  [Precedence.Product, "left", "* /"],
  [Precedence.Power, "left", "**"],
];

const PREFIX: readonly (readonly [Precedence, string])[] = [
  [Precedence.Capture, "& ..."],
  [Precedence.Unary, "+ - ! ^ not ~~~"],
  [Precedence.Attribute, "@"],
];

const define = (text: string, precedence: Precedence, bindsRight: boolean, prefix: Precedence): Operator => ({
  text,
  spaced: ` ${text} `,
  precedence,
  bindsRight,
  prefix,
});

function buildTable(): Map<string, Operator> {
  const table = new Map<string, Operator>();
  for (const [precedence, side, spellings] of INFIX) {
    for (const text of spellings.split(" "))
      table.set(text, define(text, precedence, side === "right", Precedence.None));
  }
  for (const [prefix, spellings] of PREFIX) {
    for (const text of spellings.split(" ")) {
      table.set(text, define(text, table.get(text)?.precedence ?? Precedence.None, false, prefix));
    }
  }
  return table;
}

export const OPERATORS: ReadonlyMap<string, Operator> = buildTable();

export const NO_OPERATOR: Operator = define("", Precedence.None, false, Precedence.None);
export const NOT_IN: Operator = define("not in", Precedence.In, false, Precedence.None);

export const operatorNamed = (text: string): Operator => OPERATORS.get(text) ?? NO_OPERATOR;

const BY_FIRST_CHARACTER: (Operator[] | undefined)[] = Array.from({ length: 128 });
for (const operator of [...OPERATORS.values()].sort((first, second) => second.text.length - first.text.length)) {
  const code = operator.text.charCodeAt(0);
  if (!isLower(code)) BY_FIRST_CHARACTER[code] = [...(BY_FIRST_CHARACTER[code] ?? []), operator];
}

/** The longest operator of symbols that starts at `offset`. */
export function operatorAt(codes: Codes, offset: number): Operator {
  const candidates = BY_FIRST_CHARACTER[codes[offset]];
  for (let index = 0; candidates !== undefined && index < candidates.length; index++) {
    if (isAt(codes, offset, candidates[index].text)) return candidates[index];
  }
  return NO_OPERATOR;
}
