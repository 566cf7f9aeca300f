import { SourceError } from "@dotfmt/plugin";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mdxFromMarkdown } from "mdast-util-mdx";
import { gfm } from "micromark-extension-gfm";
import { mdxjs } from "micromark-extension-mdxjs";
import { frontMatterOf } from "../front-matter.ts";

export type Part = ReturnType<typeof fromMarkdown>["children"][number];

export interface Page {
  readonly text: string;
  readonly frontMatter: string;
  readonly blocks: readonly Part[];
  /** Where the text has syntax that MDX takes only with a plugin. */
  readonly additions: readonly (readonly [start: number, end: number])[];
}

const MOST_DEPTH = 200;
const OPTIONS = { extensions: [mdxjs(), gfm()], mdastExtensions: [mdxFromMarkdown(), gfmFromMarkdown()] };

// Code is passed over. The rest are HTML comments, the ids of headings, autolinks, a directive's attributes, and math.
const ADDITION = new RegExp(
  [
    /^[ \t>]*(```+|~~~+)[^]*?^[ \t>]*\1|(`+)[^\n]*?\2/,
    /(<!--[^]*?-->|\{#[^\s{}]+\}|<[a-z]+:\/\/[^\s<>]*>|(?<=^[ \t]*:::.*)\{.*\}|\$\$[^$]+\$\$|\$(?![\s{])[^$\n]+\$)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

export const startOf = ({ position }: Part): number => position?.start.offset ?? 0;
export const endOf = ({ position }: Part): number => position?.end.offset ?? 0;
export const childrenOf = (part: Part): readonly Part[] => ("children" in part ? part.children : []);

function assertShallow(parts: readonly Part[], depth: number): void {
  for (const part of parts) {
    if (depth > MOST_DEPTH) throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, startOf(part));
    assertShallow(childrenOf(part), depth + 1);
  }
}

/** What the parser throws at a mistake. */
interface Complaint extends Error {
  readonly reason: string;
  readonly place?: { readonly offset?: number; readonly start?: { readonly offset?: number } };
}

const isComplaint = (error: unknown): error is Complaint => error instanceof Error && "reason" in error;

function parseBlocks(body: string): Part[] {
  try {
    const { children } = fromMarkdown(body, OPTIONS);
    assertShallow(children, 0);
    return children;
  } catch (error) {
    if (!isComplaint(error)) throw error;
    const { reason, place } = error;
    throw new SourceError(reason.charAt(0).toLowerCase() + reason.slice(1), place?.start?.offset ?? place?.offset ?? 0);
  }
}

/** Parses MDX 3 with GitHub's extensions. Where that fails, it tries again without what sites add to it. */
export function parseMdx(text: string): Page {
  const frontMatter = frontMatterOf(text);
  const body = frontMatter.replaceAll(/[^\n]/g, " ") + text.slice(frontMatter.length);
  try {
    return { text, frontMatter, blocks: parseBlocks(body), additions: [] };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const additions: [number, number][] = [];
    const plain = body.replaceAll(ADDITION, (found, _fence, _ticks, addition: string | undefined, start: number) => {
      if (addition === undefined) return found;
      additions.push([start, start + found.length]);
      return found.replaceAll(/[<{}]/g, "x");
    });
    return { text, frontMatter, blocks: parseBlocks(plain), additions };
  }
}
