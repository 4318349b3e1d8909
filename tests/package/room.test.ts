// The server, with and without --lan. Nothing here leaves loopback: the machine's adapters are made up.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renderUnicodeCompact } from "uqr";
import { expect, onTestFinished, test } from "vitest";
import { roomAddresses } from "../../bin/room.js";

const adapter = (address, family = "IPv4") => [{ address, family, internal: address.startsWith("127.") }];

async function serve(adapters, ...args) {
  const pretend = `import os from "node:os"; import { syncBuiltinESMExports } from "node:module";
    os.networkInterfaces = () => (${JSON.stringify(adapters)}); syncBuiltinESMExports();`;
  const server = spawn("node", ["--import", `data:text/javascript,${pretend}`, "bin/serve.js", "--port", "0", ...args]);
  onTestFinished(() => server.kill());
  const printed = String(await once(server.stdout, "data"));
  return { printed, port: printed.match(/127\.0\.0\.1:(\d+)/)[1] };
}

/** Linux gives all of 127.x.x.x to loopback, and only a server on every adapter answers there. */
const answersOthers = (port) =>
  fetch(`http://127.0.0.2:${port}/`).then(
    ({ ok }) => ok,
    () => false,
  );
const roomOf = async (port) => (await (await fetch(`http://127.0.0.1:${port}/room.json`)).json()).addresses;

test("the Wi-Fi comes before containers, tunnels and adapters with no router", () => {
  const adapters = {
    lo: adapter("127.0.0.1"),
    docker0: adapter("192.0.2.1"),
    "vEthernet (WSL)": adapter("192.0.2.2"),
    en5: adapter("169.254.7.7"),
    en0: [...adapter("fe80::1", "IPv6"), ...adapter("192.0.2.3")],
  };
  const hosts = roomAddresses(adapters, 80).map((address) => new URL(address).hostname);
  expect(hosts).toEqual(["192.0.2.3", "169.254.7.7", "192.0.2.1", "192.0.2.2"]);
});

test("without --lan it stays on loopback, and names no other address", async () => {
  const { printed, port } = await serve({ en0: adapter("192.0.2.3") });
  expect([printed.includes("192.0.2.3"), await answersOthers(port), await roomOf(port)]).toEqual([false, false, []]);
});

test("--lan serves the room, compressed, and prints the address and its code", async () => {
  const { printed, port } = await serve({ en0: adapter("192.0.2.3") }, "--lan");
  const address = `http://192.0.2.3:${port}/`;
  expect(printed).toContain(`${address}\n${renderUnicodeCompact(address, { border: 3 })}`);
  expect([await answersOthers(port), await roomOf(port)]).toEqual([true, [address]]);
  const { headers } = await fetch(`http://127.0.0.1:${port}/tilewright.html`);
  expect(headers.get("content-encoding")).toMatch(/gzip|br/);
});

test("--lan with no network says so", async () => {
  expect((await serve({ lo: adapter("127.0.0.1") }, "--lan")).printed).toContain("on no network");
});
