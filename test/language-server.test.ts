import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { eventually, startFmt } from "./support/running-command.ts";
import { scratchProject } from "./support/scratch-project.ts";
import { PROBE_PLUGIN, SITE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const REJECTS = `format(source) {
  console.log("noise");
  if (source.includes("!")) throw Object.assign(new Error("no shouting"), { offset: source.indexOf("!") });
  return source.replace(/ +/g, " ");
},`;

async function startEditor(files, folders = ["."], capabilities = {}) {
  const project = scratchProject({
    ".formatter": { plugins: ["./words.mjs"] },
    "words.mjs": wordsPlugin(REJECTS),
    ...files,
  });
  const { child, ended } = startFmt(project, ["--lsp", "--stdio"]);
  const connection = createMessageConnection(child.stdout, child.stdin);
  const uriOf = (name) => pathToFileURL(project.path(name)).href;
  const published = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    published.set(uri, diagnostics),
  );
  const watched = [];
  connection.onRequest("client/registerCapability", ({ registrations }) => {
    watched.push(
      ...registrations.flatMap(({ registerOptions }) => registerOptions.watchers.map((own) => own.globPattern)),
    );
  });
  connection.listen();
  const workspaceFolders = folders.map((name) => ({ name, uri: uriOf(name) }));
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities, workspaceFolders });
  await connection.sendNotification("initialized", {});

  const open = (name, text) =>
    connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri: uriOf(name), languageId: "text", version: 1, text },
    });
  async function edits(name, text, range) {
    await open(name, text);
    const params = { textDocument: { uri: uriOf(name) }, options: { tabSize: 8, insertSpaces: false }, range };
    return connection.sendRequest(range ? "textDocument/rangeFormatting" : "textDocument/formatting", params);
  }
  const format = async (name, text, range) =>
    TextDocument.applyEdits(TextDocument.create("", "", 1, text), (await edits(name, text, range)) ?? []);
  return {
    ...project,
    connection,
    ended,
    watched,
    uriOf,
    open,
    edits,
    format,
    diagnostics: (name) => published.get(uriOf(name)),
  };
}

const span = (line, character, endLine, endCharacter) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

test("formats with minimal edits to the bytes that the command line gives, and exits when told", async () => {
  const editor = await startEditor();
  const text = "😀   b\r\nsame\r\nc  d\r\n";
  expect(await editor.edits("a.txt", text)).toEqual([
    { range: span(0, 3, 0, 5), newText: "" },
    { range: span(2, 2, 2, 3), newText: "" },
  ]);
  expect(await editor.format("a.txt", text)).toBe(editor.fmt(["--stdin-filename", "a.txt"], { input: text }).stdout);
  expect(await editor.edits("a.bin", text)).toEqual([]);
  await editor.connection.sendRequest("shutdown");
  await editor.connection.sendNotification("exit");
  expect(await editor.ended).toBe(0);
});

test("a range changes only its lines", async () => {
  const editor = await startEditor();
  expect(await editor.format("a.txt", "a  b\nc  d\ne  f\n", span(1, 0, 2, 0))).toBe("a  b\nc d\ne  f\n");
});

test("a range grows until its change is whole", async () => {
  const quotes = `format: (source) => source.replaceAll("'", '"').replace(/ +/g, " "),
    structure: (source) => ({ type: "text", value: source.replace(/'([^'"]*)'/g, '"$1"').replace(/ +/g, " ") }),`;
  const strict = quotes.replace(
    "format: (source) => source",
    `format: (source) => (/'[^']*"/.test(source) ? "" : source)`,
  );
  const editor = await startEditor({ "words.mjs": wordsPlugin(strict) });
  expect(await editor.format("a.txt", "'a\nb'\nc  d\ne  f\n", span(0, 0, 0, 2))).toBe('"a\nb"\nc  d\ne  f\n');
});

test("a syntax error is a diagnostic until it is mended", async () => {
  const editor = await startEditor();
  await editor.open("a.txt", "a\n b!\n");
  const error = { range: span(1, 2, 1, 3), severity: 1, source: "dotfmt", message: "no shouting" };
  await eventually(() => expect(editor.diagnostics("a.txt")).toEqual([error]));
  expect(await editor.edits("a.txt", "a\n b!\n")).toBeNull();
  await editor.connection.sendNotification("textDocument/didChange", {
    textDocument: { uri: editor.uriOf("a.txt"), version: 2 },
    contentChanges: [{ range: error.range, text: "" }],
  });
  await eventually(() => expect(editor.diagnostics("a.txt")).toEqual([]));
});

test("each workspace folder has its own config, and folders can be added", async () => {
  const config = (lineLength) => ({ plugins: ["../probe.mjs"], lineLength });
  const files = {
    ".formatter": {},
    "probe.mjs": PROBE_PLUGIN,
    "a/.formatter": config(1),
    "b/.formatter": config(2),
    "c/.formatter": config(3),
  };
  const editor = await startEditor(files, ["a", "b"]);
  const outputs = () =>
    Promise.all(["a", "b", "c"].map(async (name) => (await editor.format(`${name}/x.txt`, "")).slice(0, 15)));
  expect(await outputs()).toEqual(['{"lineLength":1', '{"lineLength":2', ""]);
  const event = { added: [{ name: "c", uri: editor.uriOf("c") }], removed: [] };
  await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
  expect((await outputs())[2]).toBe('{"lineLength":3');
});

test("configs, plugins and their helpers are read anew, also after an error in one", async () => {
  const plugin = `import gap from "./gap.mjs";${wordsPlugin("format: (source, { options }) => source.replace(/ +/g, gap + options.suffix),")}`;
  const editor = await startEditor({ "words.mjs": plugin, "gap.mjs": 'export default " ";' });
  const format = () => editor.format("a.txt", "a   b");
  expect(await format()).toBe("a b");
  editor.write("gap.mjs", 'export default "\\t";');
  expect(await format()).toBe("a\tb");

  editor.write(".formatter", '{ "plugin": [] }');
  expect(await format()).toBe("a   b");
  await eventually(() =>
    expect(editor.diagnostics("a.txt")[0].message).toMatch(/^\.formatter:1:3: unknown key "plugin"/),
  );
  editor.write(".formatter", { plugins: ["./words.mjs"], options: { words: { suffix: "\n" } } });
  expect(await format()).toBe("a\t\nb");

  editor.write("gap.mjs", "export default ;");
  expect(await format()).toBe("a   b");
  editor.write("gap.mjs", 'export default "  ";');
  expect(await format()).toBe("a  \nb");
});

test("a text that was formatted before follows a change of the config or of .editorconfig", async () => {
  const editor = await startEditor({ ".formatter": { plugins: ["html"] } });
  const format = () => editor.format("sub/a.html", "<div>\n<hr>\n</div>\n");
  const indentedBy = (width) => `<div>\n${" ".repeat(width)}<hr>\n</div>\n`;
  expect([await format(), await format()]).toEqual([indentedBy(2), indentedBy(2)]);
  editor.write(".editorconfig", "[*]\nindent_size = 3\n");
  expect(await format()).toBe(indentedBy(3));
  editor.write(".formatter", { plugins: ["html"], indentWidth: 5 });
  expect(await format()).toBe(indentedBy(5));
});

test("follows project files as they are made, edited and removed, above the workspace too", async () => {
  const { format, write, path } = await startEditor({ "words.mjs": SITE_PLUGIN, "../.git/HEAD": "" });
  expect(await format("a/x.txt", "?")).toBe("none");
  write("../site-1.yml", "above");
  expect(await format("a/x.txt", "?")).toBe("site-1.yml=above");
  write("../site-1.yml", "edited");
  expect(await format("a/x.txt", "?")).toBe("site-1.yml=edited");
  rmSync(path("../site-1.yml"));
  expect(await format("a/x.txt", "?")).toBe("none");
});

test("two files of one folder get their own overrides, and an edit to those is followed", async () => {
  const configWith = (files) => ({ plugins: ["./words.mjs"], overrides: [{ files, lineLength: 5 }] });
  const { format, write } = await startEditor({ ".formatter": configWith("a.txt"), "words.mjs": PROBE_PLUGIN });
  const widths = async () =>
    [await format("a.txt", ""), await format("b.txt", "")].map((text) => JSON.parse(text).lineLength);
  expect(await widths()).toEqual([5, 77]);
  write(".formatter", configWith(["b.txt"]));
  expect(await widths()).toEqual([77, 5]);
});

test("asks the editor, once, to tell of changes to project files", async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { format, watched } = await startEditor({ "words.mjs": SITE_PLUGIN }, ["."], capabilities);
  for (const name of ["a.txt", "b.txt"]) await format(name, "?");
  expect(watched).toEqual([expect.stringContaining(".formatter"), "**/site.lock", "**/site*.yml"]);
});

test("says what the config makes of a file", async () => {
  const editor = await startEditor(
    {
      "a/.formatter": { plugins: ["elixir"], inputs: ["lib/**"], excludes: ["lib/made.ex"] },
      "a/lib/in.ex": "",
      "a/out.ex": "",
      "b/.formatter": "{",
    },
    ["a", "b"],
  );
  const claim = (name) => editor.connection.sendRequest("dotfmt/claim", { uri: editor.uriOf(name) });
  expect(await claim("a/lib/in.ex")).toEqual({ kind: "input", plugins: ["elixir"] });
  expect(await claim("a/out.ex")).toEqual({ kind: "named", plugins: ["elixir"] });
  expect(await claim("a/lib/made.ex")).toEqual({ kind: "excluded" });
  expect(await claim("a/lib/x.css")).toEqual({ kind: "unclaimed" });
  expect(await claim("b/x.ex")).toEqual({ kind: "broken", message: expect.stringContaining(".formatter:1:2") });
  expect(await claim("../elsewhere/x.ex")).toEqual({ kind: "unconfigured" });
  editor.write("a/.formatter", { plugins: ["elixir"], inputs: ["*.ex"] });
  expect([(await claim("a/lib/in.ex")).kind, (await claim("a/out.ex")).kind]).toEqual(["named", "input"]);
});
