import { testGenerated } from "../../../../test/support/data-properties.ts";
import { yamlFile } from "../../../../test/support/data-generator.ts";
import yaml from "../src/index.ts";

testGenerated(yaml, yamlFile);
