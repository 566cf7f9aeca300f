import { expect, test, vi } from "vitest";
import { outcomeWith } from "../../../../test/support/format-with.ts";
import { startComparison, structure } from "../src/guard.ts";
import erlang from "../src/index.ts";

// The guard looks only into forms whose tokens differ, so each kind of token is damaged from inside the printer.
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

test("two texts share the node of a form only where its tokens and comments are the same", () => {
  startComparison();
  const [before, after] = ["a()->1.\nb()->2.\n% c\nc()->3.", "a() -> 1.\nb() -> 4.\n% d\nc() -> 3."].map((source) =>
    structure(source).children.slice(-3),
  );
  expect(before.map((node, index) => node === after[index])).toEqual([true, false, false]);
});
