import { rememberRecent } from "@dotfmt/oxfmt";
import { fromMarkdown } from "mdast-util-from-markdown";
import { frontmatterFromMarkdown } from "mdast-util-frontmatter";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mathFromMarkdown } from "mdast-util-math";
import { frontmatter } from "micromark-extension-frontmatter";
import { gfm } from "micromark-extension-gfm";
import { math } from "micromark-extension-math";

const DIALECT = {
  // A lone dollar sign is more often a price than the start of a formula.
  extensions: [gfm(), frontmatter(["yaml", "toml"]), math({ singleDollarTextMath: false })],
  mdastExtensions: [gfmFromMarkdown(), frontmatterFromMarkdown(["yaml", "toml"]), mathFromMarkdown()],
};

/** Parses CommonMark with GitHub's extensions, front matter and `$$` formulas. */
export const parseMarkdown = rememberRecent((source) => fromMarkdown(source, DIALECT));
