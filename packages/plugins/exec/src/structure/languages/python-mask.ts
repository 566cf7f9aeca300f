const STRING = /"""(?:\\[^]|[^\\])*?"""|'{3}(?:\\[^]|[^\\])*?'{3}|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'/;
const PIECE = new RegExp(
  `${STRING.source}|#.*|\\\\\\n|[()[\\]{}\\n]|\\*(?=["'[({])(?<=(?:[=,]|return|yield|in) *\\*)`,
  "g",
);

/** The grammar reads `print` and `exec` as Python 2 does, but only outside parentheses. So they get other names. */
export const maskPython = (source: string): string =>
  source.replaceAll(/\b(?:print|exec)\b/g, (name) => name.toUpperCase());

/**
 * The grammar may end a block at a line within brackets that is indented less, so those lines are joined. It knows no
 * star before a literal in a tuple without parentheses, which therefore becomes another sign.
 */
export function repairPython(source: string): string {
  let depth = 0;
  const repaired = source.replaceAll(PIECE, (piece) => {
    if (piece.length === 1) depth += Number("([{".includes(piece)) - Number(")]}".includes(piece));
    if (piece === "*") return depth > 0 ? piece : "~";
    return depth > 0 && /^[#\n]/.test(piece) ? " ".repeat(piece.length) : piece;
  });
  return depth === 0 ? repaired : source;
}
