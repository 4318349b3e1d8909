#!/usr/bin/env node
// @ts-check
// Serves the built playground: on loopback, or with --lan to the whole room.
import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import compression from "compression";
import sirv from "sirv";
import { renderUnicodeCompact } from "uqr";
import { roomAddresses } from "./room.js";

const USAGE = "the options are --lan, to serve the room, and --port NUMBER";

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`tilewright: ${message}`);
  process.exit(2);
}

/** @returns {{ port?: string, lan?: boolean }} */
function readOptions() {
  try {
    return parseArgs({ options: { port: { type: "string" }, lan: { type: "boolean" } }, allowPositionals: true })
      .values;
  } catch {
    return fail(USAGE);
  }
}

const options = readOptions();
const chosen = options.port ?? process.env.PORT;
const port = Number(chosen ?? 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  fail(`the port must be a whole number from 0 to 65535, not "${chosen}"`);
const host = options.lan ? "0.0.0.0" : "127.0.0.1";

const servedPort = () => /** @type {import("node:net").AddressInfo} */ (server.address()).port;
/** Looked up each time, since the laptop may join the Wi-Fi later. */
const addresses = () => (options.lan ? roomAddresses(networkInterfaces(), servedPort()) : []);

function describeRoom() {
  const [likeliest, ...others] = addresses();
  if (!likeliest) return "This computer is on no network. Join one, or start a hotspot; Share then shows the address.";
  const code = renderUnicodeCompact(likeliest, { border: 3 });
  // White on black, whatever the terminal's colours: some phones cannot read a negative.
  const coloured = process.stdout.isTTY ? code.replace(/^.+$/gm, "\x1b[97;40m$&\x1b[0m") : code;
  return [
    `The room finds it at ${likeliest}`,
    coloured,
    ...others.map((other) => `On another network of this computer, it is ${other}`),
    "If phones cannot open it, see that they are on the same Wi-Fi, and that the firewall lets Node.js answer.",
  ].join("\n");
}

const sendFile = sirv(fileURLToPath(new URL("../build/site", import.meta.url)), { dev: true, etag: true });
/** @type {(...args: [...Parameters<import("node:http").RequestListener>, () => void]) => void} */
const compress = /** @type {never} */ (compression());

const server = createServer((request, response) => {
  if (request.url !== "/room.json") return compress(request, response, () => sendFile(request, response));
  response.writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-store" });
  response.end(JSON.stringify({ addresses: addresses() }));
});
server.on("error", (error) => {
  if (chosen !== undefined || !("code" in error) || error.code !== "EADDRINUSE")
    fail(`cannot serve on port ${port}: ${error.message}`);
  server.listen(0, host);
});
server.on("listening", () => {
  console.log(`Tilewright is at http://127.0.0.1:${servedPort()}/${options.lan ? `\n${describeRoom()}` : ""}`);
});
server.listen(port, host);
