import { once } from "node:events";
import { existsSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, startFmt } from "./support/running-command.ts";
import { scratchProject } from "./support/scratch-project.ts";

/** Starts the server on a free port of loopback. */
async function serve(files = {}, flags = [], token = "") {
  const project = scratchProject(files);
  project.env.DOTFMT_TOKEN = token;
  const running = startFmt(project, ["--serve", "0", ...flags]);
  await eventually(() => expect(running.stderr).toMatch(/^serving on http:\/\/127\.0\.0\.1:\d+\/\n/));
  const port = Number(/:(\d+)\//.exec(running.stderr)[1]);

  async function send(body, { method = "POST", path = "/api/format", headers } = {}) {
    const sent = request({ host: "127.0.0.1", port, method, path, headers, agent: false });
    sent.end(typeof body === "object" && !Buffer.isBuffer(body) ? JSON.stringify(body) : body);
    const [response] = await once(sent, "response");
    const text = Buffer.concat(await response.toArray()).toString();
    const isJson = response.headers["content-type"].startsWith("application/json");
    return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }
  const format = async (body) => (await send(body)).body.formatted_text;
  return { project, running, port, send, format };
}

describe("formatting", () => {
  test("takes a text for EP, unless a path names another language", async () => {
    const { send, format } = await serve();
    const text = "<div>\n% if ($a) {\n<p><%=$b%></p>\n\n<pre>\n\n</pre>\n% }\n</div>\n";
    const formatted = "<div>\n  % if ($a) {\n    <p><%= $b %></p>\n\n    <pre>\n\n</pre>\n  % }\n</div>\n";
    expect(await send({ text, path: null })).toMatchObject({ status: 200, body: { formatted_text: formatted } });
    expect(await format({ text, remove_empty: true })).toBe(formatted.replace("</p>\n\n", "</p>\n"));
    expect(await format({ text: "f( :é )", path: "lib/a.ex", remove_empty: true })).toBe("f(:é)\n");
    expect(await format({ text: "" })).toBe("");
  });

  test("a path picks the project's rules, and no file is read or written by it", async () => {
    const { project, format, send } = await serve({
      ".formatter": { plugins: ["django"], excludes: ["vendor/**"], subdirectories: ["app"] },
      "app/.formatter": { plugins: ["django"], indentWidth: 1 },
      "a.html": "secret",
    });
    const text = "<div>\n<p>{{a}}</p>\n</div>\n";
    expect(await format({ text, path: "a.html" })).toBe("<div>\n    <p>{{ a }}</p>\n</div>\n");
    expect(await format({ text, path: "/app/b.html" })).toBe("<div>\n <p>{{ a }}</p>\n</div>\n");
    expect(await format({ text, path: "vendor/c.html" })).toBe(text);
    expect((await send({ text, path: "app/../../a.html" })).status).toBe(400);
    expect([project.read("a.html"), existsSync(project.path("app/b.html"))]).toEqual(["secret", false]);
  });

  test("serves the playground, and no other file", async () => {
    const { send } = await serve({ "a.txt": "secret" });
    const get = (path) => send(undefined, { method: "GET", path });
    expect(await get("/?x")).toMatchObject({ status: 200, body: expect.stringContaining("page.js") });
    expect((await get("/page.js")).headers["content-type"]).toBe("text/javascript; charset=utf-8");
    for (const path of ["/a.txt", "/../fmt.js", "/%2e%2e/fmt.js"]) expect((await get(path)).status).toBe(404);
    expect(await get("/api/format")).toMatchObject({ status: 405, headers: { allow: "POST" } });
  });
});

describe("errors", () => {
  test("a bad request is 400, and a text that cannot be formatted is 422 with its place", async () => {
    const { send } = await serve();
    const bad = ["{", "[]", "null", Buffer.from('{"text":"\xff"}', "latin1"), {}, { text: 1 }];
    const badFields = [{ path: 1 }, { path: "" }, { path: "a\0.ep" }, { path: "a.unknown" }, { remove_empty: "yes" }];
    for (const body of [...bad, ...badFields.map((fields) => ({ text: "a", ...fields }))])
      expect(await send(body)).toMatchObject({ status: 400, body: { error: expect.any(String) } });
    expect(await send({ text: "a\n <%= b" })).toMatchObject({
      status: 422,
      body: { error: "template.html.ep:2:2: <%= is never closed by %>", line: 2, column: 2 },
    });
  });

  test("flags set the size and the rate", async () => {
    const { send } = await serve({}, ["--max-size", "20", "--max-rate", "3"]);
    const large = { text: "a".repeat(100) };
    const tooLarge = { status: 413, body: { error: "a request may have 20 bytes at most" } };
    expect(await send(large)).toMatchObject(tooLarge);
    expect(await send(large, { headers: { "transfer-encoding": "chunked" } })).toMatchObject(tooLarge);
    expect((await send({ text: "a" })).status).toBe(200);
    expect(await send({ text: "a" })).toMatchObject({ status: 429, headers: { "retry-after": expect.any(String) } });
  });

  test.each([
    [["--serve", "0", "--bind", "0.0.0.0"], "set DOTFMT_TOKEN"],
    [["--serve", "70000"], "a port from 0 to 65535"],
    [["--serve", "a.html"], "takes no further path"],
    [["--max-rate", "1"], "--max-rate goes only with --serve"],
  ])("%j does not start", (flags, message) => {
    const project = scratchProject({});
    delete project.env.DOTFMT_TOKEN;
    expect(project.fmt(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test("a port that is taken is named", async () => {
    const { project, port } = await serve();
    expect(project.fmt([`--serve=${port}`]).stderr).toContain(`port ${port}: the port is taken`);
  });
});

describe("access", () => {
  test("with a token, the API asks for it", async () => {
    const { send } = await serve({}, [], "s3cret");
    const statusWith = async (authorization) => (await send({ text: "a" }, { headers: { authorization } })).status;
    for (const wrong of ["", "Bearer", "Bearer s3cre", "Bearer s3cret2", "Basic s3cret", "s3cret"])
      expect(await statusWith(wrong)).toBe(401);
    expect(await statusWith("Bearer s3cret")).toBe(200);
  });

  test("another origin and another host are refused", async () => {
    const { send, port } = await serve({}, ["--allow-hosts", "fmt.test"]);
    const answerTo = (headers) => send({ text: "a" }, { headers });
    for (const headers of [
      { origin: "http://other.test" },
      { origin: "null" },
      { origin: `http://127.0.0.1:${port + 1}` },
      { "sec-fetch-site": "cross-site" },
      { host: `other.test:${port}`, origin: `http://other.test:${port}` },
      { host: "localhost.other.test" },
    ]) {
      const answer = await answerTo(headers);
      expect([answer.status, answer.headers["access-control-allow-origin"]]).toEqual([403, undefined]);
    }
    for (const headers of [{ origin: `http://127.0.0.1:${port}` }, { host: `localhost:${port}` }, { host: "FMT.test" }])
      expect((await answerTo(headers)).status).toBe(200);
  });
});

describe("trouble", () => {
  const TROUBLE = {
    ".formatter": { plugins: ["./trouble.mjs"] },
    "trouble.mjs": `export default { name: "trouble", features: () => ({ extensions: [".x"] }), async format(text) {
      console.log("formatting " + text);
      while (text === "loop");
      if (text === "wait") await new Promise((resolve) => setTimeout(resolve, 500));
      return text;
    } };`,
  };

  async function startSlowRequest(port) {
    const socket = connect(port, "127.0.0.1");
    onTestFinished(() => socket.destroy());
    await once(socket, "connect");
    socket.write("POST /api/format HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\n{");
    return socket;
  }

  test("a text that hangs a plugin, and a client that stalls, cost their own requests alone", async () => {
    const { send, format, running, port } = await serve(TROUBLE, ["--timeout", "8"]);
    const stalled = (await startSlowRequest(port)).toArray();
    let isHanging = true;
    const hung = send({ text: "loop", path: "a.x" }).finally(() => (isHanging = false));
    await eventually(() => expect(running.stderr).toContain("formatting loop"));
    expect([await format({ text: "fine", path: "a.x" }), isHanging]).toEqual(["fine", true]);
    expect(await hung).toMatchObject({ status: 422, body: { error: expect.stringContaining('"trouble"') } });
    expect(String(await stalled)).toContain("408");
    expect(await format({ text: "after", path: "a.x" })).toBe("after");
  });

  test("a signal ends it once the texts in hand are answered", async () => {
    const { format, running, port } = await serve(TROUBLE);
    (await startSlowRequest(port)).on("error", () => {});
    const answer = format({ text: "wait", path: "a.x" });
    await eventually(() => expect(running.stderr).toContain("formatting wait"));
    running.child.kill("SIGTERM");
    expect([await answer, await running.ended]).toEqual(["wait", 0]);
  });
});
