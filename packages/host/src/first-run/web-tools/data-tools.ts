import type { Draft } from "../draft.ts";
import type { Table } from "../loose-values.ts";

/** For each plugin, the configs and the pre-commit hooks of formatters whose style is not oxfmt's. */
const OTHER_FORMATTERS: Readonly<Record<string, { configs: readonly string[]; hook: RegExp } | undefined>> = {
  yaml: {
    configs: [".yamlfmt", ".yamlfmt.yml", ".yamlfmt.yaml", "yamlfmt.yml", "yamlfmt.yaml"],
    hook: /^(?:yamlfmt|yamlfix|pretty-format-yaml)$/,
  },
  toml: {
    configs: ["taplo.toml", ".taplo.toml", "tombi.toml", ".tombi.toml"],
    hook: /^(?:taplo(?:-format)?|tombi-format|toml-sort(?:-fix)?|pyproject-fmt|pretty-format-toml)$/,
  },
};

/** Whether the project gives a plugin's files to a formatter that would undo its work. If so, the config says why. */
export function hasOtherFormatter(draft: Draft, plugin: string, hooks: readonly Table[]): boolean {
  const other = OTHER_FORMATTERS[plugin];
  const hook = hooks.map(({ id }) => String(id)).find((id) => other?.hook.test(id));
  const sign = other?.configs.find((name) => draft.survey.has(name)) ?? (hook && `the hook ${hook}`);
  if (sign)
    draft.notes.push(`The ${plugin} plugin is not listed, since ${sign} shows another formatter for its files.`);
  return sign !== undefined;
}
