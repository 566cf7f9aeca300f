import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { findProgram } from "./find-program.ts";
import type { Program } from "./program.ts";

const MOST_OUTPUT_BYTES = 256 * 1024 * 1024;
const MOST_MESSAGE_LINES = 8;

export interface Call {
  readonly program: Program;
  /** All but the program's own name. */
  readonly args: readonly string[];
  readonly input: string;
  readonly directory: string;
}

/** The program ran and refused its input, which another input might not make it do. */
export class Refusal extends Error {
  /** All that it printed. */
  readonly report: string;

  constructor(headline: string, report: string) {
    const excerpt = report
      .split("\n")
      .filter((line) => line.trim() !== "")
      .slice(0, MOST_MESSAGE_LINES);
    super([headline, ...excerpt.map((line) => line.slice(0, 300))].join("\n"));
    this.report = report;
  }
}

/** A fault that no one file has caused. The host reads `isShared`, and reports it once for all files. */
export class SetupError extends Error {
  readonly isShared = true;
}

let running = 0;
const waiting: (() => void)[] = [];

function decode(chunks: Buffer[], name: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks));
  } catch {
    throw new Refusal(`${name} wrote something that is not UTF-8`, "");
  }
}

function collectOutput(path: string, { program, args, input, directory }: Call): Promise<Buffer[]> {
  const { name, timeout } = program;
  return new Promise((resolve, reject) => {
    const child = spawn(path, args, { cwd: directory, windowsHide: true });
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    let bytes = 0;
    const stop = (problem: string): void => {
      clearTimeout(timer);
      child.kill("SIGKILL");
      // A process that it started may still hold the pipes.
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
      reject(new Error(`${name} ${problem}`));
    };
    const timer = setTimeout(
      () => stop(`timed out after ${timeout} s (see its "timeout" in the config)`),
      timeout * 1000,
    );
    const collectInto = (chunks: Buffer[]) => (chunk: Buffer) => {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MOST_OUTPUT_BYTES) stop("wrote output without end");
    };
    child.on("error", (error) => stop(`could not start: ${error.message}`));
    child.stdout.on("data", collectInto(output));
    child.stderr.on("data", collectInto(errors));
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      if (status === 0) return resolve(output);
      const report = Buffer.concat(errors.length > 0 ? errors : output).toString();
      reject(new Refusal(signal ? `${name} was ended by ${signal}` : `${name} exited with status ${status}`, report));
    });
    // A program that stops reading says why by its exit.
    child.stdin.on("error", () => undefined).end(input);
  });
}

/** Runs a program, never through a shell and at most one for each core, and returns its standard output. */
export async function runProgram(call: Call): Promise<string> {
  const { command, name, howToGet } = call.program;
  const path = findProgram(command[0], call.directory);
  if (path === undefined) {
    throw new SetupError(
      `cannot find the program "${command[0]}". ${howToGet}, or give its path in options.exec.programs.${name}.command`,
    );
  }
  if (running < availableParallelism()) running++;
  else await new Promise<void>((start) => waiting.push(start));
  try {
    return decode(await collectOutput(path, call), name);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
