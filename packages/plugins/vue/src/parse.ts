import { assertShallowCode, type Body, bodyOf } from "@dotfmt/component";
import { assertDepth } from "@dotfmt/oxfmt";
import { SourceError } from "@dotfmt/plugin";
import type * as Vue from "@vue/compiler-dom";
// @ts-expect-error This build has no types of its own. The one for Node would bring all of Babel's parser along.
import { parse as untypedParse } from "@vue/compiler-dom/dist/compiler-dom.esm-browser.js";

const parse: typeof Vue.parse = untypedParse;

export const ELEMENT = 1 as Vue.NodeTypes.ELEMENT;
export const TEXT = 2 as Vue.NodeTypes.TEXT;
export const COMMENT = 3 as Vue.NodeTypes.COMMENT;
export const INTERPOLATION = 5 as Vue.NodeTypes.INTERPOLATION;
export const ATTRIBUTE = 6 as Vue.NodeTypes.ATTRIBUTE;

// Vue 2 takes these, and the parser loses nothing over them.
const HARMLESS = /^Duplicate attribute/;

async function assertShallow(source: string, nodes: readonly Vue.TemplateChildNode[], depth: number): Promise<void> {
  for (const node of nodes) {
    const directives = node.type === ELEMENT ? node.props.filter((prop) => prop.type !== ATTRIBUTE) : [];
    for (const code of node.type === INTERPOLATION ? [node.content] : directives.flatMap(({ exp }) => exp ?? []))
      await assertShallowCode(source, code.loc.start.offset, code.loc.end.offset);
    if (node.type !== ELEMENT) continue;
    assertDepth(depth, node.loc.start.offset);
    await assertShallow(source, node.children, depth + 1);
  }
}

export async function parseComponent(source: string): Promise<Vue.RootNode> {
  const root = parse(source, {
    parseMode: "sfc",
    whitespace: "preserve",
    comments: true,
    decodeEntities: (text) => text,
    onError({ message, loc }) {
      if (!HARMLESS.test(message)) throw new SourceError(message, loc?.start.offset ?? 0);
    },
  });
  await assertShallow(source, root.children, 0);
  return root;
}

/** What a block at the top holds, unless that is a template in HTML. */
export function bodyIn(source: string, block: Vue.TemplateChildNode): Body | undefined {
  if (block.type !== ELEMENT || !block.innerLoc || block.isSelfClosing) return undefined;
  const lang = block.props.find((prop) => prop.name === "lang");
  const language = (lang?.type === ATTRIBUTE && lang.value?.content) || "html";
  if (block.tag === "template" && language === "html") return undefined;
  return bodyOf(source, block.tag, block.loc.start.offset, block.innerLoc.start.offset, block.innerLoc.end.offset);
}
