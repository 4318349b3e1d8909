// Writes hashes to the browser's history. Browsers limit such calls: Safari throws after about 100 in a short time, and
// Chromium ignores them. So changes to one entry are spaced out, and whatever is refused waits and is written later.
import { isInFrame } from "./device.js";

const REPLACE_EVERY_MS = 350;
const RETRY_MS = 1000;
/** Browsers keep about this many entries. */
const MOST_WAITING = 50;

let waiting: { hash: string; isNewEntry: boolean }[] = [];
let entryIsOpen = false;
let isKeyRepeating = false;
let lastWrite = 0;
/** The hash as it was last read or written. */
let known = "";
let timer: ReturnType<typeof setTimeout> | undefined;

function tryToWrite(hash: string, isNewEntry: boolean): boolean {
  try {
    history[isNewEntry ? "pushState" : "replaceState"](null, "", hash || "#");
  } catch {
    return false;
  }
  known = location.hash;
  lastWrite = performance.now();
  return known === hash;
}

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  // If the user has just gone elsewhere, that event is still to come, and must find their address.
  if (known !== location.hash) return;
  while (waiting[0] && tryToWrite(waiting[0].hash, waiting[0].isNewEntry)) waiting.shift();
  if (waiting.length > 0) timer = setTimeout(flush, RETRY_MS);
}

/**
 * Changes from here on go in a new entry, until the next call. A held key is one gesture, and begins only one. A frame
 * begins none, since its Back button is the course page's.
 */
export function beginEntry(): void {
  if (!isKeyRepeating && !isInFrame) entryIsOpen = false;
}

export function writeHash(wanted: string): void {
  const { hash } = new URL(wanted, location.href); // as the browser will spell it
  const last = waiting.at(-1);
  if (hash === (last?.hash ?? known)) return;
  if (last && entryIsOpen) last.hash = hash;
  else waiting = [...waiting, { hash, isNewEntry: !entryIsOpen }].slice(-MOST_WAITING);
  const wait = entryIsOpen ? lastWrite + REPLACE_EVERY_MS - performance.now() : 0;
  entryIsOpen = true;
  if (wait <= 0) flush();
  else timer ??= setTimeout(flush, wait);
}

/** Calls `open` now, and whenever the user goes to another address. */
export function watchHash(open: (hash: string) => void): void {
  const read = (): void => {
    waiting = [];
    entryIsOpen = true;
    lastWrite = -Infinity;
    known = location.hash;
    open(known);
  };
  const noteGesture = (event: Event): void => {
    // Back may follow at once, so a gesture's last change does not wait.
    if (event.type === "pointerup" || (event.type === "keyup" && isKeyRepeating)) {
      flush();
      lastWrite = -Infinity;
    }
    isKeyRepeating = event instanceof KeyboardEvent && event.repeat;
  };
  for (const name of ["keydown", "keyup", "pointerdown", "pointerup", "blur"])
    addEventListener(name, noteGesture, true);
  addEventListener("hashchange", read);
  read();
}
