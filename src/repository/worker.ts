import { parentPort } from "node:worker_threads";
import { produce } from "./produce";
import type { Request } from "./record";

parentPort?.on("message", async ({ path, request }: { path: string; request: Request }) => {
  parentPort?.postMessage(await produce(path, request));
});
