import type { Layout } from "@dotfmt/plugin";

const WIDEST_STEP = 8;

/** The indentation that a text uses: its commonest step inward. Empty where no line is indented. */
export function detectIndentation(text: string): Partial<Pick<Layout, "indentWidth" | "useTabs">> {
  const steps = Array.from({ length: WIDEST_STEP + 1 }, () => 0);
  let tabbed = 0;
  let spaced = 0;
  let previous = 0;
  for (const line of text.split("\n")) {
    const depth = line.search(/\S/);
    if (depth === -1) continue;
    if (line.startsWith("\t")) tabbed++;
    else if (depth > 0) spaced++;
    // A step of one is nearly always alignment, as in a block comment.
    if (depth - previous > 1 && depth - previous <= WIDEST_STEP) steps[depth - previous]++;
    previous = depth;
  }
  if (tabbed > spaced) return { useTabs: true };
  const most = Math.max(...steps);
  return most === 0 ? {} : { indentWidth: steps.indexOf(most), useTabs: false };
}
