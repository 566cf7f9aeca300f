import type { Context } from "@dotfmt/plugin";
import { type Expr, plainTextOf } from "./syntax/ast.ts";
import { skipBlanks } from "./syntax/characters.ts";
import { Cursor } from "./syntax/cursor.ts";
import { closerOf, escapeCloser, isHeredoc } from "./syntax/quotes.ts";

/** A heredoc's text ends in a line break, and that of any other sigil does not gain one. */
function fitToDelimiter(result: string, sigil: Expr): string {
  if (isHeredoc(sigil.delimiter)) return result === "" || result.endsWith("\n") ? result : `${result}\n`;
  return result.endsWith("\n") ? result.slice(0, -1) : result;
}

/** The source between the delimiters of a sigil without interpolation, and the indentation of a heredoc. */
function contentOf(cursor: Cursor, sigil: Expr): { start: number; end: number; indentation: string } {
  cursor.restartAt(sigil.offset);
  const start = cursor.end;
  if (sigil.items.length > 0) cursor.advance();
  const { source, codes, end } = cursor;
  return { start, end, indentation: isHeredoc(sigil.delimiter) ? source.slice(end, skipBlanks(codes, end)) : "" };
}

/** Those of `sigils` that some plugin claims. */
export const claimedAmong = (sigils: readonly Expr[], context: Context): readonly Expr[] =>
  sigils.length === 0 ? sigils : sigils.filter((sigil) => context.canEmbed(sigil.text));

/** Sends the sigils of one file to the plugins that claim them. */
export class SigilFormatter {
  private readonly context: Context;
  /** Results by sigil and text, so that later passes over the file do not repeat the work. */
  private readonly known = new Map<string, string>();

  constructor(context: Context) {
    this.context = context;
  }

  /** The new text of each sigil that changes. */
  async textsFor(claimed: readonly Expr[]): Promise<Map<Expr, string>> {
    const results = await Promise.all(claimed.map((sigil) => this.embed(sigil)));
    const texts = new Map<Expr, string>();
    for (const [index, result] of results.entries()) if (result !== undefined) texts.set(claimed[index], result);
    return texts;
  }

  /** `source` with the new texts in place, and nothing else changed. */
  async replaceIn(source: string, claimed: readonly Expr[]): Promise<string> {
    const cursor = new Cursor(source);
    let result = "";
    let copied = 0;
    for (const [sigil, text] of await this.textsFor(claimed)) {
      const { start, end, indentation } = contentOf(cursor, sigil);
      const lines = escapeCloser(text, closerOf(sigil.delimiter)).split("\n");
      result += source.slice(copied, start) + lines.map((line) => line && indentation + line).join("\n");
      copied = end;
    }
    return result + source.slice(copied);
  }

  private async embed(sigil: Expr): Promise<string | undefined> {
    const text = plainTextOf(sigil);
    if (text === undefined) return undefined;
    const { text: name, modifiers, delimiter } = sigil;
    const kind = `${name}${delimiter}${modifiers} `;
    let result = this.known.get(kind + text);
    if (result === undefined) {
      const offset = sigil.items[0]?.offset ?? sigil.offset;
      const region = {
        sigil: name,
        text,
        offset,
        modifiers,
        delimiter,
        line: sigil.line,
        lineLength: this.context.lineLength,
        onError: "fail",
      } as const;
      const embedded = (await this.context.embed(region)) ?? text;
      result = embedded === text ? text : fitToDelimiter(embedded, sigil);
      if (result !== text) this.known.set(kind + result, result);
      this.known.set(kind + text, result);
    }
    return result === text ? undefined : result;
  }
}
