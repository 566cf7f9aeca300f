import { explainText, type Member, messageOf } from "@dotfmt/core";
import { EditorConfigs } from "../config/editorconfig.ts";
import { pathFrom } from "../files/paths.ts";
import { ProjectFiles } from "../files/project-files.ts";
import type { SelectedFile } from "../search/select-files.ts";
import { DEFAULT_TIMEOUT_SECONDS, TimeLimit } from "../run/time-limit.ts";

/** What the plugins of a file's chain take its text to be, a line for each reading. */
export async function describeReadings({ path, config }: SelectedFile, text: string): Promise<string[]> {
  const { dispatcher, directory } = config;
  const projectFiles = new ProjectFiles();
  const request = {
    dispatcher,
    file: path,
    directory,
    editorLayout: await new EditorConfigs().layoutFor(path),
    findProjectFiles: (names: readonly string[]) => projectFiles.find(path, names),
  };
  const members = dispatcher.chainForFile(path)?.members ?? [];
  const timeLimit = new TimeLimit(DEFAULT_TIMEOUT_SECONDS);
  const lines: string[] = [];
  for (const member of members) {
    const { name } = member.plugin;
    const owner = members.length > 1 ? `${name}: ` : "";
    try {
      const readings = await timeLimit.apply(explainText(text, member, request), () => `plugin "${name}"`);
      lines.push(...readings.map(({ reading, evidence }) => `${owner}${reading}, since ${evidence}`));
    } catch (error) {
      lines.push(`${owner}not known: ${messageOf(error)}`);
    }
  }
  return lines;
}

/** The project files that the plugins of a file and of its regions get, a line for each. */
export function describeProjectFiles({ path, config: { dispatcher } }: SelectedFile, cwd: string): string[] {
  const chain = dispatcher.chainForFile(path)?.members ?? [];
  const inRegions = dispatcher.sigils().flatMap((sigil) => dispatcher.chainForSigil(sigil) ?? []);
  const describeReader = (member: Member): string => member.plugin.name + (chain.includes(member) ? "" : " in regions");
  const projectFiles = new ProjectFiles();
  const readers = new Map<string, string[]>();
  for (const member of new Set([...chain, ...inRegions])) {
    for (const found of projectFiles.find(path, member.plugin.projectFiles ?? []))
      readers.set(found.path, [...(readers.get(found.path) ?? []), describeReader(member)]);
  }
  return [...readers].map(([found, names]) => {
    const problem = projectFiles.problems.get(found);
    return `${pathFrom(cwd, found)}, for ${names.join(" and ")}${problem ? ` (taken as empty: ${problem})` : ""}`;
  });
}
