#!/usr/bin/env node
import { useCodeCache } from "@dotfmt/host/code-cache";

useCodeCache({ saves: true });
void import("./main.ts");
