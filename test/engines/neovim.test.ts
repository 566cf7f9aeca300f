import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkDotfmt, runIn } from "../support/running-command.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

const [, SETUP] = /```lua\n([^]*?)```/.exec(readFileSync(join(REPOSITORY, "docs/editors-and-ci.md"), "utf8"));

/** Edits a file in a Neovim that has the documented set-up, and returns what `steps` returns. */
function edit(project, file, steps) {
  project.write("init.lua", SETUP);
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
    PATH: `${project.path("node_modules/.bin")}:${process.env.PATH}`,
    XDG_STATE_HOME: project.env.XDG_CACHE_HOME,
  };
  const { stdout } = runIn(
    project,
    ["nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", file, "-c", "luafile steps.lua"],
    { env },
  );
  const { ok, result } = JSON.parse(stdout);
  expect(ok, result).toBe(true);
  return result;
}

const project = (files) => linkDotfmt(scratchProject({ ".formatter": { plugins: ["django", "elixir"] }, ...files }));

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
