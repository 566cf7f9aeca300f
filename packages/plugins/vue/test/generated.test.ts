import { componentFile } from "../../../../test/support/single-file-generator.ts";
import { testGenerated } from "../../../../test/support/data-properties.ts";
import vue from "../src/index.ts";

testGenerated(vue, componentFile("vue"));
