// @ts-check
// Where the other devices in a room can find this computer.

/** Adapters that lead to containers, virtual machines and tunnels, and not to the room. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|tun|tap|utun|wg|tailscale|zt)|vEthernet|VirtualBox|VMware/i;

/**
 * The likeliest first. An adapter gives itself a 169.254 address when it finds no router.
 * @param {NodeJS.Dict<import("node:os").NetworkInterfaceInfo[]>} adapters
 * @param {number} port
 * @returns {string[]}
 */
export function roomAddresses(adapters, port) {
  return Object.entries(adapters)
    .flatMap(([name, all = []]) =>
      all
        .filter(({ family, internal }) => family === "IPv4" && !internal)
        .map(({ address }) => ({ address, doubt: VIRTUAL.test(name) ? 2 : Number(address.startsWith("169.254.")) })),
    )
    .sort((a, b) => a.doubt - b.doubt)
    .map(({ address }) => `http://${address}:${port}/`);
}
