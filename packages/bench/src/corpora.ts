import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { type Files, readFiles, REPOSITORY } from "./workbench.ts";

/** Some of the files of a repository on GitHub. */
export interface Source {
  readonly repository: string;
  readonly commit: string;
  readonly files: RegExp;
}

const HEXPM: Source = {
  repository: "hexpm/hexpm",
  commit: "dee4f9b235",
  files: /^(?:lib|test|config|priv)\/.*\.exs?$/,
};
const DJANGO_PACKAGES = ["", "-horizon", "-allauth", "-hyperkitty", "-postorius"].map(
  (suffix) => `python3-django${suffix}`,
);

function unpackDebian(folder: string, packages: readonly string[]): void {
  execFileSync("apt-get", ["download", ...packages], { cwd: folder, stdio: "ignore" });
  for (const archive of readdirSync(folder))
    execFileSync("dpkg", ["-x", archive, archive.split("_")[0]], { cwd: folder });
}

function clone(folder: string, { repository, commit }: Source): void {
  execFileSync("git", ["clone", "--quiet", "--filter=blob:none", `https://github.com/${repository}`, "."], {
    cwd: folder,
    stdio: "ignore",
    timeout: 120_000,
  });
  execFileSync("git", ["checkout", "--quiet", commit], { cwd: folder });
}

const where = (files: Files, keeps: (path: string, bytes: Buffer) => boolean): Files =>
  new Map([...files].filter(([path, bytes]) => keeps(path, bytes)));

/** Real projects' files. Each is read from a folder of its name, and downloaded to there if it is missing. */
export class Corpora {
  private readonly home: string;

  constructor(home: string) {
    this.home = home;
  }

  django(): Files {
    const all = readFiles(
      this.folder("django", (folder) => unpackDebian(folder, DJANGO_PACKAGES)),
      /\.html$/,
    );
    return where(
      all,
      (path, bytes) => !/\/(?:share\/doc|static|jinja2\/django)\//.test(path) && /\{[%{]/.test(bytes.toString()),
    );
  }

  erb(): Files {
    return readFiles(
      this.folder("erb", (folder) => unpackDebian(folder, ["redmine"])),
      /\.html\.erb$/,
    );
  }

  hexpm(): Files {
    return this.of(HEXPM);
  }

  of(source: Source): Files {
    return readFiles(
      this.folder(basename(source.repository), (folder) => clone(folder, source)),
      source.files,
    );
  }

  /** The largest corpus. */
  allOfOtp(): Files {
    return readFiles(
      this.folder("otp", (folder) => unpackDebian(folder, ["erlang-src"])),
      /\.[eh]rl$/,
    );
  }

  otp(): Files {
    return where(this.allOfOtp(), (path) => /(?:stdlib|kernel)-[\d.]+\/src\/\w+\.erl$/.test(path));
  }

  typescript(): Files {
    return where(
      readFiles(join(REPOSITORY, "packages"), /^(?:plugins\/)?[\w-]+\/src\/.*\.ts$/),
      (_path, bytes) => !bytes.toString().startsWith("#!"),
    );
  }

  private folder(name: string, download: (folder: string) => void): string {
    const folder = join(this.home, name);
    if (existsSync(folder)) return folder;
    const partial = `${folder}.partial`;
    try {
      mkdirSync(partial, { recursive: true });
      download(partial);
      renameSync(partial, folder);
      return folder;
    } catch {
      rmSync(partial, { recursive: true, force: true });
      throw new MissingCorpus(`the corpus ${folder} is missing and could not be downloaded`);
    }
  }
}

export class MissingCorpus extends Error {}
