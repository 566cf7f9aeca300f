import { Dispatcher, type Member, messageOf } from "@dotfmt/core";
import type { Context, Node, Plugin } from "@dotfmt/plugin";
import { isNamed } from "../files/project-files.ts";

/** An adapter that has no parser, with the `structure` of whichever of `languages` claims the text, listed or not. */
export function withBorrowedStructure(adapter: Plugin, languages: () => readonly Plugin[]): Plugin {
  let dispatcher: Dispatcher | undefined;

  function lenderFor({ file, sigil }: Context): Member | undefined {
    dispatcher ??= new Dispatcher(languages());
    const members = sigil === undefined ? dispatcher.chainForFile(file)?.members : dispatcher.chainForSigil(sigil);
    return members?.find(({ plugin }) => plugin.structure);
  }

  function contextOf({ plugin, options }: Member, context: Context): Context {
    const isWanted = (path: string): boolean =>
      (plugin.projectFiles ?? []).some((name) => isNamed(path.replace(/^.*[\\/]/, ""), name));
    return {
      ...context,
      options: context.optionsOf(plugin.name) ?? options,
      chain: [plugin.name],
      projectFiles: context.projectFiles?.filter(({ path }) => isWanted(path)),
    };
  }

  function hasStructure(context: Context): boolean {
    const lender = lenderFor(context);
    return lender !== undefined && (lender.plugin.hasStructure?.(contextOf(lender, context)) ?? true);
  }

  async function structure(source: string, context: Context): Promise<Node> {
    const lender = lenderFor(context);
    if (!lender?.plugin.structure) throw new Error("no language claims this text");
    // The adapter keeps returns for the sake of Elixir's strings. Other languages do not count those of a CRLF file.
    const dropsReturns = !lender.plugin.keepsReturnsInLiterals && !/(?<!\r)\n/.test(source);
    return lender.plugin.structure(dropsReturns ? source.replaceAll("\r\n", "\n") : source, contextOf(lender, context));
  }

  /** No guard compares a migration with its source, but it must not break a text that parsed. */
  async function migrate(source: string, context: Context): Promise<string> {
    const output = (await adapter.migrate?.(source, context)) ?? source;
    if (output === source || !hasStructure(context)) return output;
    try {
      await structure(output, context);
    } catch (error) {
      await structure(source, context);
      throw new Error(`its result does not parse: ${messageOf(error)}`, { cause: error });
    }
    return output;
  }

  return {
    ...adapter,
    get projectFiles(): string[] {
      return [...new Set([adapter, ...languages()].flatMap((plugin) => plugin.projectFiles ?? []))];
    },
    hasStructure,
    structure,
    migrate,
  };
}
