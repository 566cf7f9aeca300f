import type { Context, Node } from "@dotfmt/plugin";
import { migrationsFor } from "./migrations.ts";
import type { ElixirOptions } from "./options.ts";
import { render, renderMigrated } from "./render.ts";
import { claimedAmong, SigilFormatter } from "./sigils.ts";
import { structureOf } from "./structure.ts";
import type { Program } from "./syntax/ast.ts";
import { parse } from "./syntax/parse-statements.ts";

const MOST_PASSES = 8;

/** The tree of a longer text takes so much memory that parsing it again is the lesser cost. */
const MOST_REMEMBERED_LENGTH = 1_000_000;

// The check asks for the structure of the input and the output, and formatting has just parsed both.
let input: readonly [string, Program] | undefined;
let latest: readonly [string, Program] | undefined;

function parseOnce(source: string): Program {
  if (source.length > MOST_REMEMBERED_LENGTH) return parse(source);
  if (input?.[0] === source) return input[1];
  if (latest?.[0] !== source) latest = [source, parse(source)];
  return latest[1];
}

const asFile = (text: string): string => (text === "" ? "" : `${text}\n`);

/** An earlier pass's output that does not parse is left for the host's check to report as our fault. */
function parseForPass(text: string, pass: number): Program | undefined {
  try {
    const program = parseOnce(text);
    if (pass === 0 && latest?.[1] === program) input = latest;
    return program;
  } catch (error) {
    if (pass === 0) throw error;
    return undefined;
  }
}

/** The layout reads the line breaks that it wrote, so a changed text goes round again until it settles. */
export async function format(source: string, context: Context<ElixirOptions>): Promise<string> {
  let sigils: SigilFormatter | undefined;
  let text = source;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const program = parseForPass(text, pass);
    if (program === undefined) break;
    const claimed = claimedAmong(program.sigils, context);
    const sigilTexts =
      claimed.length > 0 ? await (sigils ??= new SigilFormatter(context)).textsFor(claimed) : undefined;
    const output = asFile(render(program, context.options, context.lineLength, sigilTexts));
    if (output === text) break;
    text = output;
  }
  return text;
}

export function structure(source: string): Node {
  return structureOf(parseOnce(source));
}

export async function migrate(source: string, context: Context<ElixirOptions>): Promise<string> {
  const { options, lineLength } = context;
  const text = await new SigilFormatter(context).replaceIn(source, claimedAmong(parseOnce(source).sigils, context));
  const migrated = renderMigrated(parseOnce(text), migrationsFor(options, context.migrate), options, lineLength);
  return migrated === undefined ? text : asFile(migrated);
}
