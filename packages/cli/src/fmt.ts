#!/usr/bin/env node
import { useCodeCache } from "@dotfmt/host/code-cache";

useCodeCache();
void import("./main.ts");
