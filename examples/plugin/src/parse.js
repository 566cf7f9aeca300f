import { SourceError } from "dotfmt/plugin";

// Every character but a space falls in some token, so nothing can get lost.
const TOKEN = /;.*|"(?:[^"\\\n]|\\.)*"|[()"]|[^\s()";]+/g;

/** Reads a text into lists, atoms and comments. */
export function parse(source) {
  const open = [{ type: "file", children: [] }];
  for (const { 0: token, index: offset } of source.matchAll(TOKEN)) {
    const { children } = open.at(-1);
    if (token === "(") {
      open.push({ type: "list", children: [], offset });
      children.push(open.at(-1));
    } else if (token === ")") {
      if (open.length === 1) throw new SourceError('this ")" closes nothing', offset);
      open.pop();
    } else if (token === '"') {
      throw new SourceError("this string is never closed", offset);
    } else {
      children.push({ type: token.startsWith(";") ? "comment" : "atom", value: token.trimEnd(), offset });
    }
  }
  if (open.length > 1) throw new SourceError('this "(" is never closed', open.at(-1).offset);
  return open[0];
}
