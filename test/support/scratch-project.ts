import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const FMT = join(REPOSITORY, "dist/fmt.js");

/** A folder that lasts for one test, with a cache of its own. A value that is not text or bytes is saved as JSON. */
export function scratchProject(files = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "dotfmt-")));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const root = join(home, "project");
  mkdirSync(root);
  const { FORCE_COLOR: _forced, NO_COLOR: _refused, NODE_EXTRA_CA_CERTS: _slow, ...inherited } = process.env;

  const project = {
    root,
    env: { ...inherited, XDG_CACHE_HOME: join(home, "cache") },
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), "utf8"),
    bytes: (name) => readFileSync(join(root, name)),
    write(name, content) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(
        join(root, name),
        typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
      );
    },
    /** Runs the built command. */
    fmt(args = [], { cwd = ".", input, env } = {}) {
      const options = {
        cwd: join(root, cwd),
        input,
        env: { ...project.env, ...env },
        encoding: "utf8",
        maxBuffer: Infinity,
      };
      const { status, stdout, stderr } = spawnSync(process.execPath, [FMT, ...args], options);
      return { status, stdout, stderr };
    },
    /** Runs the built command, and returns each file's status by its path. */
    statuses(args = [], options) {
      const { files } = JSON.parse(project.fmt(["--reporter", "json", ...args], options).stdout);
      return Object.fromEntries(files.map((file) => [file.path, file.status]));
    },
  };
  for (const [name, content] of Object.entries(files)) project.write(name, content);
  return project;
}

/** A scratch copy of a project in `examples/`. */
export function exampleProject(name) {
  const project = scratchProject();
  cpSync(join(REPOSITORY, "examples", name), project.root, { recursive: true });
  return project;
}
