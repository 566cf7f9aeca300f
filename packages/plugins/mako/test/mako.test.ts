import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import mako from "../src/index.ts";

const { format, outcome, stops } = templateRunner(mako, "a.html.mako");

const python = (formatCode) => ({
  name: "python",
  features: () => ({ sigils: ["python"] }),
  format: formatCode,
  structure: (code) => ({ type: "python", value: code.replaceAll(/[\s()]/g, "") }),
});

test("blocks and expressions are offered as the sigil python", async () => {
  const offered = new Set();
  const spacing = python((code) => {
    offered.add(code);
    return code.replaceAll(/ ?\+ ?/g, " + ");
  });
  const source = lines(
    "<div>",
    "<%",
    "if a:",
    "    b = 1+1",
    "%>",
    "% if 2+2:",
    "${3+3|h}${a.b}${' c '}",
    "% endif",
    "</div>",
  );
  expect(await format(source, { plugins: [spacing] })).toBe(
    lines(
      "<div>",
      "    <%",
      "        if a:",
      "            b = 1 + 1",
      "    %>",
      "    % if 2+2:",
      "        ${3 + 3 | h}${a.b}${' c '}",
      "    % endif",
      "</div>",
    ),
  );
  expect([...offered].filter((code) => !code.includes("+"))).toEqual([]);
});

test.each([
  ["would make an operator a filter", "<p>${(f(a) | b)}</p>\n", (code) => code.replace(/^\((.*)\)$/m, "$1")],
  ["would hide the closer in a comment", "<%\n    a = 1  # b\n%>\n<p>c</p>\n", (code) => code],
])("a result that %s is not taken", async (_, source, formatCode) => {
  expect(await format(source, { plugins: [python(formatCode)] })).toBe(source);
});

test.each([
  ["a\n${b", 2, "${ is never closed by }"],
  ["a\n${f(b}\n", 2, "${ is never closed by }"],
  ["a\n<% b", 2, "<% is never closed by %>"],
  ["<% b = 1 # c %>\n<p>", 1, "after a # does not count"],
  ['\n<%def name="a()"\n<p>', 2, "<%def is never closed by >"],
  ['\n<%def name="a()">\n', 2, '<%def name="a()"> is never closed'],
  ["\n<%doc>a", 2, "<%doc> is never closed by </%doc>"],
  ["\n<%text>a", 2, "<%text> is never closed by </%text>"],
  ["<p>\n% if a:\nb\n", 2, "% if a: is never closed"],
  ["% if a:\n% endfor\n", 2, "on line 1"],
  ["<%block>\n</%def>", 2, "on line 1"],
  ["---\na: 1\n---\n% off\n", 4, "%% prints a percent sign"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test("rawBlocks keeps the body of a def and of a call to it", async () => {
  const source = lines("<%lib:mail>", "<div><p>a</p></div>", "</%lib:mail>");
  expect(await format(source)).not.toBe(source);
  expect(await format(source, { rawBlocks: ["mail"] })).toBe(source);
});

test.each([
  ["<%\nif a:\n  b()\n  c()\n%>", "<%\nif a:\n  b()\nc()\n%>"],
  ["<%\na\nb\n%>", "<%\na b\n%>"],
  ["<% a\n b %>", "<% a\n   b %>"],
  ["<%\na = '''b\n c'''\n%>", "<%\n  a = '''b\n   c'''\n%>"],
  ["<%! a %>", "<% a %>"],
  ["${a\n+ b}", "${a\n  + b}"],
  ["${'a  b'}", "${'a b'}"],
  ["${(a | b)}", "${a | b}"],
  ['<%a:b c="d  e"/>', '<%a:b c="d e"/>'],
  ["a\n% if b:\nc\n% endif\n", "a\n% if not b:\nc\n% endif\n"],
  ["a ## b", "a\n## b\n"],
  ["a\\\nb", "a\\\n  b"],
  ["a\\\n% if b:\ns\n% endif\n", "a\\\n% if b:\n  s\n% endif\n"],
  ["\n%% a", "\n  %% a"],
  ["\n% if a:\n\n% else:\nb\n% endif\n", "\n% if a:\n% else:\nb\n% endif\n"],
  ["<%text>a  b</%text>", "<%text>a b</%text>"],
  ['<%block filter="u">a  b</%block>', '<%block filter="u">a b</%block>'],
  ["a <% self.b() %> c", "a<% self.b() %> c"],
])("the guard tells %j from %j", async (source, damaged) => {
  expect(await stops(`<p>${source}</p>\n`, `<p>${damaged}</p>\n`)).toBe(true);
});

test("the guard lets a control line and a block of Python move", async () => {
  const at = (margin) =>
    `<p>a\\\n${margin}% if b:\n<%\n${margin}if c:\n${margin}  d = 1\n%>e\n${margin}% endif\n</p>\n`;
  expect(await stops(at(""), at("    "))).toBe(false);
});
