import { FLAG_GROUPS, type FlagSpec } from "../flags.ts";

const INTRODUCTION = `Formats a project's files, and proves that each change keeps their meaning before it writes.

Usage: fmt [flags] [files | folders | globs | -]

  fmt --init                         write a .formatter for this project
  fmt                                format the inputs of the nearest .formatter
  fmt --check                        in CI: show what is not formatted
  fmt templates/base.html src        format one file and one folder
  fmt --stdin-filename page.html -   format stdin to stdout
`;

const CLOSING = `A .formatter is JSON with comments:

  { "inputs": ["templates/**/*.html"], "plugins": ["django"] }

Exit status: 0 fine, 1 not formatted, 2 bad usage, config or input, 3 not equivalent.
`;

const FLAG_COLUMN = 24;

function describeFlag([name, { short, value, isValueOptional, help }]: [string, FlagSpec]): string {
  const spelling = `${short ? `-${short}, ` : ""}--${name}${value ? ` ${isValueOptional ? `[${value}]` : value}` : ""}`;
  return `  ${spelling.padEnd(FLAG_COLUMN)}${help}\n`;
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(
    ([title, flags]) => `${title}:\n${Object.entries<FlagSpec>(flags).map(describeFlag).join("")}`,
  );
  return [INTRODUCTION, ...groups, CLOSING].join("\n");
}
