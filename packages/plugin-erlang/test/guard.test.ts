import { expect, test, vi } from "vitest";
import { outcomeWith } from "../../../test/support/format-with.ts";
import erlang from "../src/index.ts";
import { format, structure } from "../src/language.ts";

// `format` hands the guard the structures of its own passes, so here the damage comes from inside the printer.
const fault = vi.hoisted(() => ({ from: "", to: "" }));

vi.mock("../src/layout/lay-out.ts", async (original) => {
  const { layOut } = await original();
  return { layOut: (draft, lineLength) => layOut(draft, lineLength)?.replace(fault.from, fault.to) };
});

const SOURCE = '-module(m).\n% why\nf(X)->\n  g(X),\n  {abc,"世",X+1}.\n';

test.each([
  ["abc", "abd", 5],
  ["abc", "ab", 5],
  ["世", "界", 5],
  ["+", "-", 5],
  [", X + 1", "", 5],
  ["g(X)", "(g(X))", 4],
  ["% why", "% who", 2],
  ["% why\n", "", 2],
])("a printer that turns %j into %j is stopped at the place", async (from, to, line) => {
  // The pattern leaves the damaged text alone, so that it settles.
  Object.assign(fault, { from: from === "g(X)" ? / g\(X\)/ : from, to });
  const outcome = await outcomeWith([erlang], "sample.erl", SOURCE, {}, { strict: false });
  expect(outcome).toMatchObject({ status: "failed", failure: "equivalence", diagnostics: [{ line }] });
});

const plain = ({ type, value, offset, children }) => ({ type, value, offset, children: children?.map(plain) });

test("the structure that formatting leaves behind is that of a fresh reading", () => {
  Object.assign(fault, { from: "", to: "" });
  const source = `#!/bin/escript\n${SOURCE}#! a. b. % on b\n\n-define(A, :B).\nh() -> 1\n% end`;
  const fresh = plain(structure(source));
  format(source, { options: {}, lineLength: 100, warn: () => {} });
  expect(plain(structure(source))).toEqual(fresh);
});
