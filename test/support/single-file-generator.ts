import fc from "fast-check";

const gap = fc.constantFrom("", "", " ", "  ", "\n", "\n    ", "\n\n");
const LONG = "a fairly long run of words that will not fit on a narrow line";

const SYNTAX = {
  vue: {
    leaves: ["{{n+1}}", "{{ list.join( '  ' ) }}", "<b v-pre>{{ a+b }}  c</b>", "<i :title=\"'a  '+n\">i</i>"],
    pairs: [
      ['<template v-if="n>1">', "</template>"],
      ['<div v-if="n<1">', "</div>"],
      ['<span v-for="(item,i)   of list">', "</span>"],
      ['<i v-if="n<1">no</i>\n<i v-else>', "</i>"],
      ["<Card>", "</Card>"],
      ["<Card><template #default>", "</template></Card>"],
    ],
    file: (markup) => `<template >${markup}</template>`,
  },
  svelte: {
    leaves: ["{n+1}", "{ list.join( '  ' ) }", '<i title="a  {n}">i</i>', "{@html '<u>u</u>'}"],
    pairs: [
      ["{#if n>1}", "{/if}"],
      ["{#if n<1}<div>no</div>{:else if n}", "{:else}no{/if}"],
      ["{#each list   as item,i}", "{/each}"],
      ["{#key n}", "{/key}"],
      ["<Card>", "</Card>"],
    ],
    file: (markup) => `<script>export let n,list,Card</script>\n${markup}`,
  },
};

/** Components that need formatting. They use the number `n`, the array `list`, and a component `Card` with a slot. */
export function componentFile(framework) {
  const { leaves, pairs, file } = SYNTAX[framework];
  const tags = ["div", "section", "span", "em", "pre"].flatMap((tag) => [
    [`<${tag}>`, `</${tag}>`],
    [`<${tag} class="one  two" title="${LONG}">`, `</${tag}>`],
  ]);
  const leaf = fc.constantFrom("word", LONG, "&nbsp;", "<!-- note -->", "<textarea>\n a  b</textarea>", ...leaves);
  const { markup } = fc.letrec((tie) => ({
    markup: fc
      .tuple(gap, fc.array(fc.tuple(tie("node"), gap), { maxLength: 4 }))
      .map((parts) => parts.flat(2).join("")),
    node: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      leaf,
      fc
        .tuple(fc.constantFrom(...tags, ...pairs), tie("markup"))
        .map(([[open, close], inner]) => `${open}${inner}${close}`),
    ),
  }));
  return markup.map((inner) => file(`<main>${inner}</main>`));
}
