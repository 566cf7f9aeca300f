import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { codeOf, describeFileError, UserError } from "@dotfmt/host";
import { type Environment, environmentFor } from "./environment.ts";

function spawnGit(
  cwd: string,
  env: Environment,
  args: readonly string[],
  input?: Uint8Array | string,
): { output: Buffer; problem?: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, env, input, maxBuffer: Infinity });
  if (codeOf(error) === "ENOENT") throw new UserError("git is not installed, or not on the PATH");
  if (status === 0) return { output: stdout };
  const problem =
    stderr
      ?.toString()
      .trim()
      .replace(/^(?:fatal|error): /, "") || (error ? describeFileError(error) : "");
  return { output: stdout, problem: `git ${args[0]}: ${problem || `exit status ${status}`}` };
}

/** The git repository around a folder. Its commands run at the top, so all paths are relative to that. */
export class Repository {
  readonly top: string;
  private readonly env: Environment;

  private constructor(top: string, env: Environment) {
    this.top = top;
    this.env = env;
  }

  static around(cwd: string): Repository {
    const env = environmentFor(cwd, (args, without) =>
      spawnGit(cwd, without, ["rev-parse", ...args])
        .output.toString()
        .split(/\r?\n/),
    );
    const { output, problem } = spawnGit(cwd, env, ["rev-parse", "--show-toplevel"]);
    if (problem) throw new UserError(problem);
    return new Repository(realpathSync(output.toString().replace(/\r?\n$/, "")), env);
  }

  withIndex(path: string): Repository {
    return new Repository(this.top, { ...this.env, GIT_INDEX_FILE: path });
  }

  /** Undefined where git fails. */
  attempt(args: readonly string[]): Buffer | undefined {
    const { output, problem } = spawnGit(this.top, this.env, args);
    return problem ? undefined : output;
  }

  run(args: readonly string[], input?: Uint8Array | string): Buffer {
    const { output, problem } = spawnGit(this.top, this.env, args, input);
    if (problem) throw new UserError(problem);
    return output;
  }

  /** For a command that is given `-z`. */
  fields(args: readonly string[]): string[] {
    return this.run(args).toString().split("\0").slice(0, -1);
  }
}
