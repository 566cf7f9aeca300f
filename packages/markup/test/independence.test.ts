import { expect, test, vi } from "vitest";
import { DIALECTS, templatePlugin } from "./dialects.ts";

// This printer loses a space, and makes the tree that it was given say that the space never mattered.
vi.mock("../src/print/render.ts", () => ({
  printDocument({ source, tokens }) {
    for (const token of tokens) token.reach = 0;
    return source.replace("</b> <i>", "</b><i>");
  },
}));

test.each([...DIALECTS, "html"])("the guard of %s does not see a tree that the printer has altered", async (name) =>
  expect(await templatePlugin(name).outcome("<b>a</b> <i>b</i>")).toMatchObject({ failure: "equivalence" }),
);
