import { findMismatch, LAYOUT_SPECS, resolveLayout } from "@dotfmt/core";
import type { OptionSpec, Plugin } from "@dotfmt/plugin";

interface Field {
  readonly name: string;
  readonly spec: OptionSpec;
  readonly usual: unknown;
  readonly control: HTMLInputElement | HTMLSelectElement;
}

const typeOf = (spec: OptionSpec): string => ("type" in spec ? spec.type : "any");
const isWordList = (spec: OptionSpec): boolean =>
  "items" in spec && "type" in spec.items && spec.items.type === "string";

function createControl(spec: OptionSpec, usual: unknown): Field["control"] {
  if ("enum" in spec && spec.enum) {
    const select = document.createElement("select");
    if (usual === undefined) select.add(new Option(""));
    for (const choice of spec.enum) select.add(new Option(choice, choice, false, choice === usual));
    return select;
  }
  const input = document.createElement("input");
  if (typeOf(spec) === "boolean") return Object.assign(input, { type: "checkbox", checked: usual === true });
  const placeholder = isWordList(spec) ? "a, b" : typeof usual === "object" ? "JSON" : "";
  return Object.assign(input, { placeholder, value: typeof usual === "object" ? "" : String(usual ?? "") });
}

/** Undefined stands for the default. */
function readField({ spec, usual, control }: Field): unknown {
  if (control instanceof HTMLInputElement && control.type === "checkbox") {
    return control.checked === (usual === true) ? undefined : control.checked;
  }
  const text = control.value.trim();
  if (text === "" || text === String(usual)) return undefined;
  if (typeOf(spec) === "string") return text;
  if (isWordList(spec)) return text.split(/[\s,]+/).filter((word) => word !== "");
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A control for each layout key and option of a plugin, made from their specs. */
export class OptionsForm {
  private readonly container: Element;
  private fields: Field[] = [];

  constructor(container: Element) {
    this.container = container;
  }

  show(plugin: Plugin): void {
    const layout = resolveLayout(
      { plugin, options: {}, settings: {}, fallback: false, migrates: false },
      undefined,
      "",
    );
    const defaults: Record<string, unknown> = { ...layout };
    this.fields = Object.entries<OptionSpec>({ ...LAYOUT_SPECS, ...plugin.options }).map(([name, spec]) => {
      const usual = defaults[name] ?? spec.default;
      return { name, spec, usual, control: createControl(spec, usual) };
    });
    const labels = this.fields.map(({ name, spec, control }) => {
      const label = Object.assign(document.createElement("label"), { title: spec.help });
      label.append(name, control);
      return label;
    });
    this.container.replaceChildren(...labels);
  }

  /** The values that differ from the defaults, and what is wrong with any. */
  read(): { settings: Record<string, unknown>; problems: string[] } {
    const settings: Record<string, unknown> = {};
    const problems: string[] = [];
    for (const field of this.fields) {
      const value = readField(field);
      const problem = value === undefined ? undefined : findMismatch(field.spec, value, [field.name])?.message;
      field.control.setCustomValidity(problem ?? "");
      if (problem) problems.push(problem);
      else if (value !== undefined) settings[field.name] = value;
    }
    return { settings, problems };
  }
}
