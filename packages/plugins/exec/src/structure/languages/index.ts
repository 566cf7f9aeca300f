import type { Language } from "../reader.ts";
import { GO } from "./go.ts";
import { PYTHON } from "./python.ts";
import { RUBY } from "./ruby.ts";
import { RUST } from "./rust.ts";

/** By the name of their grammar. */
export const LANGUAGES: ReadonlyMap<string, Language> = new Map(
  Object.entries({ go: GO, python: PYTHON, ruby: RUBY, rust: RUST }),
);
