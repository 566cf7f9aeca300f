// Builds the playground and serves it to this machine alone. PORT=0 takes any free port.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildPlayground } from "./build.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

const folder = fileURLToPath(new URL("dist", import.meta.url));
await buildPlayground(folder);
const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));

const server = createServer((request, response) => {
  const path = request.url.split("?")[0].replace(/^\/$/, "/index.html");
  if (files.has(path)) response.writeHead(200, { "content-type": `${TYPES[extname(path)]}; charset=utf-8` });
  else response.writeHead(404);
  response.end(files.get(path));
});
server.on("error", (error) => {
  console.error(error.code === "EADDRINUSE" ? "That port is taken. Set PORT to another." : error.message);
  process.exitCode = 1;
});
server.listen(Number(process.env.PORT ?? 4173), "127.0.0.1", () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
