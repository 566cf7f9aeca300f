import { describe, expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";

const MESSY = "x=1\n";
const EXPORTS_PLUG =
  "locals = [plug: 1, plug: 2]\n[locals_without_parens: locals, export: [locals_without_parens: locals]]";

const formatted = (project, source, name = "lib/a.ex") =>
  project.fmt(["--stdin-filename", name, "-"], { input: source });

/** The files that a config picks, out of some. */
function picked(config, names) {
  const project = scratchProject({
    ...Object.fromEntries(names.map((name) => [name, MESSY])),
    ".formatter.exs": config,
  });
  return Object.keys(project.statuses(["--dry-run"]));
}

describe("inputs", () => {
  test("globs mean what they mean to Path.wildcard", () => {
    const names = ["a.ex", "a.exs", "a.exx", "lib/.hidden.ex", "lib/deep/b.ex", "(x)/c.ex", "x/c.ex", "!d.ex"];
    expect(picked('[inputs: ["a.ex{,s}"]]', names)).toEqual(["a.ex", "a.exs"]);
    expect(picked('[inputs: "{lib}/**/*.{ex}"]', names)).toEqual(["lib/.hidden.ex", "lib/deep/b.ex"]);
    expect(picked('[inputs: ["(x)/*.ex", "!d.ex"]]', names)).toEqual(["!d.ex", "(x)/c.ex"]);
    expect(picked('[inputs: ["lib", "x/*"]]', names)).toEqual(["x/c.ex"]);
  });

  test("excludes take files out, and a folder's name alone takes none", () => {
    const names = ["lib/a.ex", "lib/gen/b.ex", "lib/gen/deep/c.ex"];
    expect(picked('[inputs: ["lib/**/*.ex"], excludes: ["lib/gen/*"]]', names)).toEqual([
      "lib/a.ex",
      "lib/gen/deep/c.ex",
    ]);
    expect(picked('[inputs: ["lib/**/*.ex"], excludes: ["lib/gen/**/*.ex"]]', names)).toEqual(["lib/a.ex"]);
  });

  test.each([
    'Enum.flat_map(["lib/*.ex"], &Path.wildcard(&1, match_dot: true)) -- ["lib/b.ex"]',
    'Enum.flat_map(~w(lib/*.ex), &Path.wildcard/1) -- Path.wildcard("lib/b*")',
    '["lib/*.ex"] |> Enum.flat_map(fn glob -> Path.wildcard(glob) end) |> Kernel.--(["lib/b.ex"])',
    '["lib/a.ex" | []] ++ ~w[lib/c.ex]',
    '[Path.join(__DIR__, "lib/a.ex"), Path.expand("../lib/c.ex", __ENV__.file)]',
    'Path.wildcard("#{__DIR__}/lib/*.ex") -- [Path.expand("lib/b.ex")]',
  ])("reads %s", (inputs) => {
    expect(picked(`[inputs: ${inputs}]`, ["lib/a.ex", "lib/b.ex", "lib/c.ex"])).toEqual(["lib/a.ex", "lib/c.ex"]);
  });
});

test("a config whose inputs match nothing says so, unless it is only there for others", () => {
  const { fmt } = scratchProject({
    ".formatter.exs": '[inputs: [], subdirectories: ["apps/*"]]',
    "apps/a/.formatter.exs": '[inputs: ["lib/*.ex"]]',
    "apps/b/.formatter.exs": '[inputs: ["lib/*.ex"]]',
    "apps/b/lib/b.ex": "",
  });
  expect(fmt()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: apps\/a\/.formatter.exs: its inputs match no file\n1 file/),
  });
});

describe("the mix plugin", () => {
  const files = { ".formatter": { plugins: ["mix"] }, "a.ex": MESSY };

  test("says so where there is no Elixir, and writes nothing", () => {
    const project = scratchProject({ ...files, ".formatter.exs": '[inputs: ["*.ex"], plugins: [Styler]]' });
    const { status, stderr } = project.fmt([], { env: { PATH: project.root } });
    expect([status, project.read("a.ex")]).toEqual([2, MESSY]);
    expect(stderr).toContain('.formatter.exs: plugin "mix" failed: cannot find the program "elixir"');
  });

  test("says so where there is no .formatter.exs", () => {
    expect(scratchProject(files).fmt().stderr).toContain('the plugin "mix" runs only where');
  });
});

describe("options", () => {
  test("map to ours, and unknown keys are allowed", () => {
    const config =
      "own = [{:pin, 1}, tag: :*]\n[line_length: 20, locals_without_parens: own, migrate: true, other: %{a: ~r/b/, c: D.E}]";
    const { stdout } = formatted(
      scratchProject({ ".formatter.exs": config }),
      "pin 1\ntag 1, 2\nother 'a'\n[:aaaaaaaaa, :bbbbbbbbb]\n",
    );
    expect(stdout).toBe('pin 1\ntag 1, 2\nother(~c"a")\n\n[\n  :aaaaaaaaa,\n  :bbbbbbbbb\n]\n');
  });

  test(".editorconfig has no say", () => {
    const editorConfig = "[*]\nmax_line_length = 10\nindent_style = tab\nindent_size = 8\nend_of_line = crlf\n";
    const source = "if a do\n  [:aaaaaaaaa, :bbbbbbbbb]\nend\n";
    expect(formatted(scratchProject({ ".formatter.exs": "[]", ".editorconfig": editorConfig }), source).stdout).toBe(
      source,
    );
  });

  test("the HEEx and Surface formatters are built in, with their own keys", () => {
    const keys =
      "heex_line_length: 20, surface_line_length: 200, line_length: 10, migrate_eex_to_curly_interpolation: false, inline_matcher: [~r/^x-/]";
    const project = scratchProject({
      ".formatter.exs": `[plugins: [Phoenix.LiveView.HTMLFormatter, Surface.Formatter.Plugin], ${keys}]`,
    });
    expect(formatted(project, '<p id="first" class="second"><%= a+1 %></p>', "a.heex").stdout).toBe(
      '<p\n  id="first"\n  class="second"\n>\n  <%= a + 1 %>\n</p>\n',
    );
    expect(formatted(project, "<x-a>b</x-a><x-a />", "a.heex").stdout).toBe("<x-a>b</x-a><x-a />\n");
    expect(formatted(project, '<p  id="first" class="second" />\n', "a.sface").stdout).toBe(
      '<p id="first" class="second" />\n',
    );
  });

  test("a plugin written in Elixir gets one warning for the whole umbrella", () => {
    const config = '[inputs: ["*.ex"], subdirectories: ["apps/*"], plugins: [Styler]]';
    const project = scratchProject({
      ".formatter.exs": config,
      "a.ex": MESSY,
      "apps/b/.formatter.exs": config,
      "apps/b/b.ex": MESSY,
    });
    const { status, stderr } = project.fmt();
    expect([status, stderr.match(/Styler/g).length, project.read("apps/b/b.ex")]).toEqual([0, 1, "x = 1\n"]);
  });

  test("that warning names all that is not applied, and is in every report", () => {
    const { fmt } = scratchProject({
      ".formatter.exs":
        '[inputs: ["*.ex"], plugins: [Quokka, A.B], attribute_formatters: %{class: C}, tag_formatters: %{}]',
      "a.ex": "",
    });
    const message = expect.stringMatching(/^Quokka, A.B and attribute_formatters need Elixir to run.*"mix"/);
    expect(JSON.parse(fmt(["--reporter", "json"]).stdout).warnings).toEqual([{ path: ".formatter.exs", message }]);
    expect(fmt(["--reporter", "github"]).stdout).toMatch(/^::warning file=.formatter.exs,title=dotfmt::Quokka, A.B/);
  });

  const credo = (checks) => `%{configs: [%{name: "other", checks: []}, %{name: "default", checks: ${checks}}]}`;
  const CHECK = "Credo.Check.Readability.MaxLineLength";

  test.each([
    ["plugins: [Styler]", undefined, 122],
    ["plugins: [Styler], line_length: 130", undefined, 130],
    ["plugins: [Quokka]", undefined, 98],
    ["plugins: [Quokka], line_length: 130", credo("[]"), 130],
    ["plugins: [Quokka]", credo(`%{enabled: [{${CHECK}, [priority: :low, max_length: 140]}]}`), 140],
    ["plugins: [Quokka], line_length: 110", credo(`[{${CHECK}, max_length: 140}]`), 110],
    ["plugins: [Quokka], line_length: 110", credo(`[{${CHECK}, max_length: 80}]`), 80],
    ["plugins: [Quokka]", credo(`[{${CHECK}, false}]`), 98],
    ["plugins: [Quokka]", credo(`%{disabled: [{${CHECK}, max_length: 80}]}`), 98],
    ["plugins: [Quokka]", credo("%{enabled: []}"), 98],
    ["plugins: [Other]", credo(`[{${CHECK}, max_length: 80}]`), 98],
  ])("with %s and the Credo config %s, the width is %i", (keys, config, width) => {
    const project = scratchProject({ ".formatter.exs": `[${keys}]`, ...(config && { ".credo.exs": config }) });
    const fits = `f(:${"a".repeat(width - 4)})\n`;
    expect(formatted(project, fits + fits.replace("a", "aa")).stdout).toBe(
      `${fits}\nf(\n  :${"a".repeat(width - 3)}\n)\n`,
    );
  });

  test("a value of the wrong type is an error at its key", () => {
    const { status, stderr } = scratchProject({ ".formatter.exs": '[\n  line_length: "wide"\n]' }).fmt();
    expect(status).toBe(2);
    expect(stderr).toMatch(/\.formatter\.exs:2:3.*line_length should be/);
  });
});

describe("import_deps", () => {
  const IMPORTER = '[import_deps: [:web], inputs: ["lib/*.ex"]]';
  const UMBRELLA = { ".formatter.exs": '[subdirectories: ["apps/*"]]', "apps/shop/.formatter.exs": IMPORTER };
  const manifest = (options) => `defmodule A.MixProject do\n  defp deps, do: [{:web, ${options}}]\nend\n`;

  test.each([
    ["deps", { ".formatter.exs": IMPORTER, "deps/web/.formatter.exs": EXPORTS_PLUG }, "lib/a.ex"],
    ["an umbrella's deps", { ...UMBRELLA, "deps/web/.formatter.exs": EXPORTS_PLUG }, "apps/shop/lib/a.ex"],
    ["a sibling app", { ...UMBRELLA, "apps/web/.formatter.exs": EXPORTS_PLUG }, "apps/shop/lib/a.ex"],
    [
      "a path",
      { ".formatter.exs": IMPORTER, "mix.exs": manifest('path: "vendor/w"'), "vendor/w/.formatter.exs": EXPORTS_PLUG },
      "lib/a.ex",
    ],
    [
      "deps, from a .formatter",
      { ".formatter": { plugins: ["elixir"], importDeps: ["web"] }, "deps/web/.formatter.exs": EXPORTS_PLUG },
      "lib/a.ex",
    ],
  ])("finds a dependency in %s", (_place, files, name) => {
    expect(formatted(scratchProject(files), "plug :a\nother :b\n", name).stdout).toBe("plug :a\nother(:b)\n");
  });

  test("needs nothing of a dependency but its export", () => {
    const config =
      'inputs = File.ls!(".")\n[inputs: inputs, plugins: [Styler], export: [locals_without_parens: [plug: 1]]]';
    const project = scratchProject({
      ".formatter.exs": "[import_deps: [:web, :bare]]",
      "deps/web/.formatter.exs": config,
      "deps/bare/mix.exs": "",
    });
    expect(formatted(project, "plug :a\n")).toMatchObject({ stdout: "plug :a\n", stderr: "" });
  });

  describe("with one missing", () => {
    const FENCE = "```elixir\nplug :a\n```\n";
    const clone = () =>
      scratchProject({
        ".formatter.exs": '[import_deps: [:web], inputs: ["lib/*"], plugins: [Phoenix.LiveView.HTMLFormatter]]',
        ".formatter": { plugins: ["markdown"], inputs: ["*.md"] },
        "lib/a.ex": "plug :a\n",
        "lib/b.heex": "{plug :a}\n",
        "c.md": `#  C\n\n${FENCE}`,
      });

    test("the files that hold Elixir fail in one message, and the others are formatted", () => {
      const { fmt, read } = clone();
      const { status, stderr } = fmt();
      expect(["lib/a.ex", "lib/b.heex", "c.md"].map(read)).toEqual(["plug :a\n", "{plug :a}\n", `# C\n\n${FENCE}`]);
      expect([status, stderr.match(/cannot import "web": it is not installed. Run mix deps.get/g)?.length]).toEqual([
        2, 1,
      ]);
      expect(fmt(["c.md"]).status).toBe(0);
      expect(fmt(["--explain", "lib/a.ex"]).stdout).toContain('fails: cannot import "web"');
      expect(fmt(["-"], { input: "plug :a\n" })).toMatchObject({ status: 2, stdout: "" });
    });

    test("--ignore-unknown-deps formats them all, and what it caches does not hide the error later", () => {
      const { fmt, read } = clone();
      for (let run = 0; run < 2; run++) expect(fmt(["--ignore-unknown-deps"]).status).toBe(0);
      expect([read("lib/a.ex"), fmt().status]).toEqual(["plug(:a)\n", 2]);
    });
  });
});

describe("beside a .formatter", () => {
  test("it is merged under it, inputs included", () => {
    const project = scratchProject({
      ".formatter.exs": '[inputs: ["*.ex"], locals_without_parens: [pin: 1]]',
      ".formatter": {
        inputs: ["*.json"],
        plugins: ["json"],
        options: { elixir: { localsWithoutParens: { tag: [1] } } },
      },
      "a.ex": "pin  1\ntag  2\n",
      "b.json": '{"a":1}',
    });
    project.fmt();
    expect([project.read("a.ex"), project.read("b.json")]).toEqual(["pin 1\ntag 2\n", '{ "a": 1 }\n']);
  });

  test("code is never run: the error shows a .formatter, which then stands in for it", () => {
    const project = scratchProject({
      ".formatter.exs": '[\n  inputs: ["*.ex"],\n  line_length: File.touch!("ran")\n]',
      "a.ex": MESSY,
    });
    const { status, stderr } = project.fmt();
    expect(status).toBe(2);
    expect(stderr).toMatch(/\.formatter\.exs:3:\d+.*cannot read "File.touch!"/);

    project.write(".formatter", /^ *\{$[^]*?^ *\}$/m.exec(stderr)[0]);
    expect([project.fmt().status, project.read("a.ex")]).toEqual([0, "x = 1\n"]);
  });
});

describe("--dot-formatter", () => {
  const config = '[inputs: Path.wildcard("lib/*.ex"), excludes: ["lib/b.ex"], import_deps: [:plug]]';
  const files = {
    "deps/plug/.formatter.exs": EXPORTS_PLUG,
    "lib/a.ex": "plug :a\n",
    "lib/b.ex": MESSY,
    "lib/c.ex": MESSY,
  };

  test("applies a config that is kept apart to the working folder, as Mix does", () => {
    const { statuses } = scratchProject({ ...files, "ci/strict.exs": config });
    expect(statuses(["--dot-formatter", "ci/strict.exs"])).toEqual({ "lib/a.ex": "unchanged", "lib/c.ex": "changed" });
  });

  test("applies a project's own config to that project, from any folder", () => {
    const { statuses } = scratchProject({ ...files, "mix.exs": "", ".formatter.exs": config });
    const found = statuses(["--dot-formatter", "../.formatter.exs"], { cwd: "lib" });
    expect(found).toEqual({ "a.ex": "unchanged", "c.ex": "changed" });
  });
});
