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
    default: true,
    help: "Write <%= expression %> as {expression} wherever that means the same.",
  },
} as const satisfies OptionSpecs<unknown>;

export type HeexOptions = OptionsFrom<typeof OPTIONS>;
