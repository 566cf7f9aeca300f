import { type Figure, showSeconds } from "./race.ts";

const WIDTH = 760;
const LABEL_WIDTH = 130;
const BAR_SPACE = 540;
const ROW = 22;

const escape = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** An SVG bar chart of the figures that compare with a peer. Each kind of work has its own scale. */
export function drawChart(figures: readonly Figure[]): string {
  const groups = new Map<string, Map<string, number>>();
  for (const { work, bars } of figures) {
    if (bars)
      groups.set(
        work,
        (groups.get(work) ?? new Map<string, number>()).set("dotfmt", bars.ours).set(bars.peer, bars.theirs),
      );
  }
  const shapes: string[] = [];
  let y = 6;
  for (const [work, times] of groups) {
    shapes.push(`<text x="12" y="${(y += ROW)}" font-weight="bold">${escape(work)}</text>`);
    const slowest = Math.max(...times.values());
    for (const [name, seconds] of [...times].sort((a, b) => a[1] - b[1])) {
      const length = Math.max(2, Math.round((seconds / slowest) * BAR_SPACE));
      y += ROW;
      shapes.push(
        `<text x="${LABEL_WIDTH - 8}" y="${y}" text-anchor="end">${escape(name)}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${y - 13}" width="${length}" height="16" fill="${name === "dotfmt" ? "#1f6feb" : "#afb8c1"}"/>`,
        `<text x="${LABEL_WIDTH + length + 6}" y="${y}">${showSeconds(seconds)}</text>`,
      );
    }
    y += 8;
  }
  const header = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 8}" width="${WIDTH}" font-family="sans-serif" font-size="13">`;
  return [header, `<rect width="100%" height="100%" fill="#fff"/>`, ...shapes, "</svg>\n"].join("\n");
}
