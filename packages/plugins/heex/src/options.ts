import type { OptionsFrom, OptionSpecs } from "@dotfmt/plugin";

export const OPTIONS = {
  inlineMatcher: {
    type: "array",
    items: {
      anyOf: [{ type: "string" }, { type: "object", properties: { regex: { type: "string" } }, required: ["regex"] }],
    },
    default: ["link", "button"],
    help: 'Tags and components to lay out as inline: those whose name holds a string, or matches a {"regex": …}.',
  },
  migrateEexToCurlyInterpolation: {
    type: "boolean",
    help: "Write <%= expression %> as {expression} wherever that means the same. Unset, it is on unless mix.lock or mix.exs allows a LiveView before 1.0.",
  },
} as const satisfies OptionSpecs<unknown>;

export type HeexOptions = OptionsFrom<typeof OPTIONS>;
