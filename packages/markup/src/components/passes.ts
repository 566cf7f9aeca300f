import { SourceError } from "@dotfmt/plugin";

const MOST_PASSES = 8;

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
