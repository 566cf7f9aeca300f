import type { OptionsFrom, OptionSpecs } from "@dotfmt/plugin";

export const OPTIONS = {
  localsWithoutParens: {
    type: "object",
    additionalProperties: {
      type: "array",
      items: {
        anyOf: [
          { type: "integer", minimum: 0 },
          { type: "string", enum: ["*"] },
        ],
      },
    },
    default: {},
    help: 'Local calls that may go without parentheses: each name with its arities, or "*" for any.',
  },
  forceDoEndBlocks: { type: "boolean", default: false, help: "Write every `do:` keyword as a do-end block." },
  migrateBitstringModifiers: {
    type: "boolean",
    migration: true,
    help: "Drop the parentheses of built-in bitstring modifiers, and add them to custom ones.",
  },
  migrateCallParensOnPipe: {
    type: "boolean",
    migration: true,
    help: "Add parentheses to the calls on the right of |>.",
  },
  migrateCharlistsAsSigils: { type: "boolean", migration: true, help: "Write 'charlists' as ~c sigils." },
  migrateUnless: { type: "boolean", migration: true, help: "Write unless as if with the opposite condition." },
} as const satisfies OptionSpecs<unknown>;

export type ElixirOptions = OptionsFrom<typeof OPTIONS>;
