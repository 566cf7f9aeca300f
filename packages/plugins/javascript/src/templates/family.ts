import { SIGILS as SCRIPT_SIGILS } from "../dialect.ts";

/** What the outer plugin has to know of a region's language to carry holes and indentation through it. */
export type Family = "markup" | "style" | "script" | "graphql" | "indented" | "other";

const SIGILS: Readonly<Record<Exclude<Family, "other">, readonly string[]>> = {
  markup: ["html", "svg"],
  style: ["css", "scss", "less"],
  script: SCRIPT_SIGILS,
  graphql: ["graphql", "gql"],
  // In these the margin may carry meaning, unless the tag function removes it.
  indented: ["markdown", "md", "M", "yaml", "yml", "python", "py"],
};

export function familyOf(sigil: string): Family {
  const families = Object.keys(SIGILS) as (keyof typeof SIGILS)[];
  return families.find((family) => SIGILS[family].includes(sigil)) ?? "other";
}
