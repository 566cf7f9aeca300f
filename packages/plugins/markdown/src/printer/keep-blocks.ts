// How many blocks one misreading may split or swallow before the two texts agree again.
const MOST_DRIFT = 40;

/** The top-level blocks of a text. */
export interface Blocks {
  readonly starts: readonly number[];
  /** Equal for two blocks exactly when they mean the same. */
  readonly meanings: readonly string[];
  endsInFence(index: number): boolean;
}

/** The blocks from `from` up to `to` as they were typed, and the gap that is to follow them. */
function typedBlocks(source: string, blocks: Blocks, from: number, to: number, isLast: boolean): string {
  const text = source.slice(blocks.starts[from] ?? source.length, blocks.starts[to]);
  if (text.trim() === "") return "";
  if (blocks.endsInFence(to - 1) && !/(?:```|~~~)$/.test(text.trimEnd())) return text;
  return text.trimEnd() + (isLast ? "\n" : "\n\n");
}

/** The nearest pair of blocks, from these on, that agree; else the two ends. */
function findAgreement(typed: readonly string[], made: readonly string[], from: number, to: number): [number, number] {
  for (let drift = 1; drift <= MOST_DRIFT; drift++) {
    for (let step = 0; step <= drift; step++) {
      const [left, right] = [from + step, to + drift - step];
      if (left < typed.length && typed[left] === made[right]) return [left, right];
    }
  }
  return [typed.length, made.length];
}

/** Returns the printer's `output` with each top-level block whose meaning it changed put back as it is in `source`. */
export function keepBlocks(source: string, output: string, read: (text: string) => Blocks): string {
  const [before, after] = [read(source), read(output)];
  const [typed, made] = [before.meanings, after.meanings];
  const startOf = (index: number): number => after.starts[index] ?? output.length;
  let result = "";
  let copied = 0;
  for (let from = 0, to = 0; from < typed.length || to < made.length; from++, to++) {
    if (typed[from] === made[to]) continue;
    const [left, right] = findAgreement(typed, made, from, to);
    result += output.slice(copied, startOf(to)) + typedBlocks(source, before, from, left, right === made.length);
    copied = startOf(right);
    [from, to] = [left, right];
  }
  if (copied === 0 && result === "") return output;
  result += output.slice(copied);
  // A block can read differently beside its new neighbours.
  return read(result).meanings.join() === typed.join() ? result : source;
}
