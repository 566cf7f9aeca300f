import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { onTestFinished, vi } from "vitest";
import { FMT, REPOSITORY } from "./scratch-project.ts";

/** Waits until `check` no longer throws. */
export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Starts the built command in a scratch project, and ends it with the test. */
export function startFmt(project, args = [], cwd = ".") {
  const child = spawn(process.execPath, [FMT, ...args], { cwd: project.path(cwd), env: project.env });
  const running = {
    child,
    stderr: "",
    ended: new Promise((resolve) => child.on("close", (status, signal) => resolve(status ?? signal))),
  };
  child.stderr.on("data", (text) => (running.stderr += text));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    child.stdout.resume();
    await running.ended;
  });
  return running;
}

/** Runs another program in a scratch project. */
export function runIn(project, [program, ...args], { cwd = ".", env, input } = {}) {
  const options = {
    cwd: project.path(cwd),
    env: { ...project.env, ...env },
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Makes the built package and its command visible to a scratch project, as an install would. */
export function linkDotfmt(project) {
  mkdirSync(project.path("node_modules/.bin"), { recursive: true });
  symlinkSync(REPOSITORY, project.path("node_modules/dotfmt"), "junction");
  const script = `#!/bin/sh\nexec "${process.execPath}" "${FMT}" "$@"\n`;
  for (const name of ["fmt", "dotfmt"])
    writeFileSync(project.path(`node_modules/.bin/${name}`), script, { mode: 0o755 });
  return project;
}

/** Makes a scratch project a repository, and returns a function that runs git there and gives its output. */
export function initGit(project) {
  for (const name of Object.keys(project.env)) if (name.startsWith("GIT_")) delete project.env[name];
  const git = (...args) => {
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
    const { status, stdout, stderr } = runIn(project, ["git", ...identity, ...args]);
    if (status !== 0) throw new Error(stderr + stdout);
    return stdout;
  };
  git("init", "--quiet", "--initial-branch=main");
  return git;
}
