/** One entry of `programs`, with its defaults. */
export interface Program {
  readonly name: string;
  readonly command: readonly string[];
  readonly extensions: readonly string[];
  readonly filenames: readonly string[];
  readonly interpreters: readonly string[];
  readonly sigils: readonly string[];
  readonly configFiles: readonly string[];
  readonly timeout: number;
  /** `tokens`, `none`, the path of a grammar, or the name of a language whose grammar we ship. */
  readonly structure: string;
  readonly lineComment?: string;
  readonly howToGet: string;
  /** Whether it is called in the way of the preset of its name. Any other program gets each text on standard input. */
  readonly isPreset: boolean;
}
