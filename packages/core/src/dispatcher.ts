import type { Features, OptionSpec, Plugin } from "@dotfmt/plugin";
import { copyOptions, freezeOptions } from "./option-copies.ts";
import { type PluginSettings, withDefaults } from "./settings.ts";

/** A plugin with what one config says about it. */
export interface Member {
  readonly plugin: Plugin;
  readonly options: Readonly<Record<string, unknown>>;
  readonly settings: PluginSettings;
  readonly fallback: boolean;
  /** Whether an option asks for the plugin's `migrate`. */
  readonly migrates: boolean;
}

/** The plugins that run on a file, in order. */
export interface FileChain {
  readonly members: readonly Member[];
  /** The suffix that picked them; absent where the whole file name did. */
  readonly extension?: string;
}

/** Who claims what: for each key, the plugins in config order. */
class Claims {
  private readonly claimants = new Map<string, Member[]>();

  add(keys: readonly string[], member: Member): void {
    for (const key of new Set(keys)) {
      const all = [...(this.claimants.get(key) ?? []), member];
      const firm = all.filter((other) => !other.fallback);
      this.claimants.set(key, firm.length > 0 ? firm : all);
    }
  }

  of(key: string): readonly Member[] | undefined {
    return this.claimants.get(key);
  }

  keys(): string[] {
    return [...this.claimants.keys()];
  }
}

const normalizeExtension = (extension: string): string =>
  (extension.startsWith(".") ? extension : `.${extension}`).toLowerCase();

function nameOf(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return name.includes("\\") ? name.slice(name.lastIndexOf("\\") + 1) : name;
}

const asksToMigrate = (plugin: Pick<Plugin, "options">, values: Readonly<Record<string, unknown>>): boolean =>
  Object.entries<OptionSpec>(plugin.options ?? {}).some(([name, spec]) => spec.migration && values[name]);

/** Says which plugins of one config take a file or a region. */
export class Dispatcher {
  readonly members: readonly Member[];
  private readonly settings: Readonly<Record<string, PluginSettings>>;
  private readonly byExtension = new Claims();
  private readonly byFilename = new Claims();
  private readonly bySigil = new Claims();
  private readonly byContent: (readonly [Member, Features])[] = [];
  private readonly copiedOptions = new Map<string, unknown>();
  // Several steps ask about each file.
  private lastPath: string | undefined = undefined;
  private lastChain: FileChain | undefined = undefined;

  constructor(plugins: readonly Plugin[], settings: Readonly<Record<string, PluginSettings>> = {}) {
    this.settings = settings;
    this.members = plugins.map((plugin) => this.register(plugin, settings[plugin.name] ?? {}));
  }

  private register(plugin: Plugin, settings: PluginSettings): Member {
    const options = withDefaults(plugin, settings.options);
    if (settings.isOwn) freezeOptions(options);
    const features = plugin.features(options);
    const migrates =
      asksToMigrate(plugin, options) ||
      (plugin.migratesWith ?? []).some((other) => asksToMigrate(other, this.settings[other.name]?.options ?? {}));
    const member = { plugin, options, settings, fallback: features.fallback ?? false, migrates };
    this.byExtension.add((settings.extensions ?? features.extensions ?? []).map(normalizeExtension), member);
    this.byFilename.add(settings.extensions ? [] : (features.filenames ?? []), member);
    this.byFilename.add(settings.filenames ?? [], member);
    this.bySigil.add(settings.sigils ?? features.sigils ?? [], member);
    if (features.claimsFile && !settings.extensions) this.byContent.push([member, features]);
    return member;
  }

  chainForFile(path: string): FileChain | undefined {
    if (path !== this.lastPath) {
      this.lastPath = path;
      this.lastChain = this.findChain(nameOf(path)) ?? this.findChainByContent(path);
    }
    return this.lastChain;
  }

  private findChain(name: string): FileChain | undefined {
    const named = this.byFilename.of(name);
    let best: FileChain | undefined = named && { members: named };
    const lowerCase = name.toLowerCase();
    // From the longest suffix down, until one is claimed by more than fallbacks.
    for (let dot = lowerCase.indexOf("."); dot !== -1; dot = lowerCase.indexOf(".", dot + 1)) {
      if (best && !best.members[0].fallback) break;
      const extension = lowerCase.slice(dot);
      const members = this.byExtension.of(extension);
      if (members && (!best || !members[0].fallback)) best = { members, extension };
    }
    return best;
  }

  private findChainByContent(path: string): FileChain | undefined {
    if (this.byContent.length === 0 || nameOf(path).includes(".")) return undefined;
    const members = this.byContent.flatMap(([member, features]) => (features.claimsFile?.(path) ? member : []));
    return members.length > 0 ? { members } : undefined;
  }

  chainForSigil(sigil: string): readonly Member[] | undefined {
    return this.bySigil.of(sigil);
  }

  sigils(): string[] {
    return this.bySigil.keys();
  }

  /** The names of all the project files that its plugins may read. */
  projectFileNames(): string[] {
    return [...new Set(this.members.flatMap(({ plugin }) => plugin.projectFiles ?? []))];
  }

  optionsOf(name: string): unknown {
    return this.members.find((member) => member.plugin.name === name)?.options ?? this.settings[name]?.options;
  }

  /** For an outside printer, which may change what it is given. The guard never reads these. */
  copiedOptionsOf(name: string): unknown {
    if (!this.copiedOptions.has(name)) this.copiedOptions.set(name, copyOptions(this.optionsOf(name)));
    return this.copiedOptions.get(name);
  }
}
