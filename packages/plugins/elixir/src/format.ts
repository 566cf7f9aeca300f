import type { Context, Node } from "@dotfmt/plugin";
import { settle } from "@dotfmt/text";
import { migrationsFor } from "./migrations.ts";
import type { ElixirOptions } from "./options.ts";
import { render, renderMigrated } from "./render.ts";
import { claimedAmong, SigilFormatter } from "./sigils.ts";
import { structureOf } from "./structure.ts";
import { parse } from "./syntax/parse-statements.ts";

const asFile = (text: string): string => (text === "" ? "" : `${text}\n`);

export function format(source: string, context: Context<ElixirOptions>): Promise<string> {
  let sigils: SigilFormatter | undefined;
  return settle(source, async (text) => {
    const program = parse(text);
    const claimed = claimedAmong(program.sigils, context);
    const sigilTexts =
      claimed.length > 0 ? await (sigils ??= new SigilFormatter(context)).textsFor(claimed) : undefined;
    return asFile(render(program, context.options, context.lineLength, sigilTexts));
  });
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
