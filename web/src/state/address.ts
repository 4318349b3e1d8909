// The hash is a level's link, followed by the page's own "ui." keys.
import { signal } from "@preact/signals";

export type PageKeys = Readonly<Record<string, string | undefined>>;

/** Safari throws if the history changes more than 100 times in 30 seconds. */
const REPLACE_EVERY_MS = 350;

export const pageKeys = signal<PageKeys>({});

let link = "";
let entryIsOpen = false;
let lastWrite = 0;
/** The hash as it was last read or written. */
let known = "";
let pending: ReturnType<typeof setTimeout> | undefined;

export function splitHash(hash: string): { link: string; keys: PageKeys } {
  const parts = hash.replace(/^[^#]*#/, "").split("&");
  const own = new URLSearchParams(parts.filter((part) => part.startsWith("ui.")).join("&"));
  return {
    link: parts.filter((part) => !part.startsWith("ui.")).join("&"),
    keys: Object.fromEntries([...own].map(([key, value]) => [key.slice(3), value])),
  };
}

export function joinHash(levelLink: string, keys: PageKeys): string {
  const own = Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : [[`ui.${key}`, value]]));
  return `#${[levelLink.replace(/^#/, ""), new URLSearchParams(own).toString()].filter(Boolean).join("&")}`;
}

export function urlOf(levelLink: string, keys: PageKeys = {}): string {
  return location.href.replace(/#.*/, "") + joinHash(levelLink, keys);
}

function flush(): void {
  clearTimeout(pending);
  pending = undefined;
  const hash = joinHash(link, pageKeys.peek());
  // If the user has just gone elsewhere, that event is still to come, and must find their address.
  if (hash === location.hash || known !== location.hash) return;
  history[entryIsOpen ? "replaceState" : "pushState"](null, "", hash);
  known = location.hash;
  entryIsOpen = true;
  lastWrite = performance.now();
}

/** Changes from here on go in a new history entry, until the next call. */
export function beginEntry(): void {
  if (pending) flush();
  entryIsOpen = false;
}

export function writeLink(levelLink: string): void {
  link = levelLink;
  const wait = entryIsOpen ? lastWrite + REPLACE_EVERY_MS - performance.now() : 0;
  if (wait <= 0) flush();
  else pending ??= setTimeout(flush, wait);
}

export function setPageKeys(changes: PageKeys, { newEntry = true } = {}): void {
  if (newEntry) beginEntry();
  pageKeys.value = { ...pageKeys.value, ...changes };
  writeLink(link);
}

/** Calls `open` now, and whenever the user goes to another address. */
export function watchAddress(open: () => void): void {
  const read = (): void => {
    clearTimeout(pending);
    pending = undefined;
    entryIsOpen = true;
    lastWrite = -Infinity;
    known = location.hash;
    const address = splitHash(location.hash);
    link = `#${address.link}`;
    pageKeys.value = address.keys;
    open();
  };
  addEventListener("hashchange", read);
  read();
}
