import { parentPort } from "node:worker_threads";
import { tryWrite } from "./commit.ts";
import type { WriteOrder } from "./writer.ts";

parentPort?.on("message", (orders: readonly WriteOrder[]) =>
  parentPort?.postMessage(orders.map((order) => tryWrite(order.path, order))),
);
