import { assertShallow, endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { type Context, SourceError } from "@dotfmt/plugin";
import { parseStatements, type Statement, syntaxOf } from "./parse.ts";
import { type Syntax, tokenize } from "./tokenize.ts";

const WRAPPER = "a {\n";

const isDeclaration = ({ tokens: [first], block }: Statement): boolean =>
  !block && first.kind !== "comment" && !/^[@$.#]/.test(first.text);

/** Takes the wrapper and one level of indentation off. The lines inside a comment or a string were never indented. */
function unwrap(output: string, syntax: Syntax, context: Context): string {
  const lineStart = `\n${context.useTabs ? "\t" : " ".repeat(context.indentWidth)}`;
  const body = output.slice(WRAPPER.length - 1, output.lastIndexOf("}"));
  const pieces = tokenize(body, syntax).map(({ kind, text }) =>
    kind === "space" ? text.replaceAll(lineStart, "\n") : text,
  );
  return pieces.join("").slice(1);
}

/** Formats the inside of a rule, which is what a styled component holds and oxfmt does not take by itself. */
async function formatDeclarations(source: string, syntax: Syntax, context: Context<Style>): Promise<string> {
  const widened = { ...context, lineLength: context.lineLength + context.indentWidth };
  try {
    return unwrap(await runOxfmt(`file.${syntax}`, `${WRAPPER}${source}\n}`, widened, context.options), syntax, context);
  } catch (error) {
    throw error instanceof SourceError ? new SourceError(error.message, error.offset - WRAPPER.length) : error;
  }
}

export async function formatCss(source: string, context: Context<Style>): Promise<string> {
  const syntax = syntaxOf(source, context);
  await assertShallow(`file.${syntax}`, source);
  const output =
    context.sigil !== undefined && parseStatements(source, syntax).some(isDeclaration)
      ? await formatDeclarations(source, syntax, context)
      : await runOxfmt(`file.${syntax}`, source, context, context.options);
  return endLike(source, output, context);
}
