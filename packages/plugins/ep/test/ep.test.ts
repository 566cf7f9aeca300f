import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import ep from "../src/index.ts";

const { format, outcome } = templateRunner(ep, "a.html.ep");

const inDiv = async (...expected) => {
  const wrap = (inner) => lines("<div>", ...inner, "</div>");
  expect(await format(wrap(expected.map((line) => line.trim())))).toBe(wrap(expected.map((line) => `  ${line}`)));
};

test.each([
  [["% if ($a) {", "  <hr>", "% } elsif ($b) {", "  <hr>", "% }", "% else {", "  <hr>", "% }"]],
  [["%= form_for x => begin", "  <hr>", "% end", "<hr>", "%= link_to x => begin", "  <hr>", "%= end"]],
  [["<% for my $a (@{$b->{c}}) { %>", "  <hr>", "<% } %>"]],
  [["%# if {", "%% {", "%== $a", "<hr>"]],
])("%j nests", (expected) => inDiv(...expected));

test.each([
  "$a =~ s/{/(/g;",
  "my $a = q{{}} . '{' . \"{\"; # {",
  "$a{s} = $#{$b} / $c{y};",
  "my %a = (q => 1, s => 2);",
  "split /[{]/, $a;",
  "$a->s(1) if -s $b;",
])("the line %s opens nothing", (code) => inDiv(`% ${code}`, "<hr>"));

test.each([
  ["padding", "%=$a  \n<p><%=$b=%> c</p>\n%   my $c;", "%= $a\n<p><%= $b =%> c</p>\n% my $c;"],
  ["a continued statement keeps its alignment", "% f(\n%   1,\n% );\n", "% f(\n%   1,\n% );\n"],
  ["a backslash glues lines", "<div><b>a</b>\\\n<b>b</b></div>", lines("<div>", "  <b>a</b>\\", "<b>b</b>", "</div>")],
  ["no line comes to start with a percent sign", "<div><hr>% off</div>", lines("<div>", "  <hr>% off", "</div>")],
  [
    "a block of Perl is indented by its braces",
    "<div>\n<%\nif ($a) {\n      f($b,\n$c);\n}\n%>\n</div>",
    lines("<div>", "  <%", "    if ($a) {", "      f($b,", "        $c);", "    }", "  %>", "</div>"),
  ],
  [
    "a trim that finds no whitespace holds all up to where it does",
    "<div><% 1; =%><hr><%=$a%><pre>\n b</pre></div>",
    lines("<div><% 1; =%><hr><%=$a%><pre>", " b</pre>", "</div>"),
  ],
])("%s", async (_, source, expected) => expect(await format(source)).toBe(expected));

test("code that is whole by itself is offered as the sigil perl", async () => {
  const perl = {
    name: "perl",
    features: () => ({ sigils: ["perl"] }),
    format: (code) => code.replaceAll(/ ?\+ ?/g, " + "),
    structure: (code) => ({ type: "perl", value: code.replaceAll(" ", "") }),
  };
  expect(await format("% if (1+1) {\n%= 2+2\n% }\n", { plugins: [perl] })).toBe("% if (1+1) {\n%= 2 + 2\n% }\n");
});

test.each([
  ["a\n<%= b", 2, "<%= is never closed by %>"],
  ["% if ($a) {\n", 1, "% if ($a) { is never closed"],
  ["%= a begin\n% }\n", 2, "on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test.each(["<script>%x\na\n</script>\n", "<script>a\nb\\</script>\n", "<script>\na\\ \nb\n</script>\n"])(
  "a script stays as typed where moving its lines would make syntax of them: %j",
  async (source) => expect(await format(source)).toBe(source),
);
