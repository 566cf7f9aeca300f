import { expect, test } from "vitest";
import { initGit, runIn } from "../support/running-command.ts";
import { scratchProject } from "../support/scratch-project.ts";

const BASH = `source ./script; read -ra COMP_WORDS <<<"$0"; COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _dotfmt; echo "\${COMPREPLY[@]}"`;

// Completion only runs in an interactive zsh, so one is typed into through a pseudo-terminal.
const ZSH = `zmodload zsh/zpty; zpty shell zsh -fi
  zpty -w shell 'autoload -U compinit; compinit -uD; source ./script; fmt() { print -r -- "$@" >typed; exit }'
  zpty -w shell "$0"$'\\t'
  zpty -r shell >/dev/null; cat typed`;

const COMPLETE = {
  bash: (line) => ["bash", "-c", BASH, line],
  zsh: (line) => ["timeout", "60", "zsh", "-fc", ZSH, line],
  fish: (line) => ["fish", "--no-config", "-c", "source ./script; complete -C $argv[1]", line],
};

test.each(Object.entries(COMPLETE))("%s completes flags, choices and branches", (shell, command) => {
  const project = scratchProject();
  const git = initGit(project);
  git("commit", "--allow-empty", "-m", "first");
  project.write("script", project.fmt(["--completions", shell]).stdout);
  const complete = (line) => runIn(project, command(line), { env: { TERM: "xterm" } }).stdout;
  expect(complete("fmt --check-eq")).toContain("--check-equivalent");
  expect(complete("fmt --reporter g")).toContain("github");
  expect(complete("fmt --since ma")).toContain("main");
});
