export const isBlank = (line: string): boolean => line.trim() === "";

export const indentationOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";

/** The indentation that all lines share but the first, which starts at the backtick. */
export function marginOf(text: string): string {
  let margin: string | undefined;
  for (const line of text.split("\n").slice(1)) {
    if (isBlank(line)) continue;
    margin ??= indentationOf(line);
    while (!line.startsWith(margin)) margin = margin.slice(0, -1);
  }
  return margin ?? "";
}

/** Maps each line after the first, leaving blank ones as they are. */
export function mapInnerLines(text: string, change: (line: string, index: number) => string): string {
  const lines = text.split("\n");
  return lines.map((line, index) => (index === 0 || isBlank(line) ? line : change(line, index))).join("\n");
}

export const withoutMargin = (text: string, margin: string): string =>
  mapInnerLines(text, (line) => line.slice(margin.length));
