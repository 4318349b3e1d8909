// Where shared links point. That is the page's own address, unless other devices could not reach it.
import { computed, signal } from "@preact/signals";
import { joinHash, type PageKeys } from "./address.js";
import { readStored, writeStored } from "./storage.js";

const LONGEST_ADDRESS = 300;
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
/** A number, a port or a name on the local network. */
const IN_A_ROOM = /^[\d.]+$|:\d+$|\.local$/;
const isWeb = ({ protocol }: URL | Location): boolean => /^https?:$/.test(protocol);

/** A file's folder is nobody else's business. */
const own = isWeb(location) ? location.href.replace(/#.*/, "") : (location.pathname.split("/").at(-1) ?? "");
/** What a saved copy of the page was given. */
const given = document.querySelector<HTMLMetaElement>("meta[name=home]")?.content ?? "";
/** The addresses at which `--lan` serves this page, the likeliest first. */
export const roomAddresses = signal<string[]>([]);
export const usualHome = computed(() => given || (roomAddresses.value[0] ?? own));

/** A choice replaces one usual address only, so it does not outlive a room, or pass to another file's copy. */
const choices = signal<Record<string, string>>({});
const chosen = computed(() => choices.value[usualHome.value] ?? readStored(`home ${usualHome.value}`) ?? "");
export const home = computed(() => chosen.value || usualHome.value);

/** "elsewhere" is anything that another device might open. */
export const homePlace = computed((): "file" | "this computer" | "elsewhere" => {
  if (!/^https?:\/\//.test(home.value)) return "file";
  return LOOPBACK.test(new URL(home.value).hostname) ? "this computer" : "elsewhere";
});

/** For a saved copy. A laptop's address is gone tomorrow, so it is kept only if someone typed it. */
export const lastingHome = computed(
  () =>
    chosen.value ||
    given ||
    (homePlace.value === "elsewhere" && !IN_A_ROOM.test(new URL(home.value).host) ? home.value : ""),
);

export function sharedUrlOf(levelLink: string, keys: PageKeys = {}): string {
  return home.value + joinHash(levelLink, keys);
}

/** An address as people type it. A laptop in the room has no https. */
function addressIn(typed: string): string {
  const scheme = IN_A_ROOM.test(typed.replace(/[/#?].*/, "")) ? "http" : "https";
  const example = "such as https://school.example/tilewright/ or 192.168.1.20:8080";
  let url: URL;
  try {
    url = new URL(/^[a-z]+:[/\\]/i.test(typed) ? typed : `${scheme}://${typed}`);
  } catch {
    throw new Error(`that is not a web address, ${example}`);
  }
  if (!isWeb(url) || /%|\.html?$/.test(url.hostname)) throw new Error(`other devices need a web address, ${example}`);
  if (url.username || url.password) throw new Error("every link would show the name and password in that address");
  if (LOOPBACK.test(url.hostname)) throw new Error("on a phone, that address means the phone itself");
  url.hash = "";
  if (url.href.length > LONGEST_ADDRESS) throw new Error(`an address has at most ${LONGEST_ADDRESS} characters`);
  return url.href;
}

/** Empty text goes back to the usual address. Throws for anything but a web address. */
export function chooseHome(typed: string): void {
  const address = typed.trim() && addressIn(typed.trim());
  choices.value = { ...choices.value, [usualHome.value]: address };
  writeStored(`home ${usualHome.value}`, address);
}

/** On the host's own screen, asks its server where the room finds it. A static host's answer is empty. */
export async function askForRoom(): Promise<void> {
  if (!isWeb(location) || !LOOPBACK.test(location.hostname)) return;
  try {
    const { addresses } = await (await fetch("./room.json", { cache: "no-store" })).json();
    roomAddresses.value = addresses.map(addressIn);
  } catch {
    roomAddresses.value = [];
  }
}
