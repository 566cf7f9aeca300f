import type { Context, Node } from "@dotfmt/plugin";
import { migrationsFor } from "./migrations.ts";
import type { ElixirOptions } from "./options.ts";
import { render, renderMigrated } from "./render.ts";
import { claimedAmong, SigilFormatter } from "./sigils.ts";
import { structureOf } from "./structure.ts";
import type { Program } from "./syntax/ast.ts";
import { parse } from "./syntax/parse-statements.ts";

const MOST_PASSES = 8;

const asFile = (text: string): string => (text === "" ? "" : `${text}\n`);

/** An earlier pass's output that does not parse is left for the host's check to report as our fault. */
function parseForPass(text: string, pass: number): Program | undefined {
  try {
    return parse(text);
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
  return structureOf(parse(source));
}

export async function migrate(source: string, context: Context<ElixirOptions>): Promise<string> {
  const { options, lineLength } = context;
  const typed = parse(source);
  const text = await new SigilFormatter(context).replaceIn(source, claimedAmong(typed.sigils, context));
  const program = text === source ? typed : parse(text);
  const migrated = renderMigrated(program, migrationsFor(options, context.migrate), options, lineLength);
  return migrated === undefined ? text : asFile(migrated);
}
