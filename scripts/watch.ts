// Serves the page from its sources. Vite follows the TypeScript and CSS; a change of C++ or data rebuilds the engine.
import { once } from "node:events";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import spawn from "cross-spawn";
import { createServer } from "vite";

const ENGINE_FILE = /\.(cpp|hpp|cmake|txt|safetensors)$/;

const { port = "8080" } = parseArgs({ options: { port: { type: "string" } } }).values;
const server = await createServer({ server: { host: "127.0.0.1", port: Number(port) }, clearScreen: false });
let isBuilding = false;
let isStale = false;

async function rebuild(): Promise<void> {
  isStale = true;
  if (isBuilding) return;
  isBuilding = true;
  while (isStale) {
    isStale = false;
    const [status] = await once(spawn("tsx", ["scripts/build.ts", "engine"], { stdio: "inherit" }), "exit");
    const message = status === 0 ? "Rebuilt." : "The engine did not build; the terminal says why.";
    server.ws.send(status === 0 ? { type: "full-reload" } : { type: "error", err: { message, stack: "" } });
    console.log(message);
  }
  isBuilding = false;
}

server.watcher.add(["core", "data", "wasm"].map((folder) => resolve(folder)));
server.watcher.on("all", (_event, path) => {
  if (ENGINE_FILE.test(path) && !path.includes("/wasm/generated/")) void rebuild();
});
await server.listen();
console.log(`Tilewright is at ${server.resolvedUrls?.local[0]}, and follows your edits`);
