// The declarations of dotfmt/plugin as released. They are only ever added to.

export interface Layout {
  readonly lineLength: number;
  readonly indentWidth: number;
  readonly useTabs: boolean;
  readonly endOfLine: "auto" | "lf" | "crlf";
}
export interface Features {
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  readonly sigils?: readonly string[];
  readonly fallback?: boolean;
}
export interface Region {
  readonly sigil: string;
  readonly text: string;
  readonly offset: number;
  readonly modifiers?: string;
  readonly lineLength?: number;
  readonly onError?: "fail" | "warn" | "note";
}
export interface Context<Options = unknown> extends Layout {
  readonly options: Options;
  readonly file: string;
  readonly directory: string;
  readonly extension?: string;
  readonly sigil?: string;
  readonly modifiers?: string;
  readonly chain: readonly string[];
  readonly migrate: boolean;
  optionsOf(plugin: string): unknown;
  canEmbed(sigil: string): boolean;
  embed(region: Region): Promise<string | undefined>;
  warn(message: string, offset?: number): void;
}
export interface Node {
  readonly type: string;
  readonly value?: string;
  readonly children?: readonly Node[];
  readonly offset?: number;
  readonly sigil?: string;
}
export interface Plugin<Options = unknown> {
  readonly name: string;
  readonly version?: string;
  readonly options?: OptionSpecs<Options>;
  readonly layout?: Partial<Layout>;
  readonly concurrency?: number;
  readonly keepsReturnsInLiterals?: boolean;
  features(options: Options): Features;
  format(source: string, context: Context<Options>): string | Promise<string>;
  structure?(source: string, context: Context<Options>): Node | Promise<Node>;
  hasStructure?(context: Context<Options>): boolean;
  migrate?(source: string, context: Context<Options>): string | Promise<string>;
  readonly migratesWith?: readonly Pick<Plugin, "name" | "options">[];
  fingerprint?(options: Options, directory: string): string | Promise<string>;
}
export declare function definePlugin<const Specs extends UntypedOptionSpecs = Record<never, never>>(
  plugin: Omit<Plugin<OptionsFrom<Specs>>, "options"> & {
    readonly options?: Specs;
  },
): Plugin<OptionsFrom<Specs>>;
export type ValueSpec =
  | {
      readonly type: "boolean";
    }
  | {
      readonly type: "integer" | "number";
      readonly minimum?: number;
      readonly maximum?: number;
    }
  | {
      readonly type: "string";
      readonly enum?: readonly string[];
      readonly pattern?: string;
    }
  | {
      readonly type: "array";
      readonly items: ValueSpec;
    }
  | {
      readonly type: "object";
      readonly properties?: Readonly<
        Record<
          string,
          ValueSpec & {
            readonly help?: string;
          }
        >
      >;
      readonly required?: readonly string[];
      readonly additionalProperties?: ValueSpec | true;
    }
  | {
      readonly anyOf: readonly ValueSpec[];
    };
export type OptionSpec<Value = unknown> = ValueSpec & {
  readonly help: string;
  readonly default?: Value;
  readonly migration?: boolean;
};
type UntypedOptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionSpecs<Options> = UntypedOptionSpecs & {
  readonly [Name in keyof Options]-?: OptionSpec<Options[Name]>;
};
type ValueFrom<Spec> = Spec extends {
  readonly anyOf: readonly (infer Member)[];
}
  ? ValueFrom<Member>
  : Spec extends {
        readonly enum: readonly (infer Choice)[];
      }
    ? Choice
    : Spec extends {
          readonly type: "boolean";
        }
      ? boolean
      : Spec extends {
            readonly type: "integer" | "number";
          }
        ? number
        : Spec extends {
              readonly type: "string";
            }
          ? string
          : Spec extends {
                readonly items: infer Item;
              }
            ? readonly ValueFrom<Item>[]
            : ObjectFrom<Spec>;
type RequiredKeys<Spec> = Spec extends {
  readonly required: readonly (infer Key)[];
}
  ? Key
  : never;
type ObjectFrom<Spec> = Spec extends {
  readonly properties: infer Fields;
}
  ? {
      readonly [Key in keyof Fields]?: ValueFrom<Fields[Key]>;
    } & {
      readonly [Key in keyof Fields & RequiredKeys<Spec>]: ValueFrom<Fields[Key]>;
    }
  : Spec extends {
        readonly additionalProperties: infer Other extends object;
      }
    ? {
        readonly [key: string]: ValueFrom<Other>;
      }
    : {
        readonly [key: string]: unknown;
      };
export type OptionsFrom<Specs> = {
  readonly [Name in keyof Specs]: Specs[Name] extends {
    readonly default: unknown;
  }
    ? ValueFrom<Specs[Name]>
    : ValueFrom<Specs[Name]> | undefined;
};
export interface Doc {
  readonly isDoc?: never;
}
export type Content = Doc | string;
export declare function text(content: string, width?: number): Doc;
export declare const empty: Doc;
export declare const hardLine: Doc;
export declare function concat(parts: readonly Content[]): Doc;
export declare function join(items: readonly Content[], separator: Content): Doc;
export declare function groupBreak(flat?: string): Doc;
export declare function flexBreak(flat?: string): Doc;
export declare function nest(content: Content, by: number | "cursor" | "margin"): Doc;
export declare function nestWhenBroken(content: Content, by: number | "cursor"): Doc;
export declare function group(content: Content, mode?: "normal" | "optimistic" | "pessimistic" | "inherit"): Doc;
export declare function forceBreak(content: Content): Doc;
export declare function ifBreak(broken: Content, flat?: Content): Doc;
export declare function hug(content: Content, enabled?: boolean): Doc;
export declare function shortcut(flat: string, build: () => Doc, width?: number): Doc;
export declare function collapseLines(most: number): Doc;
export declare function unlimited(content: Content): Doc;
export interface PrintOptions {
  readonly lineLength: number;
  readonly fit?: "elixir" | "erlfmt" | "prettier";
  readonly useTabs?: boolean;
  readonly indentWidth?: number;
}
export declare function print(doc: Doc, options: PrintOptions): string;
export declare function loadOnce<Module>(load: () => Promise<Module>): () => Promise<Module>;
export declare class SourceError extends Error {
  readonly name: string;
  readonly offset: number;
  constructor(message: string, offset: number);
}
export interface Position {
  readonly line: number;
  readonly column: number;
}
export declare function positionAt(text: string, offset: number): Position;
export declare function offsetAt(text: string, { line, column }: Position): number;
export declare function graphemeCount(text: string): number;
export declare function columnCount(text: string): number;
export {};
