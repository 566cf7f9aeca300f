import { expect, test } from "vitest";
import { init } from "./init.ts";

test("components that prettier keeps formatted are listed, with its settings, and do not change", () => {
  const prettier = { singleQuote: true, semi: false, vueIndentScriptAndStyle: true, svelteAllowShorthand: false };
  // The call fits in 80 columns only without its indentation.
  const script = `<script>\n  run(\n    '${"a".repeat(72)}',\n  )\n</script>\n`;
  const { config, statuses } = init({
    ".prettierrc": JSON.stringify({ ...prettier, plugins: ["prettier-plugin-svelte"] }),
    "a.vue": `${script}\n<template>\n  <p>{{ t('a') }}</p>\n</template>\n`,
    "b.svelte": `${script}\n<A b={b} />\n`,
  });
  expect(config.plugins).toEqual(expect.arrayContaining(["vue", "svelte", "javascript", "css"]));
  expect([statuses["a.vue"], statuses["b.svelte"]]).toEqual(["unchanged", "unchanged"]);
});
