/** Where the first unresolved merge conflict starts. All three markers must stand at line starts, in order. */
export function findMergeConflict(text: string): number | undefined {
  // A search that starts with a line break would stop at every line.
  if (!text.includes("<<<<<<< ")) return undefined;
  const start = text.startsWith("<<<<<<< ") ? 0 : text.indexOf("\n<<<<<<< ") + 1 || -1;
  if (start === -1) return undefined;
  const middle = text.indexOf("\n=======", start);
  return middle !== -1 && text.includes("\n>>>>>>> ", middle) ? start : undefined;
}
