import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUILTINS, isOwnLanguage } from "../../packages/host/src/plugins/builtins.ts";
import { linkDotfmt, runIn } from "../support/running-command.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

const MANUAL = readFileSync(join(REPOSITORY, "docs/editors.md"), "utf8");
const [CURRENT_SETUP, OLDER_SETUP] = [...MANUAL.matchAll(/```lua\n([^]*?)```/g)].map(([, code]) => code);
const CURRENT = { name: "0.11", program: join(REPOSITORY, ".engines/neovim/bin/nvim"), setup: CURRENT_SETUP };
const DEBIAN = { name: "Debian's", program: "nvim", setup: OLDER_SETUP };

/** Edits a file in a Neovim that has the documented set-up, and returns what `steps` returns. */
function editIn({ program, setup }, project, file, steps) {
  project.write("init.lua", setup);
  project.write(
    "steps.lua",
    `local function run()
      local function client() return (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1] end
      assert(vim.wait(60000, function() return client() and client().initialized end), "no server")
      ${steps}
    end
    local ok, result = pcall(run)
    io.stdout:write(vim.fn.json_encode({ ok = ok, result = result }))
    vim.cmd("qall!")`,
  );
  const env = {
    // The current set-up finds the project's dotfmt by itself.
    PATH: setup === OLDER_SETUP ? `${project.path("node_modules/.bin")}:${process.env.PATH}` : process.env.PATH,
    XDG_STATE_HOME: project.env.XDG_CACHE_HOME,
  };
  const { stdout } = runIn(
    project,
    [program, "--headless", "-n", "-i", "NONE", "-u", "init.lua", file, "-c", "luafile steps.lua"],
    { env },
  );
  const { ok, result } = JSON.parse(stdout);
  expect(ok, result).toBe(true);
  return result;
}

const project = (files) => linkDotfmt(scratchProject({ ".formatter": { plugins: ["django", "elixir"] }, ...files }));

describe.each([CURRENT, DEBIAN])("$name Neovim", (neovim) => {
  const edit = (...args) => editIn(neovim, ...args);

  test.each(["\n", "\r\n"])("saving gives the command's bytes and keeps the cursor on its line (%j)", (ending) => {
    const source = ["<div>", "<p>😀 é {{name}}</p>", "", "", "", "<ul><li>target</li></ul>", "</div>", ""].join(ending);
    const scratch = project({ "a.html": source, "b.html": source });
    const steps = 'vim.fn.search("name") vim.cmd("write") return vim.fn.getline(".")';
    const cursorLine = edit(scratch, "a.html", steps);
    scratch.fmt(["b.html"]);
    expect(scratch.read("b.html")).not.toBe(source);
    expect([scratch.read("a.html"), cursorLine]).toEqual([scratch.read("b.html"), "    <p>😀 é {{ name }}</p>"]);
  });

  test("a range is formatted alone", () => {
    const steps = `local range = { start = { line = 1, character = 0 }, ["end"] = { line = 2, character = 0 } }
    local params = vim.tbl_extend("force", vim.lsp.util.make_formatting_params(), { range = range })
    local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/rangeFormatting", params, 60000))
    vim.lsp.util.apply_text_edits(answer.result, vim.api.nvim_get_current_buf(), "utf-16")
    return vim.api.nvim_buf_get_lines(0, 0, -1, true)`;
    expect(edit(project({ "a.exs": "a=1\nb=2\nc=3\n" }), "a.exs", steps)).toEqual(["a=1", "b = 2", "c=3"]);
  });

  test("a syntax error shows at its place", () => {
    const steps = `assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostic")
    local first = vim.diagnostic.get(0)[1]
    return { first.lnum, first.col, first.source }`;
    expect(edit(project({ "a.html": "<p>\n  {% if a %}\n" }), "a.html", steps)).toEqual([1, 2, "dotfmt"]);
  });
});

test("the current set-up attaches to a file of every built-in language", () => {
  const own = BUILTINS.filter(isOwnLanguage).map((plugin) => plugin.features({}));
  const names = own.flatMap(({ extensions = [], filenames = [] }) => [
    ...extensions.map((end) => `a${end}`),
    ...filenames,
  ]);
  const all = [...new Set([...names, "a.vue", "a.svelte"])];
  const steps = `local missed = {}
    for _, name in ipairs(vim.json.decode([[${JSON.stringify(all)} ]])) do
      vim.cmd.edit(name)
      if not vim.wait(5000, function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end) then table.insert(missed, name) end
    end
    return table.concat(missed, " ")`;
  expect(all).toContain("a.mako");
  expect(editIn(CURRENT, project({}), "a.html", steps)).toBe("");
});
