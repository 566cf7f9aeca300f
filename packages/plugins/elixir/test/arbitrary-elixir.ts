import fc from "fast-check";

const LEAVES = [
  "a",
  "count",
  "longer_name",
  ":ok",
  "1",
  "2.5",
  "nil",
  "Mod",
  "Mod.Sub",
  "@limit",
  '"text"',
  "'chars'",
  "~w(a b)a",
  "[]",
  "%{}",
  "now()",
  "map.key",
  ':"a-b"',
  "?x",
  '"""\n  doc\n  """',
];
const OPERATORS = "+ - * / ** ++ -- <> .. |> ~> <<< = == < and or && || in | :: when <- \\\\"
  .split(" ")
  .concat("not in");

const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const list = (item, separator, minLength = 1) =>
  fc.tuple(fc.array(item, { minLength, maxLength: 3 }), separator).map(([items, between]) => items.join(between));

const newline = fc.constantFrom("\n", "\n", "\n\n", " # after\n", "\n#above\n", "\n\n# apart\n\n");
const space = fc.oneof({ weight: 5, arbitrary: fc.constant(" ") }, { weight: 1, arbitrary: newline });
const comma = join(",", space);

/** Valid Elixir, with line breaks and comments wherever they may go. */
export const arbitraryElixir = fc.letrec((tie) => {
  const expression = tie("expression");
  const enclosed = join("(", expression, ")");
  const keywords = list(join(fc.constantFrom("key:", "do:", '"a b":'), space, expression), comma);
  const items = fc.oneof(list(expression, comma), join(expression, comma, keywords));
  const clauses = list(join(list(enclosed, comma), fc.constantFrom("", " when a"), " ->", space, tie("body")), newline);
  return {
    body: list(expression, newline),
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.constantFrom(...LEAVES),
      join(enclosed, " ", fc.constantFrom(...OPERATORS), space, enclosed),
      join(fc.constantFrom("-", "!", "not ", "^", "&", "@"), enclosed),
      join(fc.constantFrom("run", "Mod.run", "fun."), "(", space, fc.oneof(items, keywords), space, ")"),
      join("(", fc.constantFrom("assert ", "with ", "send ", "@tag "), "a", comma, keywords, ")"),
      join("(", fc.constantFrom("if a", "run(a)", "try"), " do", space, fc.oneof(tie("body"), clauses), space, "end)"),
      join(enclosed, fc.constantFrom(".key", ".run()", "[:key]", ".(1)")),
      join("[", space, items, space, "]"),
      join("{", space, items, space, "}"),
      join(
        fc.constantFrom("%{", "%Mod{", "%{a |"),
        space,
        fc.oneof(keywords, list(join(enclosed, " =>", space, expression), comma)),
        space,
        "}",
      ),
      join("<<", space, list(join(enclosed, fc.constantFrom("", "::8", "::binary-size(2)")), comma), space, ">>"),
      join("fn", space, clauses, space, "end"),
      join("(", space, fc.oneof(tie("body"), clauses), space, ")"),
      join('"a#{', expression, '}"'),
    ),
  };
}).body;
