// The hash is a level's link, followed by the page's own "ui." keys.
import { signal } from "@preact/signals";
import { beginEntry, watchHash, writeHash } from "./history.js";

export type PageKeys = Readonly<Record<string, string | undefined>>;

export const pageKeys = signal<PageKeys>({});

let link = "";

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

export function writeLink(levelLink: string): void {
  link = levelLink;
  writeHash(joinHash(link, pageKeys.peek()));
}

export function setPageKeys(changes: PageKeys, { newEntry = true } = {}): void {
  if (newEntry) beginEntry();
  pageKeys.value = { ...pageKeys.value, ...changes };
  writeLink(link);
}

/** Calls `open` now, and whenever the user goes to another address. */
export function watchAddress(open: () => void): void {
  watchHash((hash) => {
    const address = splitHash(hash);
    link = `#${address.link}`;
    pageKeys.value = address.keys;
    open();
  });
}
