import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import graphql from "../src/index.ts";

test("a syntax error has its place", async () => {
  expect((await outcomeWith([graphql], "a.gql", "{\n a(b:) }")).diagnostics).toMatchObject([{ line: 2 }]);
});

test.each([
  ["a changed string", '{a(b:"c d")}', '{a(b:"c  d")}'],
  ["a trimmed block string", '{a(b:"""c \nd""")}', '{a(b:"""c\nd""")}'],
  ["a changed flag", "{a(b:false)}", "{a(b:true)}"],
  ["a moved field", "{a{b} c}", "{a{b c}}"],
  ["a lost bang", "type A{b:C!}", "type A{b:C}"],
  ["a changed description", '"a" type B{c:D}', '"e" type B{c:D}'],
  ["a dropped comment", "{a} # b", "{a}"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([graphql], "a.graphql", source, damaged)).toBe(true);
  expect(await guardStops([graphql], "a.graphql", source, `${source}\n`)).toBe(false);
});

test("a file of comments alone stays", async () => {
  expect(await formatWith([graphql], "a.graphql", "# nothing yet\n")).toBe("# nothing yet\n");
});
