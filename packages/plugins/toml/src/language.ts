import { type DataLanguage, dataLanguage } from "@dotfmt/oxfmt";
import { structureOf } from "./structure.ts";

export const language: DataLanguage = dataLanguage({
  name: "toml",
  // Python's pylock.toml, Julia's Manifest.toml, and any other that says what it is.
  lockFile: /^(?:pylock(?:\..+)?|(?:Julia)?Manifest(?:-v[\d.]+)?|.*[.-]lock)\.toml$/,
  isIndented: false,
  read: structureOf,
});
