import type { ExecContext } from "./options.ts";
import type { Program } from "./program.ts";
import { runProgram } from "./run-program.ts";

/** One text for one program. */
export interface Request {
  readonly program: Program;
  readonly text: string;
  readonly context: ExecContext;
}

/** Pipes the text through the program, with `more` after its own arguments. */
export function pipe({ program, text, context }: Request, more: readonly string[] = []): Promise<string> {
  const fill = (argument: string): string =>
    argument.replaceAll(/\{file\}|\{lineLength\}/g, (name) =>
      name === "{file}" ? context.file : String(context.lineLength),
    );
  const args = [...program.command.slice(1).map(fill), ...more];
  return runProgram({ program, args, input: text, directory: context.directory });
}
