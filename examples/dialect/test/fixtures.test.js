import { test } from "node:test";
import { testFixtures } from "dotfmt/testing";
import plugin from "../src/index.js";

testFixtures(test, { plugins: [plugin], fixtures: new URL("fixtures", import.meta.url) });
