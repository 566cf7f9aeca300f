import { positionAt, type Reading } from "@dotfmt/plugin";
import { quoteTag } from "../blocks.ts";
import type { Content } from "./file-name.ts";
import type { ReadTemplate } from "./read-template.ts";

const NAMES: Readonly<Record<Content, string>> = {
  markup: "HTML",
  script: "a script",
  style: "a style sheet",
  text: "text",
};

/** What the file is read as, and each part of it that is read as something else. */
export function explainTemplate(template: ReadTemplate): Reading[] {
  const { frontMatter, source, finding } = template;
  const readings = [{ reading: NAMES[finding.content], evidence: finding.evidence }];
  const linesAbove = frontMatter.split("\n").length - 1;
  if (frontMatter !== "")
    readings.push({ reading: "exact at the top", evidence: "a site generator reads that as front matter" });
  if (finding.content !== "markup") return readings;

  const { exactBlocks, codeBlocks } = template.tokenized();
  for (const [block, evidence] of [...new Map([...codeBlocks, ...exactBlocks])].sort(
    ([a], [b]) => a.open.start - b.open.start,
  )) {
    const line = linesAbove + positionAt(source, block.open.start).line;
    const treatment = exactBlocks.has(block) ? "exact" : "code";
    readings.push({ reading: `${treatment} in ${quoteTag(block.open)} on line ${line}`, evidence });
  }
  return readings;
}
