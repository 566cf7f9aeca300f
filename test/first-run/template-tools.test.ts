import { describe, expect, test } from "vitest";
import { alike, hooks, init, PAGE } from "./init.ts";

describe("carries over the settings of", () => {
  test("djlint, and names those that it cannot", () => {
    const pyproject = `[tool.djlint]
      profile = "jinja"
      indent = 2
      max_line_length = 90
      custom_blocks = "card, modal"
      extend_exclude = "^legacy/,mail\\\\.html$"
      ignore = "H006"
      sort_attributes = true`;
    const { config, text, statuses } = init({
      "pyproject.toml": pyproject,
      "a.html": PAGE,
      "legacy/a.html": PAGE,
      "x/mail.html": PAGE,
    });
    expect(config.options.jinja).toMatchObject({ indentWidth: 2, lineLength: 90, customBlocks: ["card", "modal"] });
    expect(statuses).toEqual({ "a.html": "changed", "pyproject.toml": "changed" });
    expect(text).toContain("Not carried over: djlint's sort-attributes.");
  });

  test.each([
    [
      "djangofmt",
      {
        "pyproject.toml":
          '[tool.djangofmt]\nline-length = 99\nindent-width = 2\ncustom-blocks = ["x"]\nhtml-void-self-closing = "always"\n',
      },
      { lineLength: 99, indentWidth: 2, customBlocks: ["x"], voidElements: "self-closing" },
    ],
    [
      "djade",
      { ".pre-commit-config.yaml": hooks("- id: djade", "  args: [--target-version, 5.0]") },
      { mode: "tags", sortLoads: true, targetVersion: "5.0" },
    ],
    [
      "djhtml",
      { ".pre-commit-config.yaml": hooks("- id: djhtml", "  entry: djhtml -t 2 -b a,enda --extra-block=b,stop") },
      { mode: "indent", indentWidth: 2, customBlocks: ["a", "b:stop"] },
    ],
    [
      "djade and djhtml",
      { ".pre-commit-config.yaml": hooks("- id: djade", "- id: djhtml") },
      { sortLoads: true, indentWidth: "auto" },
    ],
  ])("%s", (_, files, django) => {
    expect(init(files).config.options).toEqual({ django });
  });

  test("erlfmt", () => {
    const rebar = `% {erlfmt, [{print_width, 1}]}.\n{deps, [{erlfmt, "1.0"}]}.
      {erlfmt, [write, {print_width, 120}, {files, ["{src,test}/*.erl"]}, {exclude_files, "src/gen.erl"}]}.`;
    const { config, statuses } = init({
      "rebar.config": rebar,
      "src/a.erl": "f()->1.\n",
      "src/gen.erl": "",
      "other/b.erl": "",
    });
    expect([config.options, statuses]).toEqual([{ erlang: { lineLength: 120 } }, { "src/a.erl": "changed" }]);
  });

  test("erlfmt, whose width wins over .editorconfig, and whose files may be any terms", () => {
    const rebar = '{erlfmt, [{files, ["elvis.config"]}]}.\n';
    const { read } = init({
      "rebar.config": rebar,
      ".editorconfig": "[*]\nmax_line_length = 5\n",
      "elvis.config": "[a,b,c].\n",
    });
    expect(read("elvis.config")).toBe("[a, b, c].\n");
  });

  test("djlint's excludes, which are patterns for whole names", () => {
    const [left, taken] = [
      ["t/api/a.html", "src/t/api/b.html", "x.min.html", "old/a/b.html"],
      ["t/api2/a.html", "at/api/a.html", "t/apix.html", "bold/a.html"],
    ];
    const pyproject = '[tool.djlint]\nextend_exclude = "t/api/*, .*\\\\.min\\\\.html,old/.*"\n';
    const { changed, text } = init({ "pyproject.toml": pyproject, ...alike([...left, ...taken], PAGE) });
    expect(changed).toEqual(taken.toSorted());
    expect(text).not.toContain("Not carried over");
  });

  test("a hook's patterns, in Python's verbose form too", () => {
    const config = hooks(
      "- id: djade",
      "  exclude: |",
      "    (?x)^(",
      "      mail/.*|  # plain",
      "      b\\.html",
      "    )$",
    );
    const files = alike(["a.html", "b.html", "mail/a.html"], PAGE);
    expect(init({ ".pre-commit-config.yaml": config, ...files }).changed).toEqual(["a.html"]);
  });

  test("nothing from a file that does not parse", () => {
    expect(init({ "manage.py": "", "pyproject.toml": "[tool" }).text).toContain(
      "Not carried over: pyproject.toml, which does not parse",
    );
  });
});
