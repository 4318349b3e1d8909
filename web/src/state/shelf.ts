// The user's own models and examples stay in this browser, so a reload asks for no file and retrains nothing.
import { createStore, get, set } from "idb-keyval";
import { type Attachment, attachments } from "../engine/attachments.js";

export const shelf = createStore("tilewright-shelf", "attachments-1");

/** Makes it usable at once. False if the browser would not keep it for later. */
export async function shelve(name: string, attachment: Attachment): Promise<boolean> {
  attachments.set(name, attachment);
  try {
    await set(name, attachment, shelf);
    return true;
  } catch {
    return false;
  }
}

/** Attaches those of these names that are kept and not attached yet. True if there were any. */
export async function takeFromShelf(names: unknown[]): Promise<boolean> {
  const before = attachments.size;
  for (const name of names.map(String).filter((one) => /^(file|recipe):/.test(one) && !attachments.has(one))) {
    try {
      const kept = await get<Attachment>(name, shelf);
      if (kept) attachments.set(name, kept);
    } catch {
      // Storage that is blocked holds nothing.
    }
  }
  return attachments.size > before;
}
