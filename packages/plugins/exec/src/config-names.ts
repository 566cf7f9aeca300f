/** The files that decide what each preset prints, in a file's folder or above it. `.editorconfig` is the host's care. */
export const CONFIG_NAMES = {
  ruff: [".ruff.toml", "ruff.toml", "pyproject.toml"],
  rustfmt: [".rustfmt.toml", "rustfmt.toml", "Cargo.toml"],
  rubocop: [".rubocop.yml", ".ruby-version", "Gemfile.lock"],
} as const;
