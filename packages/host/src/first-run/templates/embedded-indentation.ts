import { TEMPLATE_PLUGINS } from "../claims.ts";
import { defaultOf, type Draft } from "../draft.ts";
import type { EditorSettings } from "../editor-settings.ts";
import { globOfPath } from "../globs.ts";
import type { Table } from "../loose-values.ts";
import { extensionOf } from "../project-paths.ts";

const BODY = /<(?:script|style)\b[^>]*>\s*\n\s*[^\s<]/i;

/** A `<script>` or `<style>` body is indented as the template around it, and not as the project's scripts are. */
export function indentBodiesLikeTemplates(draft: Draft, editor: EditorSettings): void {
  const inner = ["javascript", "css", "json"].filter((name) => draft.plugins.has(name) && !draft.options[name]?.sigils);
  const written = new Set<string>();
  for (const outer of TEMPLATE_PLUGINS.filter((name) => name !== "html" && draft.plugins.has(name))) {
    const files = inner.length === 0 ? [] : draft.filesOf(outer).filter((file) => BODY.test(draft.survey.read(file)));
    if (files.length === 0) continue;
    const indentationOf = (name: string): Table => {
      const inForce: Table = { ...editor(files[files.length >> 1]).ours, ...draft.options[name] };
      const [indentWidth, useTabs] = ["indentWidth", "useTabs"].map((key) => inForce[key] ?? defaultOf(name, key));
      return indentWidth === "auto" ? { indentWidth } : useTabs ? { useTabs } : { indentWidth, useTabs };
    };
    const wanted = indentationOf(outer);
    const differs = (name: string): boolean => JSON.stringify(indentationOf(name)) !== JSON.stringify(wanted);
    const isOverridden = draft.overrides.some(({ options }) =>
      inner.some((name) => (options[name]?.indentWidth ?? options[name]?.useTabs) !== undefined),
    );
    const globs = [...new Set(files.map((file) => `**/*${globOfPath(extensionOf(file))}`))].filter(
      (glob) => !written.has(glob),
    );
    if (globs.length === 0 || !(isOverridden || inner.some(differs))) continue;
    for (const glob of globs) written.add(glob);
    draft.overrides.push({
      note: "Scripts and styles in these are indented as the templates are",
      files: globs,
      options: Object.fromEntries(inner.map((name) => [name, wanted])),
    });
  }
}
