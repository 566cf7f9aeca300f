import { type Component, componentLanguage } from "@dotfmt/component";
import type { AST } from "svelte/compiler";
import { lendCompiler } from "./lend-compiler.ts";
import { parseComponent, sectionsOf } from "./parse.ts";
import { Reader } from "./structure.ts";

lendCompiler();

/** The printer sets the sections apart by blank lines only when it may sort them, so it may where nothing would move. */
function isInUsualOrder(root: AST.Root, source: string): boolean {
  const order: unknown[] = [root.options, root.module, root.instance, "markup", root.css];
  const sections = sectionsOf(root).filter(({ start, end }) => source.slice(start, end).trim() !== "");
  const ranks = sections
    .filter((node, index) => !("type" in node && node.type === "Comment") || index === sections.length - 1)
    .map((node) => order.indexOf(order.includes(node) ? node : "markup"));
  return ranks.every((rank, index) => index === 0 || ranks[index - 1] <= rank);
}

interface Options {
  readonly allowShorthand: boolean;
  readonly bracketSameLine: boolean;
  readonly indentScriptAndStyle: boolean;
  readonly singleAttributePerLine: boolean;
}

export const language = componentLanguage<Options>({
  fileName: "file.svelte",
  addsInnerSpace: true,
  async parse(source, { allowShorthand, indentScriptAndStyle }): Promise<Component> {
    const parsed = await parseComponent(source);
    const sortOrder = isInUsualOrder(parsed.root, source) ? "options-scripts-markup-styles" : "none";
    return {
      bodies: parsed.bodies,
      decoys: parsed.decoys,
      settings: { svelte: { allowShorthand, indentScriptAndStyle, sortOrder } },
      meaning: (styles) => new Reader(source, parsed, styles).component(),
    };
  },
});
