import align from "@dotfmt/plugin-align";
import elixir from "@dotfmt/plugin-elixir";
import erlang from "@dotfmt/plugin-erlang";
import heex from "@dotfmt/plugin-heex";
import surface from "@dotfmt/plugin-surface";
import { expect, test, vi } from "vitest";
import { outcomeWith } from "./support/format-with.ts";

// Each of these printers first alters what it is given, so that its output agrees with the altered tree.

vi.mock("../packages/plugins/elixir/src/print/expression.ts", async (load) => {
  const original = await load();
  const alter = (expr) => {
    if (expr.text === "sound") Object.assign(expr, { text: "broken", plainEnd: 0 });
    for (const child of [expr.head ?? [], expr.items].flat()) alter(child);
  };
  const printProgram = (program, ...rest) => (alter(program.body), original.printProgram(program, ...rest));
  return { ...original, printProgram };
});

const renameElements = vi.hoisted(() => (body) => {
  for (const part of body.parts) if (part.name === "h1") part.name = "h2";
});

vi.mock("../packages/plugins/heex/src/print/printer.ts", async (load) => {
  const { Printer } = await load();
  return {
    Printer: class extends Printer {
      printTemplate() {
        renameElements(this.body);
        return super.printTemplate();
      }
    },
  };
});

vi.mock("../packages/plugins/surface/src/printer.ts", async (load) => {
  const { Printer } = await load();
  return {
    Printer: class extends Printer {
      printTemplate(body) {
        renameElements(body);
        return super.printTemplate(body);
      }
    },
  };
});

vi.mock("../packages/plugins/erlang/src/print/form.ts", async (load) => {
  const original = await load();
  const printForm = (form, ...rest) => {
    const { tokens, comments } = form;
    for (const { lines } of comments) lines[0] = lines[0].replace("sound", "wrong");
    const at = tokens.source.indexOf("valid");
    if (at !== -1) {
      tokens.source = tokens.source.replace("valid", "false");
      tokens.codes.set(Buffer.from("false"), at);
    }
    return original.printForm(form, ...rest);
  };
  return { ...original, printForm };
});

vi.mock("../packages/plugins/align/src/pad.ts", async (load) => {
  const original = await load();
  const padColumns = (columns, layout) => {
    for (const { token } of columns.flat()) if (token.text === ":=") token.text = "=>";
    original.padColumns(columns, layout);
  };
  return { ...original, padColumns };
});

test.each([
  ["an Elixir file", [elixir], "a.ex", "f( sound )\n", "broken"],
  ["a HEEx element", [heex], "a.heex", "<h1>a</h1>\n", "h2"],
  ["a HEEx sigil", [elixir, heex], "a.ex", '~H"<h1>a</h1>"\n', "h2"],
  ["a HEEx expression", [heex], "a.heex", "{g( sound )}\n", "broken"],
  ["a HEEx attribute", [heex], "a.heex", "<p id={h( sound )} />\n", "broken"],
  ["a Surface element", [surface], "a.sface", "<h1>a</h1>\n", "h2"],
  ["a Surface expression", [surface], "a.sface", "{i( sound )}\n", "broken"],
  ["an Erlang comment", [erlang], "a.erl", "% sound\nf()->1.\n", "wrong"],
  ["an Erlang token", [erlang], "a.erl", "f()->valid.\n", "false"],
  ["an aligned token", [align], "a.erl", "a := 1,\nlong := 2\n", "=>"],
])("a printer that alters %s is stopped", async (_name, plugins, file, source, damage) => {
  expect(await outcomeWith(plugins, file, source, {}, { strict: false })).toMatchObject({
    failure: "equivalence",
    diagnostics: [{ message: expect.stringContaining(damage) }],
  });
});

test.each([
  [elixir, "a.ex", "unless a, do: sound\n"],
  [heex, "a.heex", "{unless b, do: sound}\n"],
])("one that alters a migrated tree is stopped too (%#)", async (plugin, file, source) => {
  expect(await outcomeWith([plugin], file, source, {}, { migrate: true })).toMatchObject({
    status: "failed",
    diagnostics: [{ message: expect.stringContaining("without changing its meaning") }],
  });
});
