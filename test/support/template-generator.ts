import fc from "fast-check";

// A template is built as a list of pieces, and then spelled in one dialect. Its variables are `a` (true), `b` (false),
// `items` (two of them), `nothing` (no items) and `word`.

const pick = (...values) => fc.constantFrom(...values);
const gap = pick("", "", " ", "  ", "\n", "\n", "\n  ", "\n      ", "\n\n", " \n\t");
const marks = fc.tuple(pick(0, 0, 0, 0, 0, 1, 2), pick(0, 0, 0, 0, 0, 1, 2));
const tag = (kind, argument) =>
  fc.tuple(marks, argument ?? pick("")).map(([[left, right], name]) => ({ kind, name, left, right }));
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((pieces) => pieces.flat(Infinity));
const several = (item, maxLength) =>
  fc.array(fc.tuple(item, gap), { maxLength }).map((pieces) => pieces.flat(Infinity));
const condition = pick("a", "b");

const attribute = fc.oneof(
  pick(
    'id="x"',
    "disabled",
    'title="a > b,  c"',
    'class=" one  two\n three"',
    "data-n=1",
    'alt="first\n   second"',
    'data-long="' + "x".repeat(40) + '"',
  ),
  sequence('lang="', tag("print"), '"'),
  sequence('class="a ', tag("if", condition), gap, "b", gap, tag("endif"), '"'),
  sequence("x", gap, tag("if", condition), gap, "open", gap, tag("endif"), gap, "y"),
);
const attributes = fc.array(fc.tuple(pick(" ", " ", "\n", "\n   "), attribute), { maxLength: 3 });
const startTag = (name) => sequence(`<${name}`, attributes, pick("", "", " ", "\n"), ">");

const leaf = fc.oneof(
  pick(
    "word",
    "two words",
    "5 < 6,",
    "50 % off",
    "x".repeat(50),
    "é漢字",
    "<br>",
    "<!-- note -->",
    "<!-- two\n     lines -->",
  ),
  tag("print"),
  tag("print"),
  tag("silent"),
  tag("comment"),
  startTag("input"),
  pick(
    "<pre>\n a\n   b </pre>",
    "<textarea> a\n b</textarea>",
    "<script>\n  if (a) {\n b('<p>');\n}\n</script>",
    "<script>x = `a\n   b`;</script>",
  ),
);

const { inline, block } = fc.letrec((tie) => {
  const inlines = sequence(gap, several(tie("inline"), 3));
  const blocks = sequence(gap, several(fc.oneof(tie("inline"), tie("block")), 3));
  const element = (name, content) => sequence(startTag(name), content, `</${name}>`);
  const control = (body) => [
    sequence(tag("if", condition), body, tag("endif")),
    sequence(tag("if", condition), body, tag("else"), body, tag("endif")),
    sequence(tag("for", pick("items", "nothing")), body, tag("endfor")),
  ];
  const items = sequence(gap, several(fc.oneof(element("li", blocks), sequence("<li>", inlines)), 3));
  return {
    inline: fc.oneof(
      { maxDepth: 3, depthIdentifier: "node" },
      leaf,
      leaf,
      leaf,
      element("span", inlines),
      element("b", inlines),
      ...control(inlines),
    ),
    block: fc.oneof(
      { maxDepth: 3, depthIdentifier: "node" },
      startTag("hr"),
      element("div", blocks),
      element("div", blocks),
      element("p", inlines),
      element("ul", items),
      ...control(blocks),
      sequence(
        tag("if", pick("a")),
        gap,
        "<section>",
        gap,
        tag("endif"),
        blocks,
        tag("if", pick("a")),
        gap,
        "</section>",
        gap,
        tag("endif"),
      ),
      sequence(tag("if", condition), "<nav id=a>", tag("else"), "<nav>", tag("endif"), blocks, "</nav>"),
    ),
  };
});

const named = ({ kind, name }) =>
  ({ if: `if ${name}`, else: "else", endif: "endif", for: `for item in ${name}`, endfor: "endfor" })[kind];

const SPELLINGS = {
  django: (piece) =>
    ({ print: "{{word}}", silent: "{% load static %}", comment: "{# note #}" })[piece.kind] ?? `{%${named(piece)}  %}`,
  jinja({ left, right, ...piece }) {
    const [before, after] = [["", "-", "+"][left], ["", "-", piece.kind === "print" ? "" : "+"][right]];
    if (piece.kind === "print") return `{{${before}word ${after}}}`;
    return piece.kind === "comment"
      ? `{#${before} note ${after}#}`
      : `{%${before} ${named(piece) ?? "set n = [1,\n   2]"}${after}%}`;
  },
  liquid({ left, right, ...piece }) {
    const [before, after] = [left, right].map((mark) => (mark === 1 ? "-" : ""));
    if (piece.kind === "print") return `{{${before}word|append:'' ${after}}}`;
    if (piece.kind === "comment" && left === 2) return `{% comment %} {{a}}\n {% endcomment ${after}%}`;
    const silent = left === 2 ? "liquid\nif a\nassign n=1\n   endif\n" : "assign n=1";
    return `{%${before} ${named(piece) ?? (piece.kind === "comment" ? "# note" : silent)}${after}%}`;
  },
  twig({ left, right, ...piece }) {
    const [before, after] = [left, right].map((mark) => ["", "-", "~"][mark]);
    if (piece.kind === "print") return `{{${before}word | upper${after}}}`;
    return piece.kind === "comment"
      ? `{#${before} note ${after}#}`
      : `{%${before} ${named(piece) ?? "set n=[1,\n   2]"}${after}%}`;
  },
  erb({ kind, name, left, right }) {
    const code =
      {
        print: "=word",
        silent: " n = 1",
        comment: "# note",
        if: ` if ${name}`,
        else: " else",
        for: ` ${name}.each do |item|`,
      }[kind] ?? " end";
    return `<%${left === 1 && code[0] === " " ? "-" : ""}${code} ${right === 1 ? "-" : ""}%>`;
  },
  ep({ kind, name, left, right }, isInTag) {
    const code =
      {
        print: "=$word",
        silent: " 1;",
        comment: "# note",
        if: ` if ($${name}) {`,
        else: " } else {",
        for: ` for my $item (@$${name}) {`,
      }[kind] ?? " }";
    if (left > 0 && !isInTag) return `\n ${left === 1 ? "" : "  "}%${code}\n`;
    return `<%${code} ${["%>", "=%>", isInTag ? "%>" : "%>\\\n"][right]}`;
  },
  eex({ kind, name }) {
    const code = {
      print: "=word",
      silent: " _ = [1,\n   2]",
      comment: "!-- note --",
      if: `= if ${name} do `,
      else: " else ",
      for: `=for _ <- ${name} do`,
    };
    return `<%${code[kind] ?? " end "}%>`;
  },
  ejs({ kind, name, left, right }) {
    const code =
      {
        print: "=word",
        silent: " [1,\n   2].at(0)",
        comment: "# note",
        if: ` if (${name}) {`,
        else: " } else {",
        endif: " }",
        for: ` ${name}.forEach((item) => {`,
      }[kind] ?? " })";
    return `<%${left === 1 && code[0] === " " ? "_" : ""}${code} ${["", "-", "_"][right]}%>`;
  },
  gotemplate({ kind, name, left, right }) {
    const [before, after] = [left === 1 ? "{{- " : "{{", right === 1 ? " -}}" : "}}"];
    const code = {
      print: "$.word|print",
      silent: "$n:=len (print 1\n   2 )",
      comment: "/* note */",
      if: ` if $.${name}`,
      else: "else ",
      for: `range  $.${name}`,
    }[kind];
    return before + (code ?? "end") + after;
  },
  mako({ kind, name, left, right }) {
    const line = { if: `if ${name}:`, else: "else:", endif: " endif", for: `for item in ${name}:`, endfor: "endfor" };
    const silent = [
      "<%n = 1%>",
      ["<%\n   if a:\n     n = [1,\n 2]\n%>", "<%\n\tif a:\n\t\tn = 1\n\tm = 2\n%>"][right % 2],
      "<% n = 1\n m = 2 %>",
    ][left];
    const comment = ["<%doc> note </%doc>", "\n## note\n", "\n  ## note \n"][left];
    const tag = { print: left === 1 ? "${ word|n }" : "${word}", silent, comment }[kind];
    if (tag !== undefined) return right === 1 ? `${tag}\\\n` : tag;
    return `${right === 1 ? "\\" : ""}\n${left === 1 ? "" : "  "}%${line[kind]}\n`;
  },
  handlebars({ kind, name, left, right }) {
    const code = {
      print: " word ",
      silent: "!-- x --",
      comment: "! note ",
      if: `#if ${name}`,
      else: "else",
      endif: "/if",
      for: `#each ${name}`,
      endfor: "/each",
    }[kind];
    return `{{${left === 1 ? "~" : ""}${code.replace(/\b(a|b|word|items|nothing)\b/, "@root.$1")}${right === 1 ? "~" : ""}}}`;
  },
};

function spell(pieces, dialect) {
  let isInTag = false;
  const texts = pieces.map((piece) => {
    if (typeof piece !== "string") return SPELLINGS[dialect](piece, isInTag);
    isInTag = /^<\w+$/.test(piece) || (isInTag && piece !== ">");
    return piece;
  });
  return texts.join("");
}

/** Valid templates of a dialect, with every kind of whitespace beside every kind of tag. */
export const templates = (dialect) =>
  sequence(gap, several(fc.oneof(inline, block, block), 4)).map((pieces) => spell(pieces, dialect));
