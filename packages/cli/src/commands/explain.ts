import { Project } from "@dotfmt/host";
import { explainFile, type Setting } from "@dotfmt/host/explain";
import type { Arguments } from "../flags.ts";
import { projectOptionsOf } from "../settings.ts";
import { printable, stdout } from "../terminal.ts";

const LABEL_WIDTH = 9;
// A longer value pushes only its own origin to the right.
const MOST_VALUE_WIDTH = 24;

const field = (label: string, text: string): string =>
  `  ${stdout.paint("dim", label.padEnd(LABEL_WIDTH))}${printable(text)}`;

function tabulate(settings: readonly Setting[]): string[] {
  const rows = settings.map(({ name, value, origin }) =>
    [name, JSON.stringify(value) ?? "not set", origin].map(printable),
  );
  const nameWidth = Math.max(...rows.map(([name]) => name.length));
  const valueWidth = Math.min(MOST_VALUE_WIDTH, Math.max(...rows.map(([, value]) => value.length)));
  return rows.map(
    ([name, value, origin]) =>
      `  ${name.padEnd(nameWidth)}  ${value.padEnd(valueWidth)}  ${stdout.paint("dim", origin)}`,
  );
}

export async function runExplain(args: Arguments, cwd: string): Promise<void> {
  const options = projectOptionsOf(args, cwd);
  const explanation = await explainFile(new Project(options), args.text("explain") ?? "", options.layout ?? {});
  const { file, config, verdict, overrides, notes, extension, chain, readings, projectFiles, sigils } = explanation;
  const plugins = `${chain.map(({ name }) => name).join(", then ")} (by ${extension ?? "its name"})`;
  const lines = [
    stdout.paint("bold", printable(file)),
    field("status", verdict),
    field("config", config),
    ...overrides.map((override) => field("override", override)),
    ...notes.map((note) => field("note", note)),
    ...(chain.length > 0 ? [field("plugins", plugins)] : []),
    ...readings.map((reading) => field("reading", reading)),
    ...projectFiles.map((projectFile) => field("project", projectFile)),
    ...[...sigils].map(([takers, names], index) =>
      field(index === 0 ? "sigils" : "", `${names.join(" ")} -> ${takers}`),
    ),
    ...chain.flatMap(({ name, settings }) => ["", stdout.paint("bold", printable(name)), ...tabulate(settings)]),
  ];
  stdout.write(`${lines.join("\n")}\n`);
}
