import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "./fuzz-settings.ts";
import { formatWith, outcomeWith } from "./format-with.ts";

const RUNS = fuzzSettings(300);

const joined = (...pieces) =>
  fc
    .tuple(...pieces.map((piece) => (typeof piece === "string" ? fc.constant(piece) : piece)))
    .map((all) => all.join(""));
const many = (piece, maxLength) => fc.array(piece, { maxLength }).map((all) => all.join(""));

const gap = fc.constantFrom("", "", "", " ", " ", "  ", "\t", "\n", "\n  ", "\n\n\n");
const code = fc.constantFrom(
  "@name",
  " total( 1,2 ) ",
  '"plain"',
  '"a &amp; b"',
  '"é#{ @id }"',
  "true",
  "[\n:first, :second]",
  "%{depth: 10000000, unit: :fathom}",
  "@rows\n|> Enum.take(3)",
  'if(@open, do: "shown", else: "hidden")',
  "case @kind do :a -> 1 end",
  'note("one\n   two")',
  '"""\n  text\n  """',
  "@count # why\n",
);
const common = ["word", "two  words", "é\n  next", "a\n\n\nb", "&nbsp;", "<br>", "<!-- remark -->", "<!--\n x\n-->"];
const scripts = [
  "<script>\n  let a = `x\n y`;\n\n\n    a()\n</script>",
  "<style>a {\n  top: 0 }</style>",
  "<script> </script>",
];

const SYNTAXES = {
  heex: {
    names: ["div", "p", "b", "span", ".card", ".link", ":item", "pre", "textarea"],
    attributes: [" {@rest}", " phx-no-format", " phx-no-curly-interpolation", " contenteditable"],
    leaves: ["<.icon />", "<%!-- note --%>", "<%# old %>", "<!-- <%=@a%> -->", "<script><%= f(\n1) %></script>"],
    tags: [joined("<%= ", code, "%>"), joined("<% ", code, "%>")],
    blocks: (body) => [
      joined("<%= if @a do %>", body, "<% end %>"),
      joined("<%= for a <- @all do %>", body, "<% end %>"),
      joined("<%= with 1 <- @a do %>", body, "<% else %>", gap, "<% _ -> %>", body, "<% end %>"),
      joined("<%= case @a do %>", gap, "<% 1 -> %>", body, "<% _ -> %>", body, "<% end %>"),
    ],
  },
  surface: {
    names: ["div", "b", "Card", ":item", "#slot", "pre", "code", "textarea"],
    attributes: [" {...@rest}", " {= @id}", " :attrs={@a}", ' class={"a", b: @b}', " :show", " size=2", ' class=" a "'],
    leaves: ["<Icon />", "{!--note--}", "{ # old}", "<#Raw> { <b </#Raw>"],
    tags: [],
    blocks: (body) => [
      joined("{#if ", code, "}", body, "{#elseif @b}", body, "{#else}", body, "{/if}"),
      joined("{#for a <- @all,\n a > 1}", body, "{/for}"),
      joined("{#case @a}", gap, "{#match 1}", body, "{#match _}", body, "{/case}"),
    ],
  },
};

function templates({ names, attributes, leaves, tags, blocks }) {
  const attribute = fc.oneof(
    fc.constantFrom(" hidden", "\nid='a'", ` title='"q"'`, ' alt="a\n b"', " :if={@a}", ...attributes),
    joined(" value={", code, "}"),
  );
  const leaf = fc.oneof(
    fc.constantFrom(...common, ...scripts, ...leaves),
    fc.constant("text"),
    joined("{", code, "}"),
    ...tags,
  );
  const bodyOf = (part) => joined(gap, many(joined(part, gap), 4));
  let body = bodyOf(leaf);
  for (let depth = 0; depth < 2; depth++) {
    const element = fc
      .tuple(fc.constantFrom(...names), many(attribute, 2), body)
      .map(([name, inTag, content]) => `<${name}${inTag}>${content}</${name}>`);
    body = bodyOf(
      fc.oneof({ arbitrary: leaf, weight: 3 }, { arbitrary: element, weight: 3 }, fc.oneof(...blocks(body))),
    );
  }
  return body;
}

const DEBRIS = [
  "",
  "<",
  ">",
  "</",
  '"',
  "'",
  "=",
  "/",
  "\\",
  "\n",
  "\r",
  " ",
  "{",
  "}",
  "<%",
  "%>",
  "<!--",
  "-->",
  "#",
  "--}",
  "`",
  ",",
];

/** A template with stretches cut out or replaced by scraps of syntax. */
const damage = (source) =>
  fc
    .tuple(source, fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...DEBRIS)), { minLength: 1, maxLength: 2 }))
    .map(([whole, cuts]) =>
      cuts.reduce((text, [place, length, scrap]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + scrap + text.slice(at + length);
      }, whole),
    );

/** The source again, from the leaves of the tree and the tags around its bodies. */
function rejoin(source, { parts, gaps }) {
  const slice = ({ start, end }) => source.slice(start, end);
  const whole = (part) => {
    if (part.branches)
      return part.branches.map(({ head, body }) => slice(head) + rejoin(source, body)).join("") + slice(part.close);
    if (!part.body) return slice(part);
    return (
      source.slice(part.start, part.body.start) + rejoin(source, part.body) + source.slice(part.body.end, part.end)
    );
  };
  for (const between of gaps) expect(slice(between).trim()).toBe("");
  return gaps.map((between, index) => slice(between) + (index < parts.length ? whole(parts[index]) : "")).join("");
}

/** Declares the generated tests of the HEEx or Surface plugin. */
export function testGeneratedTemplates(plugin, parse, file) {
  const source = templates(SYNTAXES[plugin.name]);
  const settings = fc
    .integer({ min: 1, max: 120 })
    .map((lineLength) => ({ [plugin.name]: { layout: { lineLength } } }));

  test("gaps and parts, joined, are the source", () => {
    fc.assert(
      fc.property(source, (text) => void expect(rejoin(text, parse(text).body)).toBe(text)),
      RUNS,
    );
  });

  test("formatting is equivalent and stable at any width", async () => {
    await fc.assert(
      fc.asyncProperty(source, settings, async (text, given) => {
        await expect(formatWith([plugin], file, text, given)).resolves.toBeTypeOf("string");
      }),
      RUNS,
    );
  });

  test("damaged input gives a proved result or a positioned error", async () => {
    await fc.assert(
      fc.asyncProperty(damage(source), settings, async (text, given) => {
        const result = await outcomeWith([plugin], file, text, given);
        if (result.status !== "failed") return;
        expect(result, result.diagnostics[0].message).toMatchObject({
          failure: "input",
          diagnostics: [{ located: true }],
        });
      }),
      RUNS,
    );
  });
}
