import { hash } from "node:crypto";
import { statSync } from "node:fs";
import type { Place } from "../options.ts";
import { ElixirError, ElixirProcess, Stopped } from "./elixir-process.ts";

export interface FormatRequest {
  readonly place: Place;
  readonly plugins: readonly string[];
  readonly text: string;
  readonly file: string;
  /** An extension; or a sigil, its modifiers, its opening delimiter and its line. */
  readonly subject: readonly string[];
  readonly lineLength: number | undefined;
  readonly timeout: number;
}

interface Description {
  readonly keywords: unknown;
  readonly keys: readonly string[];
  readonly plugins: readonly (readonly [name: string, extensions: string[], sigils: string[]])[];
  readonly stamp: string;
}

const START_SECONDS = 60;
const COMPILE_SECONDS = 600;

const timedOut = (what: string, seconds: number): string =>
  `${what} timed out after ${seconds} s (see options.mix.timeout)`;

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs}`;
}

/** The Elixir of one Mix project. It is started anew when it has crashed, or when code that it holds was edited. */
class Resident {
  private readonly root: string;
  private elixir: ElixirProcess | undefined;
  /** The configs that the process has loaded. */
  private readonly configs = new Set<string>();
  /** The files that its code came from, as they were then. */
  private readonly stamps = new Map<string, string>();
  /** The plugins that may be missing, as the last `load` was told. */
  private optional: readonly string[] = [];
  private turn: Promise<unknown> = Promise.resolve();
  /** After a crash, texts go one at a time, so that the next crash fails only the text that causes it. */
  private hasCrashed = false;

  constructor(root: string) {
    this.root = root;
  }

  load(config: string, optional: readonly string[], timeout: number): Promise<Description> {
    this.optional = optional;
    return this.inTurn(() => {
      if ([...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp)) this.retire();
      return this.describe(config, timeout);
    });
  }

  async format(request: FormatRequest): Promise<string> {
    if (!this.hasCrashed) {
      try {
        return await this.formatWith(await this.inTurn(() => this.prepare(request)), request);
      } catch (error) {
        if (!(error instanceof Stopped)) throw error;
        this.hasCrashed = true;
      }
    }
    return this.inTurn(async () => this.formatWith(await this.prepare(request), request)).catch((error) => {
      throw error instanceof Stopped ? new ElixirError(`${error.message} in ${request.plugins.join(", ")}`) : error;
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private retire(): void {
    this.elixir?.retire();
    this.elixir = undefined;
  }

  private async started(): Promise<ElixirProcess> {
    if (this.elixir?.isAlive) return this.elixir;
    this.configs.clear();
    this.stamps.clear();
    const elixir = (this.elixir = new ElixirProcess(this.root));
    await elixir.ask(["start"], START_SECONDS, `Mix did not start within ${START_SECONDS} s`);
    return elixir;
  }

  private async prepare({ place: { config }, timeout }: FormatRequest): Promise<ElixirProcess> {
    if (!this.elixir?.isAlive || !this.configs.has(config)) await this.describe(config, timeout);
    return this.started();
  }

  private async describe(config: string, timeout: number): Promise<Description> {
    try {
      const elixir = await this.started();
      const late = timedOut("reading this config", timeout);
      const [keywords, keys, digest] = await elixir.ask<[unknown, string[], string]>(["read", config], timeout, late);
      const slow = `compiling its plugins took more than ${COMPILE_SECONDS} s. Run mix compile first`;
      const code = await elixir.ask<string[]>(["compile", config, ...this.optional], COMPILE_SECONDS, slow);
      const stuck = timedOut("asking its plugins for their features", timeout);
      const plugins = await elixir.ask<Description["plugins"]>(["features", config], timeout, stuck);
      this.configs.add(config);
      for (const path of code) this.stamps.set(path, stampOf(path));
      const stamp = hash("sha1", [digest, ...code.map((path) => this.stamps.get(path))].join());
      return { keywords, keys, plugins, stamp };
    } catch (error) {
      // Mix runs each task only once, so a later try needs a new process.
      this.retire();
      throw error;
    }
  }

  private formatWith(elixir: ElixirProcess, request: FormatRequest): Promise<string> {
    const { place, plugins, text, file, subject, lineLength = "", timeout } = request;
    const fields = ["format", place.config, plugins.join(" "), text, file, String(lineLength), ...subject];
    return elixir.ask(fields, timeout, timedOut(plugins.join(", "), timeout));
  }
}

const residents = new Map<string, Resident>();

export function residentFor(root: string): Resident {
  const resident = residents.get(root) ?? new Resident(root);
  residents.set(root, resident);
  return resident;
}
