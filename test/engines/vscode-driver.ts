import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, vi } from "vitest";
import { REPOSITORY } from "../support/scratch-project.ts";

const NODE = join(REPOSITORY, ".engines/vscode/node/bin/node");
const CODE_SERVER = join(REPOSITORY, ".engines/vscode/node_modules/code-server/out/node/entry.js");
const PATIENCE_MS = 240_000;
const USER_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.editor.enablePreview": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "json.schemaDownload.enable": false,
  "git.enabled": false,
  // A user's own actions must not displace ours.
  "editor.codeActionsOnSave": { "source.fixAll.eslint": "explicit" },
  "workbench.reduceMotion": "on",
  "editor.cursorBlinking": "solid",
  "editor.quickSuggestions": { other: "off" },
};

export const soon = (check) => vi.waitFor(check, { timeout: PATIENCE_MS, interval: 200 });

/** Installs a .vsix into a new VS Code that keeps its state in `home`, and opens a folder there, not yet trusted. */
export async function startVsCode(home, vsix, folder) {
  for (const name of ["bin", "data/User"]) mkdirSync(join(home, name), { recursive: true });
  symlinkSync(process.execPath, join(home, "bin/node"));
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(USER_SETTINGS));
  const env = { HOME: home, PATH: `${home}/bin:/usr/bin:/bin`, PASSWORD: randomUUID(), EXTENSIONS_GALLERY: "{}" };
  // VS Code takes the PATH of a login shell.
  writeFileSync(join(home, ".profile"), `export PATH="${env.PATH}"\n`);
  const command = [CODE_SERVER, "--user-data-dir", join(home, "data")];
  execFileSync(NODE, [...command, "--install-extension", vsix], { env, cwd: home, stdio: "pipe" });

  const flags = ["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const server = spawn(NODE, [...command, ...flags], { env, cwd: home, detached: true });
  const ended = once(server, "exit");
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
  let browser;
  async function stop() {
    await browser?.close();
    if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
    await ended;
  }

  try {
    await soon(() => expect(output).toMatch(/listening on http:\S+\s/));
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage({ viewport: { width: 900, height: 440 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.request.post(`${address}/login`, { form: { password: env.PASSWORD } });
    await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
    await page.locator(".explorer-item").first().waitFor();
    return { ...actionsOn(page, folder), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function actionsOn(page, folder) {
  const { keyboard } = page;
  const activeTab = page.locator(".tab.active");
  const status = page.locator('[id="dotfmt.dotfmt.status"]');

  async function pick(query, label) {
    await keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(query);
    await page.locator(".quick-input-list .label-name").getByText(label, { exact: true }).first().click();
  }

  return {
    page,
    status,
    run: (command) => pick(`>${command}`, command),
    shows: (text) => soon(async () => expect((await status.allTextContents()).join().trim()).toBe(text)),
    async open(name) {
      await pick(join(folder, name), basename(name));
      await page.locator(`.monaco-editor.focused[data-uri$="${encodeURI(name)}"]`).waitFor();
    },
    /** Types at the start of the file, saves it, and waits until it is written. */
    async editAndSave(text) {
      await keyboard.press("Control+Home");
      await keyboard.insertText(text);
      await activeTab.and(page.locator(".dirty")).waitFor();
      await keyboard.press("Control+s");
      await activeTab.and(page.locator(":not(.dirty)")).waitFor();
    },
  };
}
