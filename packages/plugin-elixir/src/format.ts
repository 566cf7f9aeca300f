import type { Context, Node } from "@dotfmt/plugin";
import { migrationsFor } from "./migrations.ts";
import type { ElixirOptions } from "./options.ts";
import { render, renderMigrated } from "./render.ts";
import { SigilFormatter } from "./sigils.ts";
import { structureOf } from "./structure.ts";
import type { Program } from "./syntax/ast.ts";
import { parse } from "./syntax/parse-statements.ts";

const MOST_PASSES = 8;

// The check asks for the structure of the input and the output, and formatting has just parsed both.
let input: readonly [string, Program] | undefined;
let latest: readonly [string, Program] | undefined;

function parseOnce(source: string): Program {
  if (input?.[0] === source) return input[1];
  if (latest?.[0] !== source) latest = [source, parse(source)];
  return latest[1];
}

const asFile = (text: string): string => (text === "" ? "" : `${text}\n`);

/** The layout reads the line breaks that it wrote, so a changed text goes round again until it settles. */
export async function format(source: string, context: Context<ElixirOptions>): Promise<string> {
  const sigils = new SigilFormatter(context);
  const first = parseOnce(source);
  let text = source;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const program = pass === 0 ? first : parseOutput(text);
    if (program === undefined) break;
    const sigilTexts = program.sigils.length > 0 ? await sigils.textsFor(program.sigils) : undefined;
    const output = asFile(render(program, context.options, context.lineLength, sigilTexts));
    if (output === text) break;
    text = output;
  }
  input = [source, first];
  return text;
}

/** An output that does not parse is this plugin's fault, which the host's check reports as such. */
function parseOutput(output: string): Program | undefined {
  try {
    return parseOnce(output);
  } catch {
    return undefined;
  }
}

export function structure(source: string): Node {
  return structureOf(parseOnce(source));
}

export async function migrate(source: string, context: Context<ElixirOptions>): Promise<string> {
  const { options, lineLength } = context;
  const text = await new SigilFormatter(context).replaceIn(source, parseOnce(source).sigils);
  const migrated = renderMigrated(parseOnce(text), migrationsFor(options, context.migrate), options, lineLength);
  return migrated === undefined ? text : asFile(migrated);
}
