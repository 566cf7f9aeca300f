import { isRecord, settingSpecsOf } from "@dotfmt/core";
import type { ValueSpec } from "@dotfmt/plugin";
import { BUILTINS } from "../plugins/builtins.ts";
import { configSpec } from "./config-spec.ts";

function toSchema(spec: ValueSpec & { readonly help?: string; readonly migration?: boolean }): Record<string, unknown> {
  const { help, migration: _migration, ...rest } = spec;
  const schema: Record<string, unknown> = { description: help, ...rest };
  if ("anyOf" in spec) return { ...schema, anyOf: spec.anyOf.map(toSchema) };
  if (spec.type === "array") return { ...schema, items: toSchema(spec.items) };
  if (spec.type !== "object") return schema;
  const { properties = {}, additionalProperties: others = false } = spec;
  return {
    ...schema,
    properties: Object.fromEntries(Object.entries(properties).map(([key, field]) => [key, toSchema(field)])),
    additionalProperties: isRecord(others) ? toSchema(others) : others,
  };
}

/** The JSON schema of a `.formatter`, with the options of every built-in plugin. */
export function jsonSchema(): Record<string, unknown> {
  const builtins = BUILTINS.map((plugin): [string, ValueSpec] => [
    plugin.name,
    { type: "object", properties: settingSpecsOf(plugin) },
  ]);
  const options: ValueSpec = {
    type: "object",
    properties: Object.fromEntries(builtins),
    additionalProperties: { type: "object", additionalProperties: true },
  };
  const header = { $schema: "http://json-schema.org/draft-07/schema#", allowComments: true, allowTrailingCommas: true };
  return { ...header, title: "dotfmt config", ...toSchema(configSpec(options)) };
}
