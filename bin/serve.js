#!/usr/bin/env node
// @ts-check
// Serves the built playground on loopback.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`tilewright: ${message}`);
  process.exit(2);
}

/** @returns {string | undefined} */
function portOption() {
  try {
    return parseArgs({ options: { port: { type: "string" } }, allowPositionals: true }).values.port;
  } catch {
    return fail("the only option is --port NUMBER");
  }
}

const chosen = portOption() ?? process.env.PORT;
const port = Number(chosen ?? 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  fail(`the port must be a whole number from 0 to 65535, not "${chosen}"`);

const server = createServer(sirv(fileURLToPath(new URL("../build/site", import.meta.url)), { dev: true, etag: true }));
server.on("error", (error) => {
  if (chosen !== undefined || !("code" in error) || error.code !== "EADDRINUSE")
    fail(`cannot serve on port ${port}: ${error.message}`);
  server.listen(0, "127.0.0.1");
});
server.on("listening", () => {
  const address = server.address();
  if (address && typeof address === "object") console.log(`Tilewright is at http://127.0.0.1:${address.port}/`);
});
server.listen(port, "127.0.0.1");
