import fc from "fast-check";

const pick = (...items) => fc.constantFrom(...items);
const gap = pick("", "", " ", "   ");
const comment = pick("", "", "", " # note", "   #note");
const between = pick("", "", "", "\n", "\n\n\n", "# above\n", "\n  # above\n");

// Many of these mean one thing in YAML 1.1 and another in 1.2.
const yamlWord = pick(
  ..."on no Yes ~ null 010 0o17 0x1F 1:30 1_000 1e3 .5 1.50 2001-12-14 a:b a#b -x é".split(" "),
  ..."'on' \"no\" '010' '' 'it''s' \"a\\tb\" 'a\\b' '\"' \"'\" '${A}' '{{a}}' *first".split(" "),
  "two  words",
  "a long plain scalar that goes on for more columns than a narrow line has",
  "!Ref a",
  "!!str 010",
  "&mark 'a'",
);

const { yamlFlow } = fc.letrec((tie) => ({
  yamlFlow: fc.oneof(
    { maxDepth: 2 },
    yamlWord,
    fc.tuple(fc.array(tie("yamlFlow"), { maxLength: 4 }), gap).map(([items, s]) => `[${s}${items.join(`,${s}`)}]`),
    fc
      .array(tie("yamlFlow"), { maxLength: 3 })
      .map((items) => `{${items.map((item, n) => `k${n}: ${item}`).join(", ")}}`),
  ),
}));

const blockLines = fc.array(pick("text", "  deeper", "", "trailing  ", "# no comment", "a: b"), { maxLength: 4 });
const indented = (text, width) => text.replaceAll(/^(?=.)/gm, " ".repeat(width));

/** What follows a key's colon or an item's dash, up to the end of its last line. */
const { yamlMapping } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(gap, yamlFlow, comment).map((parts) => ` ${parts.join("")}\n`),
    pick("\n", " 'two\n      lines'\n", " two\n\n    paragraphs\n", " [a, # first\n   b]\n", " '{{ a |\n   b }}'\n"),
    fc
      .tuple(pick("|", "|-", "|+", ">", ">-", ">+"), comment, blockLines, pick(1, 2, 5))
      .map(
        ([header, note, lines, width]) => ` ${header}${note}\n${indented(["first", ...lines, ""].join("\n"), width)}`,
      ),
    fc
      .tuple(pick("", "", " &base", " !tag"), comment, fc.oneof(tie("yamlMapping"), tie("sequence")), pick(1, 2, 4))
      .map(([properties, note, body, width]) => `${properties}${note}\n${indented(body, width)}`),
  ),
  yamlMapping: fc
    .array(fc.tuple(between, pick("a", "on", "'b'", "010", "? c\n", "<<", "&key d"), tie("value")), {
      minLength: 1,
      maxLength: 4,
    })
    .map((pairs) => pairs.map(([above, key, value]) => `${above}${key}:${value}`).join("")),
  sequence: fc
    .array(fc.tuple(between, tie("value")), { minLength: 1, maxLength: 3 })
    .map((items) => items.map(([above, value]) => `${above}-${value}`).join("")),
}));

/** Valid YAML of one or two documents, laid out carelessly. */
export const yamlFile = fc
  .tuple(pick("", "---\n", "%YAML 1.1\n---\n"), fc.array(yamlMapping, { minLength: 1, maxLength: 2 }), fc.boolean())
  .map(([head, documents, isCut]) => {
    const text = head + documents.map((body) => `first:   &first 1\n${body}`).join("---\n");
    return isCut ? text.slice(0, -1) : text;
  });

const tomlWord = pick(
  ..."1 1.50 0xFF 1_000 -inf true 07:32:00 'a\\b' \"a\\tb\" '#' \"é\"".split(" "),
  "1979-05-27 07:32:00Z",
  '"a string that is long enough to break its array"',
  '"""\n two  \n\n\n\n  lines \\\n """',
  "'''\n\tliteral \n'''",
);

const { tomlValue } = fc.letrec((tie) => ({
  tomlValue: fc.oneof(
    { maxDepth: 3 },
    tomlWord,
    fc
      .tuple(fc.array(tie("tomlValue"), { maxLength: 4 }), pick(",", " , ", ",\n", ", # note\n", ",\n\n# above\n"))
      .map(([items, comma]) => `[${items.join(comma)}]`),
    fc
      .array(tie("tomlValue"), { maxLength: 3 })
      .map((items) => `{${items.map((item, n) => `k${n}=${item}`).join(",")}}`),
  ),
}));

const tomlPairs = fc
  .array(fc.tuple(between, gap, pick("k", "a . k", "'q r'.k"), tomlValue, comment), { maxLength: 4 })
  .map((pairs) =>
    pairs.map(([above, s, key, value, note], n) => `${above}${s}${key}${n}${s}=${value}${note}\n`).join(""),
  );

/** Valid TOML 1.0, laid out carelessly. */
export const tomlFile = fc
  .tuple(tomlPairs, fc.array(fc.tuple(pick("[t*]", "  [ u . t* ]", "[[v]]"), comment, tomlPairs), { maxLength: 3 }))
  .map(
    ([top, tables]) =>
      `first=1\n${top}${tables.map((parts, n) => `${parts[0].replace("*", n)}${parts[1]}\n${parts[2]}`).join("")}`,
  );
