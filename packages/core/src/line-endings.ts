export interface LineEndings {
  readonly commonest: "lf" | "crlf";
  readonly mixed: boolean;
}

function count(text: string, needle: string): number {
  let total = 0;
  for (let at = text.indexOf(needle); at !== -1; at = text.indexOf(needle, at + needle.length)) total++;
  return total;
}

export function detectLineEndings(text: string): LineEndings {
  const crlf = count(text, "\r\n");
  if (crlf === 0) return { commonest: "lf", mixed: false };
  const lf = count(text, "\n") - crlf;
  return { commonest: crlf >= lf ? "crlf" : "lf", mixed: lf > 0 };
}

export const toLineFeeds = (text: string): string => text.replaceAll("\r\n", "\n");

/** Takes a text whose lines end in `\n`. */
export const withLineEnding = (text: string, ending: "lf" | "crlf"): string =>
  ending === "lf" ? text : text.replaceAll("\n", "\r\n");
