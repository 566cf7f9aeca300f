import { extname } from "node:path";
import type { Context, Reading } from "@dotfmt/plugin";
import type { MixOptions, MixPlugin } from "./options.ts";
import { formatOn } from "./resident/threads.ts";

type MixContext = Context<MixOptions>;

/**
 * The Mix plugins that take this text, in order, as two runs. The first ends with the last plugin that rewrites on
 * purpose, and is the migration. What follows it is proved.
 */
function stagesOf({ options, sigil, extension, migrate }: MixContext): [MixPlugin[], MixPlugin[]] {
  const plugins = (options.loaded?.plugins ?? []).filter(({ extensions, sigils }) =>
    sigil === undefined ? extensions.some((own) => own.toLowerCase() === extension) : sigils.includes(sigil),
  );
  const end = plugins.findLastIndex(({ name, rewrites }) => migrate || rewrites || options.migrations.includes(name));
  return [plugins.slice(0, end + 1), plugins.slice(end + 1)];
}

async function runPlugins(plugins: readonly MixPlugin[], text: string, context: MixContext): Promise<string> {
  const { file, sigil, modifiers = "", delimiter = '"""', line = 1 } = context;
  const { loaded, timeout } = context.options;
  if (!loaded || plugins.length === 0) return text;
  const names = plugins.map(({ name }) => name);
  const output = await formatOn(loaded.thread, {
    place: { root: loaded.root, config: loaded.config },
    plugins: names,
    text,
    file,
    subject: sigil === undefined ? [extname(file)] : [sigil, modifiers, delimiter, String(line)],
    lineLength: loaded.lineLength,
    timeout,
  });
  if (output.trim() === "" && text.trim() !== "") throw new Error(`${names.join(", ")} gave an empty text`);
  return output;
}

export const migrate = (source: string, context: MixContext): Promise<string> =>
  runPlugins(stagesOf(context)[0], source, context);

export const format = (source: string, context: MixContext): Promise<string> =>
  runPlugins(stagesOf(context)[1], source, context);

export function explain(context: MixContext): Reading[] {
  const evidence = `its features name ${context.extension}`;
  const [migrations, others] = stagesOf(context);
  return [
    ...migrations.map(({ name }) => ({ reading: `a file for ${name}, as a migration`, evidence })),
    ...others.map(({ name }) => ({ reading: `a file for ${name}`, evidence })),
  ];
}
