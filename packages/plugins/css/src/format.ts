import { assertShallow, endLike, runOxfmt, type Style, unusedPrefix } from "@dotfmt/oxfmt";
import { type Context, SourceError } from "@dotfmt/plugin";
import { replaceSpans } from "@dotfmt/text";
import { isHidingMark, parseStatements, type Statement, syntaxOf } from "./parse.ts";
import { type Syntax, tokenize } from "./tokenize.ts";

const isDeclaration = ({ tokens: [first], block }: Statement): boolean =>
  !block && first.kind !== "comment" && !/^[@$.#]/.test(first.text);

const isKeyframe = ({ tokens, block }: Statement): boolean =>
  block !== undefined &&
  tokens.some(({ kind, text }) => kind === "number" && text.endsWith("%")) &&
  /^(?:from$|to$|\.?\d)/.test(tokens[0].text);

/** A styled component holds the inside of a block, which oxfmt takes only with the block's opening line. */
function wrapperFor(source: string, syntax: Syntax): string | undefined {
  const statements = parseStatements(source, syntax);
  if (statements.some(isKeyframe)) return "@keyframes a {\n";
  return statements.some(isDeclaration) ? "a {\n" : undefined;
}

/** Takes the wrapper and one level of indentation off. The lines inside a comment or a string were never indented. */
function unwrap(output: string, syntax: Syntax, context: Context): string {
  const lineStart = `\n${context.useTabs ? "\t" : " ".repeat(context.indentWidth)}`;
  const body = output.slice(output.indexOf("{") + 1, output.lastIndexOf("}"));
  const pieces = tokenize(body, syntax).map(({ kind, text }) =>
    kind === "space" ? text.replaceAll(lineStart, "\n") : text,
  );
  return pieces.join("").slice(1);
}

async function formatSheet(source: string, syntax: Syntax, context: Context<Style>): Promise<string> {
  const wrapper = context.sigil === undefined ? undefined : wrapperFor(source, syntax);
  if (wrapper === undefined) return runOxfmt(`file.${syntax}`, source, context, context.options);
  const widened = { ...context, lineLength: context.lineLength + context.indentWidth };
  try {
    return unwrap(
      await runOxfmt(`file.${syntax}`, `${wrapper}${source}\n}`, widened, context.options),
      syntax,
      context,
    );
  } catch (error) {
    throw error instanceof SourceError ? new SourceError(error.message, error.offset - wrapper.length) : error;
  }
}

/** oxfmt drops the marks that hide a sheet, so they travel as comments. */
async function formatHiddenSheet(source: string, syntax: Syntax, context: Context<Style>): Promise<string> {
  const marks = parseStatements(source, syntax).flatMap(({ tokens }) => tokens.slice(0, 1).filter(isHidingMark));
  const prefix = unusedPrefix(source);
  const commentFor = (mark: string): string => `/*${prefix}${mark}*/`;
  const spans = marks.map(({ text, offset }) => ({ start: offset, end: offset + text.length }));
  const text = replaceSpans(source, spans, (_, index) => commentFor(marks[index].text));
  try {
    const output = await formatSheet(text, syntax, context);
    return output.replaceAll(commentFor("<!--"), "<!--").replaceAll(commentFor("-->"), "-->");
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const added = commentFor("").length;
    const passed = marks.filter(({ offset }, index) => offset + index * added < error.offset);
    throw new SourceError(error.message, error.offset - passed.length * added);
  }
}

export async function formatCss(source: string, context: Context<Style>): Promise<string> {
  const syntax = syntaxOf(source, context);
  await assertShallow(`file.${syntax}`, source);
  const format = source.includes("<!--") || source.includes("-->") ? formatHiddenSheet : formatSheet;
  return endLike(source, await format(source, syntax, context), context);
}
