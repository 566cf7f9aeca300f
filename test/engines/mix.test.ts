import { execFileSync, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { FMT, REPOSITORY, scratchProject } from "../support/scratch-project.ts";

const MANIFEST =
  'defmodule Shop.MixProject do\n  use Mix.Project\n  def project, do: [app: :shop, version: "1.0.0"]\nend\n';

const plugin = (name, features, body) => `defmodule ${name} do
  @behaviour Mix.Tasks.Format
  def features(_opts), do: ${features}

  def format(text, opts) do
    _ = {text, opts}
    ${body}
  end
end
`;

const NOTES = '[extensions: [".note"], sigils: [:N]]';
const SHOUT = plugin("Shout", NOTES, "String.upcase(text)");
const LOG_PID = 'File.write!("pids", System.pid() <> "\\n", [:append])';

/** A Mix project whose own code holds its plugins. */
const mixProject = (plugins, files, { keys = "", mix = {} } = {}) =>
  scratchProject({
    "mix.exs": MANIFEST,
    ".formatter": { plugins: ["mix"], options: { mix } },
    ".formatter.exs": `[plugins: [${Object.keys(plugins)}], inputs: ["src/*.*"], ${keys}]`,
    ...Object.fromEntries(Object.entries(plugins).map(([name, source]) => [`lib/${name}.ex`, source])),
    ...files,
  });

const pidsOf = (project) => [...new Set(project.read("pids").trim().split("\n"))];

function isRunning(pid) {
  try {
    return !execFileSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).startsWith("Z");
  } catch {
    return false;
  }
}

const expectNoneLeft = (project) =>
  vi.waitFor(() => expect(pidsOf(project).filter(isRunning)).toEqual([]), { timeout: 20_000 });

test("a plugin formats an extension and a sigil as it does under mix format", () => {
  const body = 'text |> String.upcase() |> String.replace("BYE", opts[:signature])';
  const plugins = { Sign: plugin("Sign", NOTES, body) };
  const files = {
    "src/a.note": 'héllo "you"\nbye\n',
    "src/b.ex": 'def a do\n    b  = ~N"""\n    hello\n      bye\n    """\n  {b,~N[x],~S[y]}\nend\n',
  };
  const [ours, theirs] = [1, 2].map(() => mixProject(plugins, files, { keys: 'signature: "YOURS"' }));
  const { status, stderr } = ours.fmt();
  expect([status, stderr]).toEqual([0, expect.stringContaining("2 files formatted (2 unproved)")]);
  expect(ours.read("src/a.note")).toBe('HÉLLO "YOU"\nYOURS\n');
  expect(ours.read("src/b.ex")).toContain('~N"""\n  HELLO\n    YOURS\n  """');

  execFileSync("mix", ["do", "compile", "+", "format"], { cwd: theirs.root, stdio: "pipe" });
  for (const name of Object.keys(files)) expect(ours.read(name)).toBe(theirs.read(name));
});

test("plugins that claim the same text run in the config's order", () => {
  const plugins = { Shout: SHOUT, Sign: plugin("Sign", NOTES, 'text <> " x"') };
  expect(mixProject(plugins, {}).fmt(["--stdin-filename", "a.note"], { input: "a" }).stdout).toBe("A x");
});

test("a plugin gets the options that Mix passes", () => {
  const keys = "~w(extension sigil modifiers opening_delimiter line own line_length locals_without_parens)a";
  const report = `inspect({Path.basename(opts[:file]), Enum.sort(Keyword.take(opts, ${keys}))}, charlists: :as_lists)`;
  const project = mixProject(
    { Report: plugin("Report", NOTES, report) },
    {
      "src/a.note": "a",
      "src/b.ex": "a\n~N|b|x\n",
      "deps/web/.formatter.exs": "[export: [locals_without_parens: for(n <- 1..1, do: {:plug, div(n, 1)})]]",
    },
    { keys: "own: %{a: 1}, line_length: 300, import_deps: [:web]" },
  );
  project.fmt();
  const shared = "line_length: 300, locals_without_parens: [plug: 1]";
  expect(project.read("src/a.note")).toBe(`{"a.note", [extension: ".note", ${shared}, own: %{a: 1}]}`);
  expect(project.fmt(["--line-length", "70", "--stdin-filename", "src/a.note"], { input: "a" }).stdout).toContain(
    "line_length: 70,",
  );
  expect(project.read("src/b.ex")).toBe(
    `a\n~N|{"b.ex", [line: 2, ${shared}, modifiers: [120], opening_delimiter: "\\|", own: %{a: 1}, sigil: :N]}|x\n`,
  );
});

test("one process serves every thread and subdirectory, whatever its plugins print, and ends with the run", async () => {
  const noisy = `${LOG_PID}; IO.puts("said"); :erlang.display(:raw); IO.gets(""); String.upcase(text)`;
  const names = Array.from({ length: 150 }, (_item, index) => `${index % 2 ? "src" : "sub"}/${index}.note`);
  const project = mixProject(
    { Shout: plugin("Shout", NOTES, noisy) },
    {
      ...Object.fromEntries(names.map((name) => [name, `${name}\n`])),
      "sub/.formatter.exs": '[plugins: [Shout], inputs: ["*.note"]]',
    },
    { keys: 'subdirectories: ["sub"]' },
  );
  const { status, stdout, stderr } = project.fmt(["--jobs", "3", "--timeout", "60", "--reporter", "json"]);
  expect([status, JSON.parse(stdout).files.length, stderr]).toEqual([0, 150, expect.stringContaining("said")]);
  expect(names.map(project.read)).toEqual(names.map((name) => `${name.toUpperCase()}\n`));
  expect(pidsOf(project)).toHaveLength(1);
  await expectNoneLeft(project);
});

test("Elixir evaluates a config that is more than data, with no Mix project too, but only if mix is listed", () => {
  const project = scratchProject({
    "shout.exs": `File.touch!("ran")\n${SHOUT}`,
    ".formatter.exs":
      'Code.require_file("shout.exs")\n[plugins: [Shout], inputs: ["*.note", "*.ex"], line_length: div(20, 2)]',
    "a.note": "a\n",
    "b.ex": "[:aaaaaa, :bbbbbb]\n",
  });
  expect(project.fmt()).toMatchObject({ status: 2, stderr: expect.stringContaining('list the plugin "mix"') });
  expect(existsSync(project.path("ran"))).toBe(false);

  project.write(".formatter", { plugins: ["mix"] });
  expect(project.fmt().status).toBe(0);
  expect(["a.note", "b.ex"].map(project.read)).toEqual(["A\n", "[\n  :aaaaaa,\n  :bbbbbb\n]\n"]);
});

test("the cache holds until the plugin is edited", () => {
  const project = mixProject({ Shout: plugin("Shout", NOTES, `${LOG_PID}; text`) }, { "src/a.note": "a\n" });
  execFileSync("touch", ["-d", "1 minute ago", project.path("lib/Shout.ex")]);
  for (let run = 0; run < 2; run++) expect(project.statuses()).toEqual({ "src/a.note": "unchanged" });
  expect(pidsOf(project)).toHaveLength(1);
  project.write("lib/Shout.ex", SHOUT);
  expect(project.statuses()).toEqual({ "src/a.note": "changed" });
});

describe("the proof", () => {
  const ELIXIR = '[extensions: [".ex"]]';
  const RENAME = '[text |> String.replace("old", "new") |> Code.format_string!(opts), ?\\n]';
  const SOURCE = { "src/a.ex": 'old( ~N"a" )\n' };

  test("uses our structure of a language that is not listed", () => {
    const tidy = plugin("Tidy", '[extensions: [".json"]]', 'String.replace(text, [" ", "9"], "")');
    const project = mixProject({ Tidy: tidy }, { "src/a.json": "[1, 2]\n", "src/b.json": "[1, 29]\n" });
    const { status, stderr } = project.fmt();
    expect([status, project.read("src/a.json"), project.read("src/b.json")]).toEqual([3, "[1,2]\n", "[1, 29]\n"]);
    expect(stderr).toContain("1 file formatted, 1 failed");
  });

  test("stops a plugin that rewrites code, until that is asked for", () => {
    const project = mixProject({ Rename: plugin("Rename", ELIXIR, RENAME) }, SOURCE);
    expect(project.fmt()).toMatchObject({ status: 3, stderr: expect.stringContaining("options.mix.migrations") });
    expect(project.read("src/a.ex")).toBe(SOURCE["src/a.ex"]);
    expect(project.fmt(["--migrate", "--stdin-filename", "src/a.ex"], { input: "old 1" }).stdout).toBe("new(1)\n");
    project.write(".formatter", { plugins: ["mix"], options: { mix: { migrations: ["Rename"] } } });
    expect([project.fmt().status, project.read("src/a.ex")]).toEqual([0, 'new(~N"a")\n']);
  });

  test("takes Styler for a migration, which gets the formatters of sigils and must give code that parses", () => {
    const body = `if text =~ "break", do: "(", else: ${RENAME}`;
    const plugins = { Shout: SHOUT, Styler: plugin("Styler", ELIXIR, body) };
    const project = mixProject(plugins, { ...SOURCE, "src/b.ex": "break\n" });
    expect(project.fmt()).toMatchObject({ status: 2, stderr: expect.stringContaining("its result does not parse") });
    expect(["src/a.ex", "src/b.ex"].map(project.read)).toEqual(['new(~N"A")\n', "break\n"]);
  });

  test("reaches into a sigil, where a migration runs too", () => {
    const files = { "src/a.ex": '~H"<p>a</p>"\n' };
    const project = mixProject({ Edit: plugin("Edit", "[sigils: [:H]]", 'String.replace(text, "a", "b")') }, files);
    expect(project.fmt().status).toBe(3);
    project.write(".formatter", { plugins: ["mix"], options: { mix: { migrations: ["Edit"] } } });
    expect([project.fmt().status, project.read("src/a.ex")]).toEqual([0, '~H"<p>b</p>"\n']);
  });
});

describe("failures", () => {
  test("each costs only the file that causes it", async () => {
    const faults = {
      raises: ['raise "no good"', "Shout: (RuntimeError) no good"],
      located: ['Code.string_to_quoted!("a\\n)", file: opts[:file])', "located.note:2:1"],
      exits: ["Process.exit(self(), :kill)", "its process exited: killed"],
      halts: ["System.halt(7)", "Elixir exited with status 7 in Shout"],
      hangs: ["Process.sleep(:infinity)", "Shout timed out after 5 s"],
      empties: ['""', "Shout gave an empty text"],
      garbles: ["<<255>>", "it gave no text"],
    };
    const clauses = Object.entries(faults).map(([name, [code]]) => `"${name}\\n)" -> ${code}`);
    const body = `${LOG_PID}; case text do\n${clauses.join("\n")}\n_ -> String.upcase(text)\nend`;
    const files = Object.fromEntries(
      [...Object.keys(faults), "fine", "well"].map((name) => [`src/${name}.note`, `${name}\n)`]),
    );
    const project = mixProject({ Shout: plugin("Shout", NOTES, body) }, files, { mix: { timeout: 5 } });
    const { status, stderr } = project.fmt();
    expect(status).toBe(2);
    for (const [name, [, message]] of Object.entries(faults)) {
      expect(stderr).toContain(message);
      expect(project.read(`src/${name}.note`)).toBe(`${name}\n)`);
    }
    expect(["src/fine.note", "src/well.note"].map(project.read)).toEqual(["FINE\n)", "WELL\n)"]);
    await expectNoneLeft(project);
  });

  test.each([
    [
      "does not compile",
      { "lib/Shout.ex": "defmodule Shout do\n  oops(\nend\n" },
      /does not compile[^]*lib\/Shout\.ex/,
    ],
    ["is not there", { "lib/Shout.ex": "" }, /cannot find the Mix plugin Shout/],
    ["is in a config with a mistake", { ".formatter.exs": "[\n  plugins: oops()\n]" }, /\.formatter\.exs:2:1.*oops/],
  ])("a plugin that %s stops the run", (_problem, files, message) => {
    const project = mixProject({ Shout: SHOUT }, { "src/a.ex": "a=1\n", ...files });
    expect(project.fmt()).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(project.read("src/a.ex")).toBe("a=1\n");
  });

  test("Elixir ends even if the command is killed while a plugin hangs", async () => {
    const project = mixProject(
      { Shout: plugin("Shout", NOTES, `${LOG_PID}; Process.sleep(:infinity)`) },
      { "src/a.note": "a" },
    );
    const command = spawn(process.execPath, [FMT], { cwd: project.root, env: project.env, stdio: "ignore" });
    await vi.waitFor(() => expect(pidsOf(project).filter(isRunning)).toHaveLength(1), { timeout: 120_000 });
    command.kill("SIGKILL");
    await expectNoneLeft(project);
  });
});

test("a program that uses the API gets the same result, and is not kept from ending", async () => {
  const project = mixProject({ Shout: plugin("Shout", NOTES, `${LOG_PID}; String.upcase(text)`) }, {});
  const script = `const { readFormatter } = require(${JSON.stringify(`${REPOSITORY}dist/api.js`)});
    readFormatter().then((formatter) => formatter.formatString("a", "src/a.note")).then(console.log);`;
  const options = { cwd: project.root, env: project.env, encoding: "utf8", stdio: "pipe" };
  expect(execFileSync(process.execPath, ["-e", script], options)).toBe("A\n");
  await expectNoneLeft(project);
});
