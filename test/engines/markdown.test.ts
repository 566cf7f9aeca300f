import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";

const RENDERER = fileURLToPath(new URL("render-markdown.py", import.meta.url));
const render = (pages) => JSON.parse(execFileSync("/usr/bin/python3", [RENDERER], { input: JSON.stringify(pages) }));

const BLOCKS = [
  "Some *plain*  words, and __more__ of them than fit on a line",
  "* one *a*\n* two",
  "*   wide\n\n    second paragraph",
  "* outer\n    * inner\n        * innermost",
  "* outer\n  * beside it",
  "1) first\n2) second",
  "3. third\n3. fourth",
  "# A *heading*",
  "***",
  "> a quote\nthat is lazy",
  "a|b\n-|:-\n`c|d`|*e*",
  "~~~ text\ncode\n\n  more\n~~~",
  '!!! note "A title"\n    * an item\n\n    text',
  "??? tip\n\n    hidden *text*",
  '=== "A"\n    one\n\n=== "B"\n\n    ``` text\n    two\n    ```',
  "Term\n:   its *definition*",
  "A paragraph\n{: .wide }",
  "[a link](page.md 'title'){ .button .primary }",
  "<div>\n\n*raw*\n\n</div>",
  "<div markdown>\n\n* *inside*\n\n</div>",
  "A note[^n]\n\n[^n]: its text\n  goes on",
  "*[CSS]: Cascading *Style* Sheets",
  "$a *b* c$, *https://a.example*, ***both*** and 1 \\< 2",
  "{% for row in rows %}\n* {{ row }}\n{% endfor %}",
  "| a |\n|---|\n{% for row in rows %}| {{ row | upper }} |\n{% endfor %}",
  '{{ "*a*   b" | length }} and {# a *comment* #} more',
  "{% set body %}\n* a   b\n{% endset %}\n{{ body | length }}",
];

const block = fc
  .tuple(fc.constantFrom(...BLOCKS), fc.constantFrom("", "", "", "  ", "    "), fc.constantFrom("\n", "\n\n", "\n\n\n"))
  .map(([text, margin, gap]) => text.replaceAll(/^(?=.)/gm, margin) + gap);
const PAGES = fc
  .sample(fc.array(block, { minLength: 2, maxLength: 6 }), { numRuns: 250, seed: 1 })
  .map((blocks) => blocks.join(""));

test.each(["preserve", "always", "never"])(
  "pages below a mkdocs.yml render the same with proseWrap %s",
  (proseWrap) => {
    const project = scratchProject({
      ".formatter": {
        inputs: ["docs/*.md"],
        plugins: ["markdown"],
        lineLength: 30,
        options: { markdown: { proseWrap } },
      },
      "mkdocs.yml": "markdown_extensions:\n  - md_in_html\n  - pymdownx.superfences\n",
      ...Object.fromEntries(PAGES.map((page, index) => [`docs/${index}.md`, page])),
    });
    expect(project.fmt(["--check-equivalent"])).toMatchObject({ status: 0 });
    const formatted = PAGES.map((_, index) => project.read(`docs/${index}.md`));
    expect(formatted.filter((page, index) => page.trim() !== PAGES[index].trim()).length).toBeGreaterThan(
      PAGES.length / 2,
    );

    const [before, after] = [render(PAGES), render(formatted)];
    const changed = PAGES.map((page, index) => [page, formatted[index]]).filter(
      (_, index) => before[index] !== after[index],
    );
    expect(changed).toEqual([]);
  },
);
