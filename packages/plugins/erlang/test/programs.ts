import fc from "fast-check";

// In these templates `§` stands for a gap that may hold line breaks and comments.

const oneOf = (...texts) => fc.constantFrom(...texts);
const several = (item, separator, minLength = 1) =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(`§${separator}§`));
const shape = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const atom = oneOf("ok", "a_rather_long_atom", "'quoted %'");
const variable = oneOf("X", "Accumulator");
const literal = oneOf(
  "7",
  "16#fF",
  "2.5e3",
  "$%",
  "$ ",
  '"50% done"',
  '"two\nlines"',
  '"a"§"b"',
  "?M",
  "X#r.f",
  "fun m:f/1",
);

const { expression, type, body, guard } = fc.letrec((tie) => {
  const deep = (...choices) => fc.oneof({ maxDepth: 2, depthIdentifier: "erlang" }, ...choices);
  const inner = tie("expression");
  const items = several(inner, ",", 0);
  const clauses = several(shape`${inner}§${fc.oneof(oneOf(""), shape`when§${tie("guard")}`)}§->§${tie("body")}`, ";");
  const types = several(tie("type"), ",", 0);
  return {
    body: several(inner, ","),
    guard: several(several(fc.oneof(variable, shape`is_atom(§${variable})`), ","), ";"),
    expression: deep(
      fc.oneof(atom, variable, literal),
      shape`${oneOf("f", "lists:map", "?M")}(§${items}§)`,
      shape`[§${items}§]`,
      shape`[§${inner}§|§${inner}§]`,
      shape`{§${items}§}`,
      shape`<<§${several(shape`(${inner})${oneOf("", ":8", "/binary-unit:8")}`, ",", 0)}§>>`,
      shape`${oneOf("", "M")}#{§${several(shape`${atom}§=>§${inner}`, ",", 0)}§}`,
      shape`${oneOf("", "R")}#r{§${several(shape`${atom}§=§${inner}`, ",", 0)}§}`,
      shape`[§${inner}§||§${several(shape`${variable}§<-§${inner}`, ",")}§]`,
      shape`${inner}§${oneOf("=", "+", "*", "++", "--", "!", "andalso", "orelse")}§${inner}`,
      shape`(${oneOf("", "not", "-", "catch")}§${inner})`,
      shape`fun§${several(shape`(§${items}§)§->§${tie("body")}`, ";")}§end`,
      shape`case§${inner}§of§${clauses}§end`,
      shape`begin§${tie("body")}§end`,
      shape`if§${tie("guard")}§->§${tie("body")}§end`,
      shape`receive§${fc.oneof(oneOf(""), clauses)}§after§${variable}§->§${tie("body")}§end`,
      shape`try§${tie("body")}§catch§_:R:S§->§${tie("body")}§after§${inner}§end`,
    ),
    type: deep(
      fc.oneof(atom, oneOf("term()", "m:t()", "1..9", "<<_:_*8>>")),
      shape`${tie("type")}§|§${tie("type")}`,
      shape`{§${types}§}`,
      shape`#{§${atom}§:=§${tie("type")}§}`,
      shape`fun(§(§${types}§)§->§${tie("type")}§)`,
    ),
  };
});

const form = fc.oneof(
  several(shape`f(§${several(variable, ",", 0)}§)§${fc.oneof(oneOf(""), shape`when§${guard}`)}§->§${body}`, ";"),
  shape`-define(§M(A),§${expression}§)`,
  shape`-type t()§::§${type}`,
  shape`-spec f${several(shape`(§${type}§)§->§${type}§${oneOf("", "when§A§::§b")}`, ";")}`,
  shape`-record(§r,§{§${several(shape`${atom}§=§${variable}§::§${type}`, ",")}§}§)`,
  shape`-export([§${several(oneOf("f/1", "f/2", "g/0"), ",")}§])`,
);

const gap = fc.oneof(
  { arbitrary: oneOf(" "), weight: 12 },
  oneOf("\n", "\n\n\n", "\t"),
  oneOf(" % note\n", "\n%% note\n", "\n\n% note\n\n"),
);

/** Erlang that OTP 25 can read, laid out at random. */
export const program = fc
  .tuple(fc.array(form, { minLength: 1, maxLength: 3 }), fc.infiniteStream(gap))
  .map(([forms, gaps]) => {
    const stream = gaps[Symbol.iterator]();
    return forms
      .map((one) => `${one}§.§\n`)
      .join("")
      .replace(/§+/g, () => stream.next().value);
  });
