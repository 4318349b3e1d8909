import { signal } from "@preact/signals";
import type { NamedFile } from "tilewright";
import { announce } from "./problem.js";
import { readStored, writeStored } from "./storage.js";

const FORMAT = "tilewright-favourites";

/** null unless the text is a sound list. Stored favourites and exported ones have the same form. */
function parse(text: string): string[] | null {
  try {
    const { format, version, links } = JSON.parse(text);
    return format === FORMAT && version === 1 ? links.filter((link: unknown) => typeof link === "string") : null;
  } catch {
    return null;
  }
}

function stored(): string[] | null {
  const text = readStored("favourites");
  const links = text === null ? null : parse(text);
  if (text !== null && !links) writeStored("favourites.damaged", text); // set aside, as it is about to be replaced
  return links;
}

const serialise = (links: string[]): string => JSON.stringify({ format: FORMAT, version: 1, links }, null, 1);

export const favourites = signal(stored() ?? []);
let isKept = true;

export function changeFavourites(change: (links: string[]) => string[]): void {
  // Another tab may have changed them.
  favourites.value = [...new Set(change((isKept && stored()) || favourites.value))];
  isKept = writeStored("favourites", serialise(favourites.value));
  if (!isKept) announce("This browser will not store favourites. Export them before you leave.");
}

export function favouritesFile(): NamedFile {
  return { name: "tilewright-favourites.json", bytes: new TextEncoder().encode(serialise(favourites.value)) };
}

/** False if the file is something else. */
export function restoreFavourites({ bytes }: NamedFile): boolean {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = bytes.length < 16 << 20 ? new TextDecoder(encoding).decode(bytes) : "";
  const links = text.includes(FORMAT) ? parse(text) : null;
  if (!links) return false;
  announce(`${links.length} favourite(s) added. Find them under Open.`);
  changeFavourites((known) => [...known, ...links]);
  return true;
}
