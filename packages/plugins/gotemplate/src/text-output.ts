import type { Tag } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";

const HUGO_FOLDER = /(?:^|\/)(?:_(shortcodes|markup)|layouts\/(?:[^/]+\/)*(shortcodes))\//;
const HELM_HELPERS = /\/templates\/(?:[^/]+\/)*_[^/]*\.tpl$/;
const INDENTS_YAML = /(?:^|[\s|(])(?:nindent|toYaml)\s/;

/** Why the output is read by something that counts its spaces, though it may look like HTML. */
export function printsText(tags: readonly Tag[], { file, sigil }: Context): string | undefined {
  if (sigil === "go-text-template") return `it is marked as ${sigil}`;
  const path = sigil === undefined ? file.replaceAll("\\", "/") : "";
  const folder = HUGO_FOLDER.exec(path);
  if (folder)
    return `it is a Hugo ${folder[1] === "markup" ? "render hook" : "shortcode"}, whose output may be read as Markdown`;
  if (HELM_HELPERS.test(path)) return "it holds the helpers of a Helm chart";
  return tags.some(({ role, code }) => role !== "comment" && INDENTS_YAML.test(code))
    ? "it prints YAML, as a Helm chart does"
    : undefined;
}
