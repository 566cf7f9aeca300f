/** The type of an option's value: a subset of JSON Schema. */
export type ValueSpec =
  | { readonly type: "boolean" }
  | { readonly type: "integer" | "number"; readonly minimum?: number; readonly maximum?: number }
  | { readonly type: "string"; readonly enum?: readonly string[]; readonly pattern?: string }
  | { readonly type: "array"; readonly items: ValueSpec }
  | {
      readonly type: "object";
      readonly properties?: Readonly<Record<string, ValueSpec & { readonly help?: string }>>;
      readonly required?: readonly string[];
      /** The type of every other key's value, or `true` for any. Without it, other keys are errors. */
      readonly additionalProperties?: ValueSpec | true;
    }
  | { readonly anyOf: readonly ValueSpec[] };

export type OptionSpec<Value = unknown> = ValueSpec & {
  /** One sentence, shown by editors through the JSON schema. */
  readonly help: string;
  readonly default?: Value;
  /** Setting this option (to anything but `false`) asks for the plugin's `migrate`. */
  readonly migration?: boolean;
};

export type UntypedOptionSpecs = Readonly<Record<string, OptionSpec>>;

export type OptionSpecs<Options> = UntypedOptionSpecs & {
  readonly [Name in keyof Options]-?: OptionSpec<Options[Name]>;
};

type ValueFrom<Spec> = Spec extends { readonly anyOf: readonly (infer Member)[] }
  ? ValueFrom<Member>
  : Spec extends { readonly enum: readonly (infer Choice)[] }
    ? Choice
    : Spec extends { readonly type: "boolean" }
      ? boolean
      : Spec extends { readonly type: "integer" | "number" }
        ? number
        : Spec extends { readonly type: "string" }
          ? string
          : Spec extends { readonly items: infer Item }
            ? readonly ValueFrom<Item>[]
            : ObjectFrom<Spec>;

type RequiredKeys<Spec> = Spec extends { readonly required: readonly (infer Key)[] } ? Key : never;

type ObjectFrom<Spec> = Spec extends { readonly properties: infer Fields }
  ? { readonly [Key in keyof Fields]?: ValueFrom<Fields[Key]> } & {
      readonly [Key in keyof Fields & RequiredKeys<Spec>]: ValueFrom<Fields[Key]>;
    }
  : Spec extends { readonly additionalProperties: infer Other extends object }
    ? { readonly [key: string]: ValueFrom<Other> }
    : { readonly [key: string]: unknown };

/** The options that a plugin receives. One without a default may be undefined. */
export type OptionsFrom<Specs> = {
  readonly [Name in keyof Specs]: Specs[Name] extends { readonly default: unknown }
    ? ValueFrom<Specs[Name]>
    : ValueFrom<Specs[Name]> | undefined;
};
