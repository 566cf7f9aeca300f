import { componentFile } from "../../../../test/support/single-file-generator.ts";
import { testGenerated } from "../../../../test/support/data-properties.ts";
import svelte from "../src/index.ts";

testGenerated(svelte, componentFile("svelte"));
