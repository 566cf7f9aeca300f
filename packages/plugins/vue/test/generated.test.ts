import { componentFile } from "../../../../test/support/component-generator.ts";
import { testGenerated } from "../../../../test/support/data-properties.ts";
import vue from "../src/index.ts";

testGenerated(vue, componentFile("vue"));
