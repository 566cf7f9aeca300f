import type { Node } from "@dotfmt/plugin";

/** A text that is equal for two lists of nodes exactly when they are, their places aside. */
export function spell(nodes: readonly Node[]): string {
  let text = "";
  for (const { type, value, children } of nodes)
    text += `${type} ${value?.length ?? ""} ${value ?? ""}(${children ? spell(children) : ""})`;
  return text;
}
