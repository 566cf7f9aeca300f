import { parseJsonc } from "../config/jsonc.ts";

/** Throws where the text is not in its format. */
export type Parser = (text: string) => unknown;

export const parseJson: Parser = (text) => {
  const result = parseJsonc(text);
  if ("value" in result) return result.value;
  throw new Error(result.message);
};

export const parseJson5: Parser = async (text) => (await import("json5")).default.parse(text);

export const parseToml: Parser = async (text) => (await import("smol-toml")).parse(text);

export const parseYaml: Parser = async (text) => (await import("yaml")).parse(text, { logLevel: "error" });

/** Reads every value as a string, since the version 5.0 is not the number 5. */
export const parseYamlAsStrings: Parser = async (text) =>
  (await import("yaml")).parse(text, { schema: "failsafe", logLevel: "error" });

const parseJsonOrYaml: Parser = (text) => {
  const result = parseJsonc(text);
  return "value" in result ? result.value : parseYaml(text);
};

export const isJson5 = (file: string): boolean => file.endsWith(".json5");

export function parserFor(file: string): Parser {
  if (/\.jsonc?$/.test(file)) return parseJson;
  if (isJson5(file)) return parseJson5;
  if (file.endsWith(".toml")) return parseToml;
  return /\.ya?ml$/.test(file) ? parseYaml : parseJsonOrYaml;
}
