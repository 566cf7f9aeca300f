import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { LayoutSettings } from "@dotfmt/core";
import { loadOnce } from "@dotfmt/plugin";
import type { Cache, ECFile, Props } from "editorconfig";
import { folderOf } from "../files/paths.ts";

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

function readIfPresent(name: string): ECFile | undefined {
  try {
    return existsSync(name) ? { name, contents: readFileSync(name) } : undefined;
  } catch {
    return undefined;
  }
}

/** The `.editorconfig` files at or above a folder. */
interface Above {
  /** The nearest comes first. */
  readonly files: ECFile[];
  readonly text: string;
}

const NONE: Above = { files: [], text: "" };

/** Reads `.editorconfig` files, each once. The parser is slow to load, so it waits until one is found. */
export class EditorConfigs {
  private readonly byFolder = new Map<string, Above>();
  private readonly parsed: Cache = new Map();
  private readonly knownWithout: ReadonlySet<string> | undefined;

  /** Takes the folders that are known to have none. */
  constructor(knownWithout?: ReadonlySet<string>) {
    this.knownWithout = knownWithout;
  }

  /** The text of every `.editorconfig` at or above a folder: a cache key that needs no parsing. */
  textAbove(directory: string): string {
    return this.above(directory).text;
  }

  reaches(file: string): boolean {
    return this.above(folderOf(file)) !== NONE;
  }

  async layoutFor(file: string): Promise<LayoutSettings | undefined> {
    const { files } = this.above(folderOf(file));
    if (files.length === 0) return undefined;
    // The library's own search would try to open one in every folder.
    return toLayout((await loadLibrary()).parseFromFilesSync(file, files, { cache: this.parsed, unset: true }));
  }

  private above(directory: string): Above {
    let above = this.byFolder.get(directory);
    if (above) return above;
    const parent = folderOf(directory);
    above = parent === directory ? NONE : this.above(parent);
    const own = this.knownWithout?.has(directory) ? undefined : readIfPresent(join(directory, ".editorconfig"));
    if (own) above = { files: [own, ...above.files], text: `${directory}\n${own.contents}${above.text}` };
    this.byFolder.set(directory, above);
    return above;
  }
}
