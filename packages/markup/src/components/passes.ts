import { SourceError } from "@dotfmt/plugin";

const MOST_PASSES = 8;

/** All the sigils of a file are formatted before the first is checked, so one remembered parse would not do. */
const MOST_REMEMBERED_TEXTS = 256;
const MOST_REMEMBERED_CHARACTERS = 500_000;

/** `parse`, with its latest results kept for `structure`. */
export function remembering<Tree>(parse: (source: string) => Tree): (source: string) => Tree {
  const trees = new Map<string, Tree>();
  let characters = 0;
  return (source) => {
    let tree = trees.get(source);
    if (tree !== undefined) return tree;
    tree = parse(source);
    for (const oldest of trees.keys()) {
      if (trees.size < MOST_REMEMBERED_TEXTS && (characters < MOST_REMEMBERED_CHARACTERS || trees.size === 1)) break;
      trees.delete(oldest);
      characters -= oldest.length;
    }
    trees.set(source, tree);
    characters += source.length;
    return tree;
  };
}

/**
 * These layouts read the line breaks that they wrote, so a changed text goes round again until it settles.
 * A later pass may meet a mistake that the first had no cause to read; `checkSource` throws it at its own place.
 */
export async function settle(
  source: string,
  pass: (text: string) => string | Promise<string>,
  checkSource?: () => void,
): Promise<string> {
  let previous = source;
  let text = await pass(source);
  for (let count = 1; count < MOST_PASSES && text !== previous; count++) {
    previous = text;
    try {
      text = await pass(text);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      // Unless the source is to blame, it is the plugin's fault, which the host's check reports as such.
      checkSource?.();
    }
  }
  return text;
}
