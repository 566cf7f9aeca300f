import { SourceError } from "@dotfmt/plugin";

type Pass<Output> = (text: string) => Output;

interface Rules {
  readonly mostPasses?: number;
  /** Picks the result where the last pass still changed the text. It gets the source and each pass's output. */
  readonly ifUnsettled?: (texts: readonly string[]) => string;
  /** Hears of a syntax error in what a pass has printed, and may throw. */
  readonly onLaterMistake?: (error: SourceError) => void;
}

const USUAL_PASSES = 8;

/**
 * A layout reads the line breaks that it wrote, so a changed text goes round again until it settles. Output that does
 * not parse is returned, for the guard to report as the plugin's fault: the error's offset is not the user's.
 * It waits only for passes that give a promise, so nothing can come between those that do not.
 */
export function settle(source: string, pass: Pass<string>, rules?: Rules): string;
export function settle(source: string, pass: Pass<Promise<string>>, rules?: Rules): Promise<string>;
export function settle(
  source: string,
  pass: Pass<string | Promise<string>>,
  rules: Rules = {},
): string | Promise<string> {
  const { mostPasses = USUAL_PASSES, ifUnsettled, onLaterMistake } = rules;
  const texts: string[] = [];

  function stopAt(error: unknown): string {
    if (texts.length === 1 || !(error instanceof SourceError)) throw error;
    onLaterMistake?.(error);
    return texts[texts.length - 1];
  }

  function goOn(text: string): string | Promise<string> {
    if (text === texts.at(-1)) return text;
    if (texts.push(text) > mostPasses) return ifUnsettled?.(texts) ?? text;
    let output: string | Promise<string>;
    try {
      output = pass(text);
    } catch (error) {
      return stopAt(error);
    }
    return typeof output === "string" ? goOn(output) : output.then(goOn, stopAt);
  }

  return goOn(source);
}
