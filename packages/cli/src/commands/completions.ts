import { type Arguments, FLAGS, type FlagSpec } from "../flags.ts";
import { stdout } from "../terminal.ts";

type Flag = readonly [name: string, spec: FlagSpec];

const LIST_REFS = "git for-each-ref --format='%(refname:short)' 2>/dev/null";

const takesPath = ({ value }: FlagSpec): boolean => value === "PATH" || value === "FILE" || value === "DIR";

function bashCase([name, spec]: Flag): string {
  const words = spec.choices?.join(" ") ?? (spec.value === "REF" ? `$(${LIST_REFS})` : undefined);
  if (words !== undefined) return `    --${name}) words="${words}" ;;\n`;
  return spec.value ? `    --${name}) ${takesPath(spec) ? "" : "compopt +o default 2>/dev/null; "}return ;;\n` : "";
}

// Branch names are matched as plain text, since `compgen -W` would expand them.
const bash = (flags: readonly Flag[]): string => `_dotfmt() {
  local typed=\${COMP_WORDS[COMP_CWORD]} words= word
  COMPREPLY=()
  case \${COMP_WORDS[COMP_CWORD-1]} in
${flags.map(bashCase).join("")}    *) [[ $typed == -* ]] && words="${flags.map(([name]) => `--${name}`).join(" ")}" ;;
  esac
  for word in $words; do
    [[ $word == "$typed"* ]] && COMPREPLY+=("$(printf %q "$word")")
  done
  return 0
}
complete -o default -F _dotfmt fmt dotfmt
`;

function zshFlag([name, spec]: Flag): string {
  const help = spec.help.replaceAll(/[[\]:]/g, "\\$&").replaceAll("'", "'\\''");
  const other = spec.value === "REF" ? "_dotfmt_refs" : takesPath(spec) ? "_files" : " ";
  const action = spec.choices ? `(${spec.choices.join(" ")})` : other;
  return `    '--${name}[${help}]${spec.value ? `:${spec.value}:${action}` : ""}' \\\n`;
}

const zsh = (flags: readonly Flag[]): string => `#compdef fmt dotfmt
_dotfmt_refs() { compadd -- \${(f)"$(${LIST_REFS})"} }
_dotfmt() {
  _arguments -S \\
${flags.map(zshFlag).join("")}    '*:file:_files'
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _dotfmt "$@"; else compdef _dotfmt fmt dotfmt; fi
`;

function fishFlag([name, spec]: Flag): string {
  const words = spec.choices?.join(" ") ?? (spec.value === "REF" ? `(${LIST_REFS})` : undefined);
  const value = words === undefined ? (takesPath(spec) ? " -r" : " -x") : ` -x -a "${words}"`;
  const help = spec.help.replaceAll(/['\\]/g, "\\$&");
  return `  complete -c $command -l ${name}${spec.short ? ` -s ${spec.short}` : ""}${spec.value ? value : ""} -d '${help}'\n`;
}

const fish = (flags: readonly Flag[]): string => `for command in fmt dotfmt\n${flags.map(fishFlag).join("")}end\n`;

export function printCompletions(args: Arguments): void {
  const shell = args.text("completions");
  stdout.write((shell === "bash" ? bash : shell === "zsh" ? zsh : fish)([...FLAGS]));
}
