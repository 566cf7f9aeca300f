import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { LayoutSettings } from "@dotfmt/core";
import { loadOnce } from "@dotfmt/plugin";
import type { Cache, Props } from "editorconfig";

const loadLibrary = loadOnce(() => import("editorconfig"));

const positive = (value: unknown): number | undefined =>
  typeof value === "number" && value >= 1 ? Math.floor(value) : undefined;

function toLayout(props: Props): LayoutSettings {
  const { indent_style: style, end_of_line: ending } = props;
  return {
    lineLength: positive(props.max_line_length),
    indentWidth: positive(props.indent_size) ?? positive(props.tab_width),
    useTabs: style === "tab" ? true : style === "space" ? false : undefined,
    endOfLine: ending === "lf" ? "lf" : ending === "crlf" ? "crlf" : undefined,
  };
}

function readIfPresent(path: string): string {
  try {
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

/** Reads `.editorconfig` files, each once. The parser is slow to load, so it waits until one is found. */
export class EditorConfigs {
  private readonly texts = new Map<string, string>();
  private readonly parsed: Cache = new Map();
  private readonly knownWithout: ReadonlySet<string> | undefined;

  /** Takes the folders that are known to have none. */
  constructor(knownWithout?: ReadonlySet<string>) {
    this.knownWithout = knownWithout;
  }

  /** The text of every `.editorconfig` at or above a folder: a cache key that needs no parsing. */
  textAbove(directory: string): string {
    let text = this.texts.get(directory);
    if (text === undefined) {
      const parent = dirname(directory);
      const own = this.knownWithout?.has(directory) ? "" : readIfPresent(join(directory, ".editorconfig"));
      text = (own && `${directory}\n${own}`) + (parent === directory ? "" : this.textAbove(parent));
      this.texts.set(directory, text);
    }
    return text;
  }

  reaches(file: string): boolean {
    return this.textAbove(dirname(file)) !== "";
  }

  async layoutFor(file: string): Promise<LayoutSettings | undefined> {
    if (!this.reaches(file)) return undefined;
    return toLayout((await loadLibrary()).parseSync(file, { cache: this.parsed, unset: true }));
  }
}
